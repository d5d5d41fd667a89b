package lagshop.site;

import java.util.ArrayList;
import java.util.List;
import lagshop.db.Database;
import lagshop.site.account.AccountRoutes;
import lagshop.site.account.Credentials;
import lagshop.site.account.PersonalData;
import lagshop.site.account.SignInRoutes;
import lagshop.site.account.SignIns;
import lagshop.site.admin.AdminRoutes;
import lagshop.site.catalog.Catalog;
import lagshop.site.catalog.Certificates;
import lagshop.site.catalog.HomePages;
import lagshop.site.catalog.InstanceApi;
import lagshop.site.catalog.InstancePages;
import lagshop.site.catalog.LibraryPages;
import lagshop.site.catalog.ShippedLibrary;
import lagshop.site.contest.Contests;
import lagshop.site.guide.ApiGuide;
import lagshop.site.help.HelpRoutes;
import lagshop.site.http.Routes;
import lagshop.site.http.SiteSettings;
import lagshop.site.live.LiveStreams;
import lagshop.site.play.Schedules;
import lagshop.site.queue.Workers;
import lagshop.site.search.SearchRoutes;
import lagshop.site.search.SearchWork;
import lagshop.site.search.Searches;
import lagshop.site.submission.Judging;
import lagshop.site.submission.PeoplePages;
import lagshop.site.submission.Stores;
import lagshop.site.submission.SubmissionApi;
import lagshop.site.submission.SubmissionData;
import lagshop.site.submission.SubmissionPages;
import lagshop.site.submission.Visibility;

/** Builds each feature from the stores that it needs, and registers its routes. */
final class Features {
    final Stores stores;
    final Credentials credentials;
    final SignIns signIns;
    final Workers workers;
    final LiveStreams streams = new LiveStreams();

    private final Contests contests;
    private final Classroom classroom;
    private final Searches searches;
    private final Catalog catalog;
    private final Visibility visibility;
    private final Playground playground;

    Features(Database database, SiteSettings settings) {
        stores = Stores.on(database, settings);
        credentials = new Credentials(database, settings.clock());
        signIns = new SignIns(database, stores.accounts(), credentials, stores.limits());
        workers = new Workers(stores.tasks());
        contests = new Contests(stores);
        searches = new Searches(stores, contests);
        classroom = new Classroom(stores, contests, searches);
        catalog = new Catalog(stores, searches, settings.anonymousQuotaBytes());
        visibility = new Visibility(stores, contests, classroom.submissions());
        playground = new Playground(stores, catalog, visibility, workers, streams);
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
        personalData.add(classroom.personalData());
        personalData.add(new SubmissionData(stores));

        new SignInRoutes(database, stores.accounts(), credentials, signIns).register(routes);
        new AccountRoutes(database, stores.accounts(), credentials, signIns, stores.limits(), personalData)
                .register(routes);
        new AdminRoutes(stores, credentials, contests).register(routes);
        new HomePages(stores, catalog).register(routes);
        new InstancePages(stores, certificates, searches, new Schedules(stores, visibility)::briefBuilder)
                .register(routes);
        new InstanceApi(stores, catalog, certificates).register(routes);
        new LibraryPages(stores, certificates).register(routes);
        new SearchRoutes(stores, searches, streams).register(routes);
        new SubmissionPages(stores, judging, visibility, classroom.submissions(), signIns).register(routes);
        new SubmissionApi(stores, judging, visibility, classroom.submissions()).register(routes);
        new PeoplePages(stores, visibility).register(routes);
        new ApiGuide().register(routes);
        new HelpRoutes().register(routes);
        playground.register(routes);
        classroom.register(routes, credentials, streams);
    }
}
