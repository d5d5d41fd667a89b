package lagshop.site;

import java.util.List;
import lagshop.db.Database;
import lagshop.site.account.PersonalData;
import lagshop.site.contest.AdjustmentStore;
import lagshop.site.contest.ContestBaselines;
import lagshop.site.contest.ContestData;
import lagshop.site.contest.Exercises;
import lagshop.site.contest.HiddenTests;
import lagshop.site.contest.MemberWork;
import lagshop.site.contest.Memberships;
import lagshop.site.contest.Participants;
import lagshop.site.contest.grades.GradeRoutes;
import lagshop.site.contest.roster.Enrolling;
import lagshop.site.contest.roster.ImportRoutes;
import lagshop.site.contest.roster.RosterRoutes;
import lagshop.site.contest.roster.StudentRoutes;
import lagshop.site.contest.roster.Takeover;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.standings.StandingsRoutes;
import lagshop.site.contest.student.ContestApiRoutes;
import lagshop.site.contest.student.ContestRoutes;
import lagshop.site.contest.student.HandIn;
import lagshop.site.contest.student.HandInRoutes;
import lagshop.site.contest.student.JoinRoutes;
import lagshop.site.contest.student.ReceiptRoutes;
import lagshop.site.contest.student.StarterKit;
import lagshop.site.contest.teaching.AnnouncementRoutes;
import lagshop.site.contest.teaching.CreationRoutes;
import lagshop.site.contest.teaching.DashboardRoutes;
import lagshop.site.contest.teaching.ExerciseRoutes;
import lagshop.site.contest.teaching.GradedWorkRoutes;
import lagshop.site.contest.teaching.MemberRoutes;
import lagshop.site.contest.teaching.NoWorkTable;
import lagshop.site.contest.teaching.SettingsRoutes;
import lagshop.site.contest.teaching.StudentViewRoutes;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.http.Routes;
import lagshop.site.live.LiveStreams;
import lagshop.site.program.ProgramData;
import lagshop.site.search.Searches;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.ContestSubmissions;
import lagshop.site.submission.InstanceLoader;

/** Wires the features for running a class. */
final class ContestWiring {
    private final Stores stores;
    private final Exercises exercises;
    private final Participants participants;
    private final ReceiptRoutes receipts;
    private final CurrentStandings standings;
    private final Searches searches;

    ContestWiring(Stores stores, Searches searches) {
        this.stores = stores;
        this.searches = searches;
        exercises = new Exercises(
                stores.database(),
                stores.clock(),
                stores.instances(),
                stores.loader(),
                stores.submissions(),
                stores.boards(),
                stores.contests(),
                searches);
        participants = new Participants(stores.database(), stores.instances(), stores.contests(), exercises);
        receipts = new ReceiptRoutes(
                stores.database(),
                stores.instances(),
                stores.loader(),
                stores.submissions(),
                stores.boards(),
                participants);
        standings = new CurrentStandings(stores.clock(), stores.boards());
    }

    TeacherActions actions() {
        return new TeacherActions(participants, stores.contests(), exercises);
    }

    CurrentStandings standings() {
        return standings;
    }

    CreationRoutes creation() {
        return new CreationRoutes(
                stores.database(),
                stores.contests(),
                participants,
                exercises,
                new HiddenTests(exercises, stores.instances(), stores.loader()));
    }

    private Enrolling enrolling() {
        return new Enrolling(stores.accounts(), stores.credentials(), memberWork());
    }

    private RosterRoutes roster() {
        return new RosterRoutes(stores.database(), stores.credentials(), actions());
    }

    ImportRoutes imports() {
        return new ImportRoutes(stores.database(), actions(), enrolling(), roster());
    }

    Takeover takeover() {
        return new Takeover(stores.database(), stores.contests(), stores.boards(), exercises, enrolling());
    }

    ContestSubmissions submissions() {
        return receipts;
    }

    PersonalData personalData() {
        return new ContestData(stores.database(), stores.submissions(), stores.contests());
    }

    /** All that moves when two of a contest's rows are merged. */
    private List<MemberWork> memberWork() {
        return List.of(
                (handle, contestId, from, to) ->
                        stores.submissions().move(handle, new BoardId.OfContest(contestId), from, to),
                AdjustmentStore::move,
                new ProgramData(stores.database()));
    }

    void register(Routes routes, LiveStreams streams) {
        registerStudents(routes);
        registerTeachers(routes);
        new StandingsRoutes(stores.boards(), stores.contests(), participants, standings, streams).register(routes);
    }

    private void registerStudents(Routes routes) {
        InstanceLoader loader = stores.loader();
        HandIn handIn = new HandIn(stores.database(), loader, stores.submissions(), stores.boards(), exercises);
        StarterKit kit = new StarterKit(loader, participants, exercises);
        new JoinRoutes(stores.contests(), participants, new Memberships(stores.contests(), exercises)).register(routes);
        ContestRoutes pages =
                new ContestRoutes(loader, stores.submissions(), stores.boards(), participants, exercises, kit);
        pages.register(routes);
        new AnnouncementRoutes(actions(), pages::overview).register(routes);
        new ContestApiRoutes(loader, stores.boards(), participants, exercises).register(routes);
        new HandInRoutes(participants, handIn).register(routes);
        receipts.register(routes);
    }

    private StudentRoutes registerRoster(Routes routes, TeacherActions actions) {
        roster().register(routes);
        imports().register(routes);
        StudentRoutes students = new StudentRoutes(stores.database(), stores.boards(), actions, enrolling(), roster());
        students.register(routes);
        return students;
    }

    private void registerTeachers(Routes routes) {
        Database database = stores.database();
        TeacherActions actions = actions();
        DashboardRoutes dashboard =
                new DashboardRoutes(database, stores.submissions(), stores.boards(), participants, standings);
        HiddenTests tests = new HiddenTests(exercises, stores.instances(), stores.loader());
        creation().register(routes);
        ContestBaselines baselines =
                new ContestBaselines(stores.instances(), stores.loader(), stores.boards(), stores.contests());
        new StudentViewRoutes(participants).register(routes);
        new GradedWorkRoutes(database, stores.loader(), stores.boards(), participants, standings).register(routes);
        new SettingsRoutes(stores.accounts(), stores.submissions(), participants, exercises, actions, baselines, tests)
                .register(routes);
        new ExerciseRoutes(
                        database,
                        stores.instances(),
                        participants,
                        exercises,
                        actions,
                        new NoWorkTable(stores.contests(), baselines, stores.boards(), searches))
                .register(routes);
        StudentRoutes students = registerRoster(routes, actions);
        new GradeRoutes(participants, standings).register(routes);
        new MemberRoutes(stores.submissions(), stores.boards(), participants, actions, students::correct)
                .register(routes);
        dashboard.register(routes);
    }
}
