package lagshop.site.queue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import lagshop.db.Database;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The table of tasks. A running task holds a lease; if its node dies, the lease runs out and another takes it over. */
public final class TaskStore {
    private static final Duration LEASE = Duration.ofSeconds(8);
    private static final int MAX_ATTEMPTS = 3;
    private static final String CLAIMABLE =
            "state IN ('QUEUED', 'RUNNING') AND lease_until < :now AND kind IN (<kinds>)";

    private final Database database;

    public TaskStore(Database database) {
        this.database = database;
    }

    /** Adds a task inside the caller's write, unless one of that kind is already active on the subject. */
    public void add(Handle handle, String kind, String subject, String owner, String payload) {
        if (latest(handle, kind, subject).filter(Task::isActive).isEmpty()) {
            handle.execute(
                    "INSERT INTO task (id, kind, subject, owner, payload, state, created_at) VALUES (?, ?, ?, ?, ?, 'QUEUED', ?)",
                    Database.nextKey(handle, "task", "id"),
                    kind,
                    subject,
                    owner,
                    payload,
                    System.currentTimeMillis());
        }
    }

    public Optional<Task> latest(String kind, String subject) {
        return database.read(handle -> latest(handle, kind, subject));
    }

    private static Optional<Task> latest(Handle handle, String kind, String subject) {
        return handle.select(
                        "SELECT * FROM task WHERE subject = ? AND kind = ? ORDER BY id DESC LIMIT 1", subject, kind)
                .map(TaskStore::task)
                .findOne();
    }

    /** A waiting task ends at once; a running one at its next heartbeat. */
    public void cancel(Task task) {
        database.change(handle -> handle.execute(
                "UPDATE task SET cancelled = TRUE, state = CASE WHEN state = 'QUEUED' THEN 'DONE' ELSE state END WHERE id = ?",
                task.id()));
    }

    public List<String> activeSubjects(String kind) {
        return database.read(handle -> handle.select(
                        "SELECT subject FROM task WHERE state IN ('QUEUED', 'RUNNING') AND kind = ?", kind)
                .mapTo(String.class)
                .list());
    }

    public int active() {
        return database.read(handle -> handle.select("SELECT COUNT(*) FROM task WHERE state IN ('QUEUED', 'RUNNING')")
                .mapTo(int.class)
                .one());
    }

    /** For this node's own workers. A task that keeps killing its node is given up. */
    Optional<Task> claim(Collection<String> kinds) {
        return take(kinds, "", (handle, task) -> {
            if (task.cancelled() || task.attempts() > MAX_ATTEMPTS) {
                handle.execute(
                        "UPDATE task SET state = ? WHERE id = ?", task.cancelled() ? "DONE" : "FAILED", task.id());
                return Optional.empty();
            }
            return Optional.of(task);
        });
    }

    /**
     * For a worker elsewhere, which then reports through {@link #held}. No task is given up, and no owner has two running
     * at once.
     *
     * @param begin runs inside the write that takes the task
     */
    public <T> Optional<T> lease(Collection<String> kinds, BiFunction<Handle, Task, Optional<T>> begin) {
        return take(
                kinds,
                " AND owner NOT IN (SELECT owner FROM task WHERE state = 'RUNNING' AND lease_until >= :now)",
                begin);
    }

    private <T> Optional<T> take(
            Collection<String> kinds, String condition, BiFunction<Handle, Task, Optional<T>> begin) {
        // An idle queue must not cost a commit at every look.
        if (database.read(handle -> next(handle, kinds, condition)).isEmpty()) {
            return Optional.empty();
        }
        return database.write(handle -> next(handle, kinds, condition).flatMap(id -> {
            long now = System.currentTimeMillis();
            handle.execute(
                    "UPDATE task SET state = 'RUNNING', attempts = attempts + 1, lease_until = ?, started_at = ? WHERE id = ?",
                    now + LEASE.toMillis(),
                    now,
                    id);
            return begin.apply(
                    handle,
                    handle.select("SELECT * FROM task WHERE id = ?", id)
                            .map(TaskStore::task)
                            .one());
        }));
    }

