package lagshop.site.contest.programs;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.Orders;
import lagshop.model.Times;
import lagshop.program.Judgement;
import lagshop.program.Outcome;
import lagshop.site.text.Json;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The table of what each run did on each test. */
public final class ResultStore {
    /** The instance id of the compiler's row. */
    public static final String COMPILER = "";

    /** What could carry a hidden test out, so it is for teachers and for tries. */
    public record Details(Judgement judgement, long cpuMillis, String output, String errors) {}

    private ResultStore() {}

    /** By instance id. */
    public static Map<String, TestResult> of(Handle handle, String runId) {
        return handle.select("SELECT instance_id, outcome, makespan FROM program_result WHERE run_id = ?", runId)
                .map((row, context) -> {
                    BigDecimal makespan = row.getBigDecimal(3);
                    return Map.entry(
                            row.getString(1),
                            new TestResult(
                                    Outcome.valueOf(row.getString(2)),
                                    makespan == null ? null : Times.plain(makespan)));
                })
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    public static Optional<Details> details(Handle handle, Run run, String instanceId) {
        return handle.select("SELECT * FROM program_result WHERE run_id = ? AND instance_id = ?", run.id(), instanceId)
                .map((row, context) -> new Details(
                        new Judgement(
                                Outcome.valueOf(row.getString("outcome")),
                                orders(row.getString("orders")),
                                row.getString("explanation")),
                        row.getLong("cpu_millis"),
                        row.getString("printed"),
                        row.getString("errors")))
                .findOne();
    }

    private static @Nullable Orders orders(String stored) {
        if (stored.isEmpty()) {
            return null;
        }
        int[][] both = Json.read(stored, int[][].class);
        return Orders.of(both[0], both[1]);
    }

    /** The first report on a test stands. A makespan is stored only with the orders that have it. */
    public static void add(Handle handle, Run run, String instanceId, Details details, @Nullable BigDecimal makespan) {
        if (Database.exists(
                handle, "SELECT 1 FROM program_result WHERE run_id = ? AND instance_id = ?", run.id(), instanceId)) {
            return;
        }
        Orders orders = details.judgement().orders();
        handle.createUpdate(
                        "INSERT INTO program_result (run_id, instance_id, outcome, makespan, orders, cpu_millis, explanation, printed, errors)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .bind(0, run.id())
                .bind(1, instanceId)
                .bind(2, details.judgement().outcome().name())
                .bind(3, makespan)
                .bind(4, orders == null ? "" : Json.write(new int[][] {orders.first(), orders.second()}))
                .bind(5, details.cpuMillis())
                .bind(6, details.judgement().explanation())
                .bind(7, details.output())
                .bind(8, details.errors())
                .execute();
    }

    /** Messages quote the source. */
    public static void eraseTexts(Handle handle, Run run) {
        handle.execute(
                "UPDATE program_result SET explanation = '', printed = '', errors = '' WHERE run_id = ?", run.id());
    }
}
