package lagshop.site;

import java.util.ArrayList;
import java.util.List;
import lagshop.db.Database;
import lagshop.site.account.AccountRoutes;
import lagshop.site.account.CredentialStore;
import lagshop.site.account.PersonalData;
import lagshop.site.account.SignInRoutes;
import lagshop.site.account.SignIns;
import lagshop.site.admin.AdminRoutes;
import lagshop.site.catalog.Catalog;
import lagshop.site.catalog.Certificates;
import lagshop.site.catalog.HomeRoutes;
import lagshop.site.catalog.InstanceApiRoutes;
import lagshop.site.catalog.InstanceRoutes;
import lagshop.site.catalog.LibraryRoutes;
import lagshop.site.catalog.ShippedLibrary;
import lagshop.site.config.SiteSettings;
import lagshop.site.contest.Contests;
import lagshop.site.guide.ApiGuideRoutes;
import lagshop.site.help.HelpRoutes;
import lagshop.site.http.Routes;
import lagshop.site.live.LiveStreams;
import lagshop.site.play.Schedules;
import lagshop.site.queue.Workers;
import lagshop.site.search.SearchRoutes;
import lagshop.site.search.SearchWork;
import lagshop.site.search.Searches;
import lagshop.site.submission.Judging;
import lagshop.site.submission.LeaderboardRoutes;
import lagshop.site.submission.Stores;
import lagshop.site.submission.SubmissionApiRoutes;
import lagshop.site.submission.SubmissionData;
import lagshop.site.submission.SubmissionRoutes;
import lagshop.site.submission.Visibility;

/** Builds each feature from the stores that it needs, and registers its routes. */
final class SiteWiring {
    final Stores stores;
    final CredentialStore credentials;
    final SignIns signIns;
    final Workers workers;
    final LiveStreams streams = new LiveStreams();

    private final Contests contests;
    private final ContestWiring contestWiring;
    private final Searches searches;
    private final Catalog catalog;
    private final Visibility visibility;
    private final PlaygroundWiring playground;

    SiteWiring(Database database, SiteSettings settings) {
        stores = Stores.on(database, settings);
        credentials = new CredentialStore(database, settings.clock());
        signIns = new SignIns(database, stores.accounts(), credentials, stores.limits());
        workers = new Workers(stores.tasks());
        contests = new Contests(stores);
        searches = new Searches(stores, contests);
        contestWiring = new ContestWiring(stores, contests, searches);
        catalog = new Catalog(stores, searches, settings.anonymousQuotaBytes());
        visibility = new Visibility(stores, contests, contestWiring.submissions());
        playground = new PlaygroundWiring(stores, catalog, visibility, workers, streams);
        workers.handle(Searches.KIND, new SearchWork(stores, contests)::run);
    }

    /** Stores what a new site starts with. */
    void install() {
        ShippedLibrary.install(stores, catalog);
        playground.install();
    }

    void register(Routes routes) {
        Database database = stores.database();
        Judging judging = new Judging(database, stores.submissions(), stores.boards());
        Certificates certificates = new Certificates(stores, visibility);
        List<PersonalData> personalData = new ArrayList<>(playground.personalData());
        personalData.add(contestWiring.personalData());
        personalData.add(new SubmissionData(stores));

        new SignInRoutes(database, stores.accounts(), credentials, signIns).register(routes);
        new AccountRoutes(database, stores.accounts(), credentials, signIns, personalData)
                .register(routes);
        new AdminRoutes(stores, credentials, contests).register(routes);
        new HomeRoutes(stores, catalog).register(routes);
        new InstanceRoutes(stores, certificates, searches, new Schedules(stores, visibility)::briefBuilder)
                .register(routes);
        new InstanceApiRoutes(stores, catalog, certificates).register(routes);
        new LibraryRoutes(stores, certificates).register(routes);
        new SearchRoutes(stores, searches, streams).register(routes);
        new SubmissionRoutes(stores, judging, visibility, contestWiring.submissions(), signIns).register(routes);
        new SubmissionApiRoutes(stores, judging, visibility, contestWiring.submissions()).register(routes);
        new LeaderboardRoutes(stores, visibility).register(routes);
        new ApiGuideRoutes().register(routes);
        new HelpRoutes().register(routes);
        playground.register(routes);
        contestWiring.register(routes, credentials, streams);
    }
}
