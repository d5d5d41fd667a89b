package lagshop.site.contest.programs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;

/** The table of runs. */
public final class RunStore {
    private RunStore() {}

    /** Returns the new run's id. */
    public static String insert(
            Handle handle, Program program, Run.Purpose purpose, List<String> tests, long cpuMillis, Instant now) {
        String id = Secrets.id();
        handle.execute(
                "INSERT INTO program_run (id, seq, program_id, purpose, tests, cpu_millis, queued_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
                id,
                Database.nextKey(handle, "program_run", "seq"),
                program.id(),
                purpose.name(),
                String.join(" ", tests),
                cpuMillis,
                now.toEpochMilli());
        ProgramStore.touch(handle, program.id());
        return id;
    }

    public static Optional<Run> find(Handle handle, String id) {
        return select(handle, "r.id = ?", id).stream().findFirst();
    }

    /** The oldest first. */
    public static List<Run> of(Handle handle, Program program) {
        return select(handle, "p.id = ?", program.id());
    }

    static List<Run> of(Handle handle, String contestId, long accountId) {
        return select(handle, "p.contest_id = ? AND p.account_id = ?", contestId, accountId);
    }

    private static List<Run> select(Handle handle, String condition, Object... values) {
        return handle.select(
                        "SELECT r.id, r.program_id, r.purpose, r.tests, r.cpu_millis, r.queued_at, r.finished, r.runner, r.faults, r.last_fault"
                                + " FROM program p JOIN program_run r ON r.program_id = p.id WHERE " + condition
                                + " ORDER BY r.seq",
                        values)
                .map((row, context) -> new Run(
                        row.getString(1),
                        row.getString(2),
                        Run.Purpose.valueOf(row.getString(3)),
                        TestGroupStore.ids(row.getString(4)),
                        row.getLong(5),
                        Instant.ofEpochMilli(row.getLong(6)),
                        row.getBoolean(7),
                        row.getString(8),
                        row.getInt(9),
                        row.getString(10)))
                .list();
    }

    public static void assign(Handle handle, Run run, String runner) {
        handle.execute("UPDATE program_run SET runner = ? WHERE id = ?", runner, run.id());
    }

    public static void noteFault(Handle handle, Run run, String fault) {
        ProgramStore.touch(handle, run.programId());
        handle.execute(
                "UPDATE program_run SET runner = '', faults = faults + 1, last_fault = ? WHERE id = ?",
                run.runner() + ": " + fault,
                run.id());
    }

    public static void finish(Handle handle, Run run) {
        ProgramStore.touch(handle, run.programId());
        handle.execute("UPDATE program_run SET finished = TRUE WHERE id = ?", run.id());
    }
}
