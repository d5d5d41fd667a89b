package lagshop.site;

import lagshop.db.Database;
import lagshop.site.contest.HiddenTests;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.http.Routes;
import lagshop.site.live.LiveStreams;
import lagshop.site.program.FinalRuns;
import lagshop.site.program.Intake;
import lagshop.site.program.ProgramEditorRoutes;
import lagshop.site.program.ProgramListRoutes;
import lagshop.site.program.ProgramRoutes;
import lagshop.site.program.RunDispatch;
import lagshop.site.program.RunQueue;
import lagshop.site.program.RunnerRoutes;
import lagshop.site.program.TestRoutes;
import lagshop.site.program.TryRoutes;
import lagshop.site.queue.Workers;
import lagshop.site.search.Searches;

/** Wires the features for judging programs. */
final class ProgramWiring {
    private final Stores stores;
    private final Searches searches;
    private final RunQueue queue;
    private final FinalRuns finalRuns;
    final RunDispatch dispatch;

    ProgramWiring(Stores stores, Searches searches, Workers workers) {
        this.stores = stores;
        this.searches = searches;
        queue = new RunQueue(stores.tasks());
        dispatch = new RunDispatch(stores.database(), stores.tasks(), stores.instances(), stores.contests());
        finalRuns =
                new FinalRuns(stores.database(), stores.clock(), stores.contests(), stores.boards(), searches, queue);
        workers.everySecond(finalRuns::queueDue);
    }

    void register(Routes routes, LiveStreams streams, TeacherActions actions) {
        Database database = stores.database();
        Intake intake = new Intake(database, stores.contests(), queue);
        HiddenTests tests = new HiddenTests(actions.exercises(), stores.instances(), stores.loader());
        new ProgramEditorRoutes(database, stores.instances(), actions.participants(), intake).register(routes);
        new TryRoutes(database, stores.instances(), stores.loader(), queue).register(routes);
        new ProgramRoutes(database, stores.boards(), actions.participants(), intake, queue, streams).register(routes);
        new ProgramListRoutes(database, stores.boards(), actions, queue, finalRuns).register(routes);
        new TestRoutes(database, stores.boards(), searches, tests, actions, finalRuns).register(routes);
        new RunnerRoutes(database, dispatch, queue).register(routes);
    }
}
