package lagshop.site;

import lagshop.db.Database;
import lagshop.site.account.SignIns;
import lagshop.site.campus.CampusAccounts;
import lagshop.site.campus.IdTokens;
import lagshop.site.campus.IdentityRoutes;
import lagshop.site.campus.Outbound;
import lagshop.site.campus.TicketStore;
import lagshop.site.campus.course.ArrivalRoutes;
import lagshop.site.campus.course.CourseRoutes;
import lagshop.site.campus.course.Courses;
import lagshop.site.campus.course.LaunchRoutes;
import lagshop.site.campus.course.LinkRoutes;
import lagshop.site.campus.course.NamesAndRoles;
import lagshop.site.campus.grades.DueGrades;
import lagshop.site.campus.grades.GradeLines;
import lagshop.site.campus.grades.GradeSender;
import lagshop.site.campus.grades.GradebookRoutes;
import lagshop.site.campus.platform.PlatformRoutes;
import lagshop.site.campus.platform.RegistrationRoutes;
import lagshop.site.campus.platform.Services;
import lagshop.site.campus.platform.SigningKeys;
import lagshop.site.campus.signon.CodeFlow;
import lagshop.site.campus.signon.Provider;
import lagshop.site.campus.signon.ProviderCheck;
import lagshop.site.campus.signon.ProviderRoutes;
import lagshop.site.campus.signon.SignOnRoutes;
import lagshop.site.http.Routes;
import lagshop.site.queue.Workers;

/** Wires sign-on and LTI. Neither calls anything until the admin has set it up. */
final class CampusWiring {
    final CampusAccounts accounts;
    final IdentityRoutes identities;

    private final Stores stores;
    private final SignIns signIns;
    private final ContestWiring contests;
    private final Outbound outbound = new Outbound();
    private final IdTokens tokens = new IdTokens(outbound);
    private final CodeFlow flow = new CodeFlow(outbound, tokens);
    private final TicketStore tickets;
    private final SignOnRoutes signOn;
    private final SigningKeys keys;
    private final Services services;
    private final GradeLines lines;

    CampusWiring(Stores stores, SignIns signIns, ContestWiring contests, Workers workers) {
        this.stores = stores;
        this.signIns = signIns;
        this.contests = contests;
        Database database = stores.database();
        tickets = new TicketStore(database, stores.clock());
        accounts = new CampusAccounts(database, stores.accounts(), stores.credentials(), contests.takeover());
        signOn = new SignOnRoutes(database, tickets, flow, accounts, signIns);
        identities = new IdentityRoutes(database, stores.accounts(), signOn::linkable);
        keys = new SigningKeys(database, stores.clock());
        services = new Services(outbound, keys, stores.clock());
        lines = new GradeLines(database, stores.boards(), contests.standings());
        workers.handle(
                GradeSender.KIND, new GradeSender(database, stores.clock(), stores.contests(), lines, services)::run);
        workers.everySecond(new DueGrades(stores.clock(), stores.contests(), stores.tasks(), lines)::queue);
    }

    /** Empty while sign-on is off. */
    String providerName() {
        return Provider.stored(stores.database()).map(Provider::name).orElse("");
    }

    void register(Routes routes) {
        Database database = stores.database();
        identities.register(routes);
        signOn.register(routes, identities::page);
        new ProviderRoutes(database, new ProviderCheck(flow)).register(routes);

        Courses courses = new Courses(database, stores.contests());
        new PlatformRoutes(database, tickets, tokens, keys, courses::releaseAll).register(routes);
        new RegistrationRoutes(database, stores.accounts(), tickets, outbound).register(routes);
        new LaunchRoutes(database, courses, tickets, tokens, keys).register(routes);
        new ArrivalRoutes(courses, tickets, accounts, signIns).register(routes);
        new LinkRoutes(courses, contests.creation()).register(routes);
        GradebookRoutes gradebook = new GradebookRoutes(database, contests.actions(), lines);
        gradebook.register(routes);
        new CourseRoutes(courses, contests.actions(), new NamesAndRoles(services), contests.imports())
                .register(routes, gradebook::page);
    }
}
