package lagshop.site.search;

import java.time.Duration;
import java.util.Optional;
import lagshop.model.Instance;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.TaskRun;
import lagshop.site.submission.Author;
import lagshop.site.submission.Judged;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Json;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;
import org.jdbi.v3.core.Handle;

/** Runs one queued search on one core. What it finds enters as a submission of the built-in solver, through the judge. */
public final class SearchWork {

    private final Stores stores;
    private final ContestUsage usage;

    public SearchWork(Stores stores, ContestUsage usage) {
        this.stores = stores;
        this.usage = usage;
    }

    public void run(TaskRun run) {
        Searches.Order order = Json.read(run.task().payload(), Searches.Order.class);
        stores.database().read(handle -> allowed(handle, order)).ifPresent(stored -> search(run, order, stored));
    }

    /** Empty if the instance has been removed, or a contest has taken up its jobs, since the search was queued. */
    private Optional<StoredInstance> allowed(Handle handle, Searches.Order order) {
        return stores.instances()
                .find(handle, order.instanceId())
                .filter(stored -> !order.isPublic() || !usage.forbidsSearch(handle, stored));
    }

    /** It starts from the best built-in schedule and never from a person's, whose record it would take by a hair. */
    private void search(TaskRun run, Searches.Order order, StoredInstance stored) {
        Optional<Submission> start =
                stores.boards().of(order.board()).of(stored.id()).bestOf(0, any -> true);
        if (start.isEmpty()) {
            return;
        }
        Instance instance = stores.instances().jobs(stored);
        Duration time = Duration.ofMillis(order.millis());
        Search search = new Search(
                        instance,
                        SearchSettings.of(time)
                                .withThreads(1)
                                .withSeed(run.task().id()))
                .startingFrom(stores.verdict(start.get()).schedule().orders())
                .knowing(stores.instances().bounds(stored));
        long end = System.currentTimeMillis() + order.millis();
        search.reportingTo((makespan, bound) ->
                run.report(Json.write(new Searches.Progress(instance.time(makespan), instance.time(bound), end))));
        run.onStop(search::cancel);
        SearchResult result = search.run();

        Judged judged = Judged.of(instance, result.orders());
        boolean better =
                judged.verdict().requireMakespan().compareTo(start.get().value()) < 0;
        boolean kept = stores.database().write(handle -> {
            boolean stillAllowed = allowed(handle, order).isPresent();
            if (stillAllowed && better) {
                stores.submissions()
                        .insert(
                                handle,
                                new SubmissionStore.Heading(order.board(), stored.id(), Author.SEARCH, stores.now()),
                                judged,
                                false);
            }
            return stillAllowed;
        });
        // A bound's weights give away a good schedule, so a contest's search adds none to a public instance.
        if (kept && (order.isPublic() || stored.home().equals(order.board()))) {
            stores.instances().raiseBounds(stored.id(), result.bounds());
        }
    }
}
