package lagshop.site.search;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.Task;
import lagshop.site.submission.Results;
import lagshop.site.submission.Stores;
import lagshop.site.text.Json;
import org.jdbi.v3.core.Handle;

/** Queues searches. Results go to a board: the instance's open one, or a contest's, where they stay secret. */
public final class Searches {
    public static final String KIND = "search";
    public static final Duration LONGER = Duration.ofSeconds(30);
    private static final Duration FIRST = Duration.ofSeconds(2);

    /** A task's payload. */
    record Order(String board, String instanceId, long millis) {
        @JsonIgnore
        boolean isPublic() {
            return board.equals(instanceId);
        }
    }

    /** A task's progress: what the running search has reached, which is stored as a submission only at its end. */
    public record Progress(BigDecimal best, BigDecimal bound, long endsAtMillis) {
        public long secondsLeft() {
            return Math.max(0, (endsAtMillis - System.currentTimeMillis() + 999) / 1000);
        }
    }

    private final Stores stores;
    private final ContestUsage usage;

    public Searches(Stores stores, ContestUsage usage) {
        this.stores = stores;
        this.usage = usage;
    }

    /** The short search that a new public instance gets, unless a contest holds its jobs. */
    public void queueFirst(Handle handle, StoredInstance instance, String sender) {
        if (!usage.forbidsSearch(handle, instance)) {
            queue(handle, new Order(instance.id(), instance.id(), FIRST.toMillis()), sender);
        }
    }

    public void queueForContest(Handle handle, String contestId, StoredInstance instance, Duration time) {
        queue(handle, new Order(contestId, instance.id(), time.toMillis()), "contest " + contestId);
    }

    void queueLonger(StoredInstance instance, String sender) {
        stores.database().change(handle -> {
            if (usage.forbidsSearch(handle, instance)) {
                throw Refusal.conflict("The search is not available for this instance at present.");
            }
            queue(handle, new Order(instance.id(), instance.id(), LONGER.toMillis()), sender);
        });
    }

    private void queue(Handle handle, Order order, String owner) {
        stores.tasks().add(handle, KIND, subject(order.board(), order.instanceId()), owner, Json.write(order));
    }

    private static String subject(String board, String instanceId) {
        return board + "/" + instanceId;
    }

    Optional<Task> active(StoredInstance instance) {
        return stores.tasks()
                .latest(KIND, subject(instance.id(), instance.id()))
                .filter(Task::isActive);
    }

    public boolean mayCancel(Request request, StoredInstance instance) {
        return active(instance).filter(task -> task.mayBeCancelledBy(request)).isPresent();
    }

    /** The record and the bound of a public instance, with what a running search has added. */
    public RecordView view(String id) {
        // The task is read first: once it has ended, its results are in what is read next.
        Optional<Task> task = active(stores.instances().linked(id));
        StoredInstance instance = stores.instances().linked(id);
        Results results = stores.boards().open(instance);
        Progress progress = task.map(Task::progress)
                .filter(json -> !json.isEmpty())
                .map(json -> Json.read(json, Progress.class))
                .orElse(null);
        return new RecordView(
                instance,
                results.record(),
                results.history().get(0).value(),
                stores.database().read(handle -> usage.forbidsSearch(handle, instance)),
                task.isPresent(),
                progress);
    }
}
