package lagshop.site;

import java.util.List;
import lagshop.db.Database;
import lagshop.site.account.AccountRoutes;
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
import lagshop.site.catalog.MissingBaselines;
import lagshop.site.catalog.NewerRecords;
import lagshop.site.catalog.ShippedLibrary;
import lagshop.site.catalog.ShippedProofs;
import lagshop.site.config.SiteSettings;
import lagshop.site.guide.ApiGuideRoutes;
import lagshop.site.help.HelpRoutes;
import lagshop.site.http.Routes;
import lagshop.site.hunt.HuntSeeds;
import lagshop.site.instance.InstanceStore;
import lagshop.site.live.LiveStreams;
import lagshop.site.program.ProgramData;
import lagshop.site.queue.Workers;
import lagshop.site.search.SearchRoutes;
import lagshop.site.search.SearchWork;
import lagshop.site.search.Searches;
import lagshop.site.submission.Boards;
import lagshop.site.submission.LeaderboardRoutes;
import lagshop.site.submission.OpenSubmissions;
import lagshop.site.submission.ProfileRoutes;
import lagshop.site.submission.SubmissionApiRoutes;
import lagshop.site.submission.SubmissionData;
import lagshop.site.submission.SubmissionRoutes;
import lagshop.site.submission.Visibility;

/** Builds each feature from the stores that it needs, and registers its routes. */
final class SiteWiring {
    final Stores stores;
    final SignIns signIns;
    final Workers workers;
    final ProgramWiring programs;
    final LiveStreams streams = new LiveStreams();

    private final Searches searches;
    private final Catalog catalog;
    private final ContestWiring contests;
    private final CampusWiring campus;
    private final Visibility visibility;
    private final PlaygroundWiring playground;

    SiteWiring(Database database, SiteSettings settings) {
        stores = Stores.on(database, settings);
        signIns = new SignIns(database, stores.accounts(), stores.credentials(), stores.limits());
        workers = new Workers(stores.tasks());
        searches = new Searches(database, stores.instances(), stores.boards(), stores.tasks(), stores.contests());
        catalog = new Catalog(
                database,
                stores.clock(),
                stores.instances(),
                stores.submissions(),
                searches,
                settings.anonymousQuotaBytes());
        contests = new ContestWiring(stores, searches);
        programs = new ProgramWiring(stores, searches, workers);
        campus = new CampusWiring(stores, signIns, contests, workers);
        visibility = new Visibility(
                database,
                stores.instances(),
                stores.submissions(),
                stores.boards(),
                stores.contests(),
                contests.submissions());
        playground = new PlaygroundWiring(stores, catalog, visibility);
        workers.handle(
                Searches.KIND,
                new SearchWork(
                        database,
                        stores.clock(),
                        stores.instances(),
                        stores.submissions(),
                        stores.boards(),
                        stores.contests())::run);
    }

    /** Stores what a new site starts with. It runs at every start, on every node. */
    void install() {
        ShippedLibrary.install(stores.database(), stores.instances(), catalog);
        ShippedProofs.install(stores.instances());
        HuntSeeds.install(stores.database(), stores.instances(), catalog);
        MissingBaselines baselines = new MissingBaselines(
                stores.database(), stores.clock(), stores.instances(), stores.submissions(), stores.tasks());
        workers.handle(MissingBaselines.KIND, baselines::run);
        baselines.queue();
        NewerRecords records = new NewerRecords(
                stores.database(),
                stores.clock(),
                stores.instances(),
                stores.submissions(),
                stores.boards(),
                stores.contests(),
                stores.tasks());
        workers.handle(NewerRecords.KIND, records::run);
        records.queue();
    }

    void register(Routes routes) {
        registerAccounts(routes);
        registerCatalog(routes);
        registerSubmissions(routes);
        new ApiGuideRoutes().register(routes);
        new HelpRoutes().register(routes);
        playground.register(routes, workers);
        contests.register(routes, streams);
        campus.register(routes);
        programs.register(routes, streams, contests.actions());
    }

    private void registerAccounts(Routes routes) {
        Database database = stores.database();
        List<PersonalData> personalData = List.of(
                playground.personalData(),
                contests.personalData(),
                campus.accounts,
                new ProgramData(database),
                new SubmissionData(stores.instances(), stores.loader(), stores.submissions()));
        new SignInRoutes(database, stores.accounts(), stores.credentials(), signIns, campus::providerName)
                .register(routes);
        new AccountRoutes(
                        database,
                        stores.accounts(),
                        stores.credentials(),
                        signIns,
                        personalData,
                        campus.identities::hasAnythingFor)
                .register(routes);
        new AdminRoutes(
                        database,
                        stores.accounts(),
                        stores.instances(),
                        stores.submissions(),
                        stores.credentials(),
                        stores.contests())
                .register(routes);
    }

    private void registerCatalog(Routes routes) {
        InstanceStore instances = stores.instances();
        Certificates certificates =
                new Certificates(stores.loader(), stores.submissions(), stores.boards(), visibility);
        new HomeRoutes(instances, catalog).register(routes);
        new InstanceRoutes(
                        instances,
                        stores.loader(),
                        stores.boards(),
                        certificates,
                        searches,
                        playground.schedules()::briefBuilder)
                .register(routes);
        new InstanceApiRoutes(instances, stores.loader(), stores.boards(), catalog, certificates).register(routes);
        new LibraryRoutes(instances, stores.boards(), certificates).register(routes);
        new SearchRoutes(instances, stores.tasks(), searches, streams).register(routes);
    }

    private void registerSubmissions(Routes routes) {
        InstanceStore instances = stores.instances();
        Boards boards = stores.boards();
        OpenSubmissions open = new OpenSubmissions(stores.database(), stores.submissions(), boards);
        new SubmissionRoutes(
                        stores.accounts(),
                        instances,
                        stores.loader(),
                        stores.submissions(),
                        boards,
                        open,
                        visibility,
                        contests.submissions(),
                        signIns)
                .register(routes);
        new SubmissionApiRoutes(instances, stores.loader(), boards, open, visibility, contests.submissions())
                .register(routes);
        new LeaderboardRoutes(instances, boards).register(routes);
        new ProfileRoutes(stores.accounts(), instances, stores.submissions(), boards, visibility).register(routes);
    }
}