    /** The oldest task of the owner whose last turn lies furthest back, so that nobody can crowd others out. */
    private static Optional<Long> next(Handle handle, Collection<String> kinds, String condition) {
        return handle.createQuery(
                        "SELECT head.id FROM (SELECT owner, MIN(id) AS id FROM task WHERE " + CLAIMABLE + condition
                                + " GROUP BY owner) head"
                                + " ORDER BY (SELECT MAX(started_at) FROM task WHERE task.owner = head.owner), head.id LIMIT 1")
                .bind("now", System.currentTimeMillis())
                .bindList("kinds", List.copyOf(kinds))
                .mapTo(long.class)
                .findOne();
    }

    /** The active tasks of these kinds, in the order in which they will be taken if no more arrive. */
    public List<Task> inTurn(Collection<String> kinds) {
        return database.read(handle -> handle.createQuery(
                        "SELECT * FROM (SELECT task.*, ROW_NUMBER() OVER (PARTITION BY owner, state ORDER BY id) AS turn FROM task"
                                + " WHERE state IN ('QUEUED', 'RUNNING') AND kind IN (<kinds>)) active"
                                + " ORDER BY turn, (SELECT MAX(started_at) FROM task WHERE task.owner = active.owner), id")
                .bindList("kinds", List.copyOf(kinds))
                .map(TaskStore::task)
                .list());
    }

    /** The task, unless it has ended or been taken over since that attempt began. */
    public Optional<Task> held(Handle handle, long id, int attempt) {
        return handle.select("SELECT * FROM task WHERE id = ? AND attempts = ? AND state = 'RUNNING'", id, attempt)
                .map(TaskStore::task)
                .findOne();
    }

    public void renew(Handle handle, Task held, String progress) {
        set(handle, held, Task.State.RUNNING, LEASE, progress);
    }

    public void putBack(Handle handle, Task held, Duration pause) {
        set(handle, held, Task.State.QUEUED, pause, held.progress());
    }

    public void complete(Handle handle, Task held) {
        set(handle, held, Task.State.DONE, Duration.ZERO, held.progress());
    }

    private static void set(Handle handle, Task task, Task.State state, Duration untilClaimable, String progress) {
        handle.execute(
                "UPDATE task SET state = ?, lease_until = ?, progress = ? WHERE id = ?",
                state.name(),
                System.currentTimeMillis() + untilClaimable.toMillis(),
                progress,
                task.id());
    }

    /** Renews the lease and stores the progress. False if the task was cancelled, removed or taken over. */
    boolean heartbeat(TaskRun run) {
        return database.write(handle -> handle.execute(
                        "UPDATE task SET lease_until = ?, progress = ? WHERE id = ? AND attempts = ? AND state = 'RUNNING' AND NOT cancelled",
                        System.currentTimeMillis() + LEASE.toMillis(),
                        run.progress(),
                        run.task().id(),
                        run.task().attempts()))
                == 1;
    }

    /** Ends a run. One that goes back to the queue at shutdown has not used up an attempt. */
    void finish(TaskRun run, Task.State state) {
        database.change(handle -> handle.execute(
                "UPDATE task SET state = ?, progress = ?, lease_until = 0, attempts = attempts - ? WHERE id = ? AND attempts = ?",
                state.name(),
                run.progress(),
                state == Task.State.QUEUED ? 1 : 0,
                run.task().id(),
                run.task().attempts()));
    }

    private static Task task(ResultSet row, StatementContext context) throws SQLException {
        return new Task(
                row.getLong("id"),
                row.getString("kind"),
                row.getString("subject"),
                row.getString("owner"),
                row.getString("payload"),
                Task.State.valueOf(row.getString("state")),
                row.getString("progress"),
                row.getBoolean("cancelled"),
                row.getInt("attempts"));
    }
}
