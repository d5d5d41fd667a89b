package lagshop.site.contest;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import lagshop.db.Database;
import lagshop.model.Times;
import lagshop.site.contest.scale.Baselines;
import org.jdbi.v3.core.Handle;

/** The table of the makespans that take no work, for each instance of a contest. */
final class BaselineStore {
    private BaselineStore() {}

    /** By instance id. */
    static Map<String, Baselines> of(Handle handle, String contestId) {
        return handle.select(
                        "SELECT instance_id, starter, listed, rules, resorted, lower_bound FROM contest_baseline WHERE contest_id = ?",
                        contestId)
                .map((row, context) -> Map.entry(
                        row.getString(1),
                        new Baselines(time(row, 2), time(row, 3), time(row, 4), time(row, 5), time(row, 6))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    private static BigDecimal time(ResultSet row, int column) throws SQLException {
        return Times.plain(row.getBigDecimal(column));
    }

    /** Those that are stored already stay as they are. */
    static void add(Handle handle, String contestId, String instanceId, Baselines baselines) {
        if (!Database.exists(
                handle,
                "SELECT 1 FROM contest_baseline WHERE contest_id = ? AND instance_id = ?",
                contestId,
                instanceId)) {
            handle.execute(
                    "INSERT INTO contest_baseline (contest_id, instance_id, starter, listed, rules, resorted, lower_bound) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    contestId,
                    instanceId,
                    baselines.starter(),
                    baselines.listed(),
                    baselines.rules(),
                    baselines.resorted(),
                    baselines.lowerBound());
        }
    }

    static boolean lacksAny(Handle handle, String contestId) {
        return Database.exists(
                handle,
                "SELECT 1 FROM contest_instance u LEFT JOIN contest_baseline b ON b.contest_id = u.contest_id AND b.instance_id = u.instance_id WHERE u.contest_id = ? AND b.instance_id IS NULL",
                contestId);
    }

    static void delete(Handle handle, String contestId, String instanceId) {
        handle.execute("DELETE FROM contest_baseline WHERE contest_id = ? AND instance_id = ?", contestId, instanceId);
    }
}
