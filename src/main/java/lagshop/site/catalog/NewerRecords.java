package lagshop.site.catalog;

import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import lagshop.bound.Bounds;
import lagshop.db.Database;
import lagshop.db.SettingStore;
import lagshop.model.Instance;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.TaskRun;
import lagshop.site.queue.TaskStore;
import lagshop.site.submission.Author;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Boards;
import lagshop.site.submission.Judged;
import lagshop.site.submission.SubmissionStore;

/**
 * Gives a site that was installed from another jar this jar's shipped schedules and bounds, where they are better, in the
 * background. Only open boards take them. Jobs that a running contest keeps secret wait for a start after it has closed.
 */
public record NewerRecords(
        Database database,
        Clock clock,
        InstanceStore instances,
        SubmissionStore submissions,
        Boards boards,
        ContestUsage usage,
        TaskStore tasks) {
    public static final String KIND = "records";

    /** Queues the work if there is any. Every node may call this at every start. */
    public void queue() {
        Optional<String> taken = database.read(handle -> SettingStore.get(handle, ShippedLibrary.RECORDS_TAKEN));
        if (!taken.equals(Optional.of(ShippedLibrary.recordsDigest()))) {
            database.change(handle -> tasks.add(handle, KIND, "", KIND, ""));
        }
    }

    public void run(TaskRun run) {
        Map<String, ShippedLibrary.Found> records = ShippedLibrary.records();
        boolean complete = true;
        for (ShippedLibrary.Entry entry : ShippedLibrary.entries()) {
            ShippedLibrary.Found found = records.get(entry.id());
            complete &= !run.shouldStop() && (found == null || take(entry.instance(), found));
        }
        if (complete) {
            database.change(
                    handle -> SettingStore.put(handle, ShippedLibrary.RECORDS_TAKEN, ShippedLibrary.recordsDigest()));
        }
    }

    /** False if something better must wait, as the jobs are secret. An instance that an admin has removed stays removed. */
    private boolean take(Instance instance, ShippedLibrary.Found found) {
        StoredInstance stored = instances.findLinked(found.id()).orElse(null);
        if (stored == null || !instances.jobs(stored).jobs().equals(instance.jobs())) {
            return true;
        }
        Judged judged = Judged.of(instance, found.orders());
        Bounds bounds = found.bounds().evaluate(instance);
        boolean better = boards.open(stored)
                .bestBuiltIn(any -> true)
                .map(best -> judged.verdict().requireMakespan().compareTo(best.value()) < 0)
                .orElse(true);
        if (!better && bounds.ticks() <= instances.bounds(stored).ticks()) {
            return true;
        }
        boolean allowed = database.write(handle -> {
            boolean secret = usage.forbidsSearch(handle, stored);
            if (!secret && better && instances.find(handle, stored.id()).isPresent()) {
                submissions.insertAll(
                        handle, BoardId.of(stored), stored.id(), Map.of(Author.SEARCH, judged), clock.instant());
            }
            return !secret;
        });
        // A bound's witness gives away a good schedule too.
        if (allowed) {
            instances.raiseBounds(stored.id(), bounds);
        }
        return allowed;
    }
}
