package lagshop.site.contest.programs;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** The table of the contests that take programs. */
public final class ProgramRulesStore {
    private ProgramRulesStore() {}

    public static Optional<ProgramRules> find(Handle handle, String contestId) {
        return handle.select("SELECT cpu_millis, per_day FROM program_contest WHERE contest_id = ?", contestId)
                .map((row, context) -> new ProgramRules(row.getLong(1), row.getInt(2)))
                .findOne();
    }

    public static void put(Handle handle, String contestId, ProgramRules rules) {
        handle.execute("DELETE FROM program_contest WHERE contest_id = ?", contestId);
        handle.execute(
                "INSERT INTO program_contest (contest_id, cpu_millis, per_day) VALUES (?, ?, ?)",
                contestId,
                rules.cpuMillis(),
                rules.perDay());
    }

    /** The version of each that is past its close, by id. */
    public static Map<String, Long> closed(Handle handle, Instant now) {
        return handle.select(
                        "SELECT c.id, c.version FROM program_contest p JOIN contest c ON c.id = p.contest_id WHERE c.closes_at <= ?",
                        now.toEpochMilli())
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }
}
