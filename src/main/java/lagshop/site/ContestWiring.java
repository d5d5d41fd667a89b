package lagshop.site;

import lagshop.site.account.CredentialStore;
import lagshop.site.account.PersonalData;
import lagshop.site.contest.ContestData;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Memberships;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.standings.StandingsRoutes;
import lagshop.site.contest.student.ContestApiRoutes;
import lagshop.site.contest.student.ContestRoutes;
import lagshop.site.contest.student.HandInRoutes;
import lagshop.site.contest.student.JoinRoutes;
import lagshop.site.contest.student.ReceiptRoutes;
import lagshop.site.contest.teaching.CreationRoutes;
import lagshop.site.contest.teaching.DashboardRoutes;
import lagshop.site.contest.teaching.ExerciseRoutes;
import lagshop.site.contest.teaching.MemberRoutes;
import lagshop.site.contest.teaching.RosterRoutes;
import lagshop.site.contest.teaching.SettingsRoutes;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.http.Routes;
import lagshop.site.live.LiveStreams;
import lagshop.site.search.Searches;
import lagshop.site.submission.ContestSubmissions;
import lagshop.site.submission.Stores;

/** Wires the features for running a class. */
final class ContestWiring {
    private final Stores stores;
    private final Contests contests;
    private final Exercises exercises;
    private final ReceiptRoutes receipts;

    ContestWiring(Stores stores, Contests contests, Searches searches) {
        this.stores = stores;
        this.contests = contests;
        this.exercises = new Exercises(stores, contests, searches);
        this.receipts = new ReceiptRoutes(stores, contests);
    }

    ContestSubmissions submissions() {
        return receipts;
    }

    PersonalData personalData() {
        return new ContestData(stores, contests);
    }

    void register(Routes routes, CredentialStore credentials, LiveStreams streams) {
        CurrentStandings standings = new CurrentStandings(stores);
        TeacherActions actions = new TeacherActions(stores, contests, exercises);
        DashboardRoutes dashboard = new DashboardRoutes(actions, standings);
        new JoinRoutes(contests, new Memberships(contests, exercises)).register(routes);
        new ContestRoutes(stores, contests, exercises).register(routes);
        new ContestApiRoutes(stores, exercises).register(routes);
        new HandInRoutes(stores, exercises, receipts).register(routes);
        new StandingsRoutes(stores, contests, standings, streams).register(routes);
        new CreationRoutes(actions).register(routes);
        new SettingsRoutes(actions).register(routes);
        new ExerciseRoutes(actions).register(routes);
        new RosterRoutes(actions, credentials, dashboard).register(routes);
        new MemberRoutes(actions).register(routes);
        dashboard.register(routes);
    }
}
