package lagshop.site.search;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lagshop.db.Database;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.Task;
import lagshop.site.queue.TaskStore;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Boards;
import lagshop.site.submission.Results;
import lagshop.site.text.Json;
import org.jdbi.v3.core.Handle;

/** Queues searches. Results go to a board: the instance's open one, or a contest's, where they stay secret. */
public final class Searches {
    public static final String KIND = "search";
    public static final Duration LONGER = Duration.ofSeconds(30);
    private static final Duration FIRST = Duration.ofSeconds(2);

    /** A task's payload, with the board in its stored form. */
    record Payload(String board, String instanceId, long millis) {
        static Payload of(BoardId board, StoredInstance instance, Duration time) {
            return new Payload(board.key(), instance.id(), time.toMillis());
        }

        BoardId boardId() {
            return BoardId.stored(board, instanceId);
        }

        @JsonIgnore
        boolean isPublic() {
            return boardId() instanceof BoardId.Open;
        }
    }

    /** A task's progress: what the running search has reached, which is stored as a submission only at its end. */
    public record Progress(BigDecimal best, BigDecimal bound, long endsAtMillis) {
        public long secondsLeft() {
            return Math.max(0, (endsAtMillis - System.currentTimeMillis() + 999) / 1000);
        }
    }

    private final Database database;
    private final InstanceStore instances;
    private final Boards boards;
    private final TaskStore tasks;
    private final ContestUsage usage;

    public Searches(Database database, InstanceStore instances, Boards boards, TaskStore tasks, ContestUsage usage) {
        this.database = database;
        this.instances = instances;
        this.boards = boards;
        this.tasks = tasks;
        this.usage = usage;
    }

    /** The short search that a new public instance gets, unless a contest holds its jobs. */
    public void queueFirst(Handle handle, StoredInstance instance, String sender) {
        if (!usage.forbidsSearch(handle, instance)) {
            queue(handle, Payload.of(BoardId.of(instance), instance, FIRST), sender);
        }
    }

    public void queueForContest(Handle handle, String contestId, StoredInstance instance, Duration time) {
        queue(handle, Payload.of(new BoardId.OfContest(contestId), instance, time), "contest " + contestId);
    }

    void queueLonger(StoredInstance instance, String sender) {
        database.change(handle -> {
            if (usage.forbidsSearch(handle, instance)) {
                throw Refusal.conflict("The search is not available for this instance at present.");
            }
            queue(handle, Payload.of(BoardId.of(instance), instance, LONGER), sender);
        });
    }

    private void queue(Handle handle, Payload payload, String owner) {
        tasks.add(handle, KIND, subject(payload.boardId(), payload.instanceId()), owner, Json.write(payload));
    }

    private static String subject(BoardId board, String instanceId) {
        return board.key() + "/" + instanceId;
    }

    /** The instances whose search for that board is still waiting or running. */
    public Set<String> pending(BoardId board) {
        String start = subject(board, "");
        return tasks.activeSubjects(KIND).stream()
                .filter(subject -> subject.startsWith(start))
                .map(subject -> subject.substring(start.length()))
                .collect(Collectors.toSet());
    }

    Optional<Task> active(StoredInstance instance) {
        return tasks.latest(KIND, subject(BoardId.of(instance), instance.id())).filter(Task::isActive);
    }

    public boolean mayCancel(Request request, StoredInstance instance) {
        return active(instance)
                .filter(task -> task.mayBeCancelledBy(request.sender(), request.viewer()))
                .isPresent();
    }

    /** The record and the bound of a public instance, with what a running search has added. */
    public RecordView view(String id) {
        // The task is read first: once it has ended, its results are in what is read next.
        Optional<Task> task = active(instances.linked(id));
        StoredInstance instance = instances.linked(id);
        Results results = boards.open(instance);
        Progress progress = task.map(Task::progress)
                .filter(json -> !json.isEmpty())
                .map(json -> Json.read(json, Progress.class))
                .orElse(null);
        return new RecordView(
                instance,
                results.record(),
                results.history().get(0).value(),
                database.read(handle -> usage.forbidsSearch(handle, instance)),
                task.isPresent(),
                progress);
    }
}
