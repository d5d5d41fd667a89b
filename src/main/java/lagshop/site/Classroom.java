package lagshop.site;

import lagshop.site.account.Credentials;
import lagshop.site.account.PersonalData;
import lagshop.site.contest.ContestData;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.Memberships;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.standings.StandingsRoutes;
import lagshop.site.contest.student.ContestApi;
import lagshop.site.contest.student.ContestPages;
import lagshop.site.contest.student.HandInRoutes;
import lagshop.site.contest.student.JoinRoutes;
import lagshop.site.contest.student.ReceiptPages;
import lagshop.site.contest.teaching.CreationRoutes;
import lagshop.site.contest.teaching.DashboardRoutes;
import lagshop.site.contest.teaching.Desk;
import lagshop.site.contest.teaching.ExerciseRoutes;
import lagshop.site.contest.teaching.MemberRoutes;
import lagshop.site.contest.teaching.RosterRoutes;
import lagshop.site.contest.teaching.SettingsRoutes;
import lagshop.site.http.Routes;
import lagshop.site.live.LiveStreams;
import lagshop.site.search.Searches;
import lagshop.site.submission.ContestSubmissions;
import lagshop.site.submission.Stores;

/** Wires the features for running a class. */
final class Classroom {
    private final Stores stores;
    private final Contests contests;
    private final Exercises exercises;
    private final ReceiptPages receipts;

    Classroom(Stores stores, Contests contests, Searches searches) {
        this.stores = stores;
        this.contests = contests;
        this.exercises = new Exercises(stores, contests, searches);
        this.receipts = new ReceiptPages(stores, contests);
    }

    ContestSubmissions submissions() {
        return receipts;
    }

    PersonalData personalData() {
        return new ContestData(stores, contests);
    }

    void register(Routes routes, Credentials credentials, LiveStreams streams) {
        CurrentStandings standings = new CurrentStandings(stores);
        Desk desk = new Desk(stores, contests, exercises);
        DashboardRoutes dashboard = new DashboardRoutes(desk, standings);
        new JoinRoutes(contests, new Memberships(contests, exercises), stores.limits()).register(routes);
        new ContestPages(stores, contests, exercises).register(routes);
        new ContestApi(stores, exercises).register(routes);
        new HandInRoutes(stores, exercises, receipts).register(routes);
        new StandingsRoutes(stores, contests, standings, streams).register(routes);
        new CreationRoutes(desk).register(routes);
        new SettingsRoutes(desk).register(routes);
        new ExerciseRoutes(desk).register(routes);
        new RosterRoutes(desk, credentials, dashboard).register(routes);
        new MemberRoutes(desk).register(routes);
        dashboard.register(routes);
    }
}
