package lagshop.site.catalog;

import java.time.Clock;
import java.util.Map;
import lagshop.db.Database;
import lagshop.model.Instance;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.TaskRun;
import lagshop.site.queue.TaskStore;
import lagshop.site.submission.Author;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Judged;
import lagshop.site.submission.SubmissionStore;
import lagshop.solve.Algorithm;
import lagshop.solve.internal.RuleBounds;

/**
 * Gives the open boards of stored instances the results of algorithms that are newer than they are, in the background.
 * A result joins its board like any later submission, so whoever had as good a schedule keeps the record. A contest's
 * board is never touched, since its grades rest on it.
 */
public record MissingBaselines(
        Database database, Clock clock, InstanceStore instances, SubmissionStore submissions, TaskStore tasks) {
    public static final String KIND = "baselines";

    /** It applies to every instance, so a board that has its result is up to date. */
    private static final Author NEWEST = Author.of(Algorithm.BLOCK);

    /** After so many instances, the queue's other tasks get a turn. */
    static final int INSTANCES_IN_A_TASK = 20;

    /** Queues the work if there is any. Every node may call this at every start. */
    public void queue() {
        queueAfter("");
    }

    private void queueAfter(String id) {
        if (!submissions.openBoardsWithout(NEWEST, id, 1).isEmpty()) {
            database.change(handle -> tasks.add(handle, KIND, id, KIND, ""));
        }
    }

    public void run(TaskRun run) {
        String last = run.task().subject();
        for (String id : submissions.openBoardsWithout(NEWEST, last, INSTANCES_IN_A_TASK)) {
            if (run.shouldStop()) {
                return;
            }
            instances.findLinked(id).ifPresent(this::complete);
            last = id;
        }
        queueAfter(last);
    }

    /** Safe to repeat: a board takes the same schedule from the same author only once. */
    private void complete(StoredInstance stored) {
        Instance instance = instances.jobs(stored);
        instances.raiseBounds(stored.id(), RuleBounds.all(instance));
        Map<Author, Judged> results = Judged.baselines(instance);
        database.change(handle -> instances
                .find(handle, stored.id())
                .ifPresent(still ->
                        submissions.insertAll(handle, BoardId.of(still), still.id(), results, clock.instant())));
    }
}
