package lagshop.site.search;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.Instance;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.ProofState;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.TaskRun;
import lagshop.site.submission.Author;
import lagshop.site.submission.Boards;
import lagshop.site.submission.Judged;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Json;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import org.jdbi.v3.core.Handle;

/** Runs one queued search on one core. What it finds enters as a submission of the built-in solver, through the judge. */
public final class SearchWork {

    private final Database database;
    private final Clock clock;
    private final InstanceStore instances;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final ContestUsage usage;

    public SearchWork(
            Database database,
            Clock clock,
            InstanceStore instances,
            SubmissionStore submissions,
            Boards boards,
            ContestUsage usage) {
        this.database = database;
        this.clock = clock;
        this.instances = instances;
        this.submissions = submissions;
        this.boards = boards;
        this.usage = usage;
    }

    public void run(TaskRun run) {
        Searches.Payload payload = Json.read(run.task().payload(), Searches.Payload.class);
        database.read(handle -> allowed(handle, payload)).ifPresent(stored -> search(run, payload, stored));
    }

    /** Empty if the instance has been removed, or a contest has taken up its jobs, since the search was queued. */
    private Optional<StoredInstance> allowed(Handle handle, Searches.Payload payload) {
        return instances
                .find(handle, payload.instanceId())
                .filter(stored -> !payload.isPublic() || !usage.forbidsSearch(handle, stored));
    }

    /** It starts from the best built-in schedule and never from a person's, whose record it would take by a hair. */
    private void search(TaskRun run, Searches.Payload payload, StoredInstance stored) {
        Optional<Submission> start =
                boards.of(payload.boardId()).of(stored.id()).bestBuiltIn(any -> true);
        if (start.isEmpty()) {
            return;
        }
        Instance instance = instances.jobs(stored);
        Duration time = Duration.ofMillis(payload.millis());
        Search search = new Search(
                        instance,
                        SearchSettings.of(time)
                                .withThreads(1)
                                .withSeed(run.task().id()))
                .startingFrom(
                        submissions.verdict(start.get(), instance).schedule().orders())
                .knowing(instances.boundsWithProof(stored));
        // A proof is as secret as the schedule that it goes with, and no page hands out a contest's.
        if (payload.isPublic()) {
            search.proving(ProofState.MAX_MEGABYTES * 1_000_000);
        }
        long end = System.currentTimeMillis() + payload.millis();
        search.reportingTo((makespan, bound) ->
                run.report(Json.write(new Searches.Progress(instance.time(makespan), instance.time(bound), end))));
        run.onStop(search::cancel);
        SearchResult result = search.run();

        Judged judged = Judged.of(instance, result.orders());
        boolean better =
                judged.verdict().requireMakespan().compareTo(start.get().value()) < 0;
        boolean kept = database.write(handle -> {
            boolean stillAllowed = allowed(handle, payload).isPresent();
            if (stillAllowed && better) {
                submissions.insert(
                        handle,
                        new SubmissionStore.Metadata(payload.boardId(), stored.id(), Author.SEARCH, clock.instant()),
                        judged,
                        false);
            }

            return stillAllowed;
        });
        // A bound's weights give away a good schedule, so a contest's search adds none to a public instance.
        if (kept && (payload.isPublic() || !stored.isPublic())) {
            instances.raiseBounds(
                    stored.id(), result.bounds(), payload.isPublic() ? ProofState.TOO_LARGE : ProofState.UNCHECKED);
        }
    }
}
