package lagshop.site.contest;

import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The table of adjustments. One outlasts its student's removal, as their submissions do. */
public final class AdjustmentStore {
    private AdjustmentStore() {}

    /** By account id. */
    static Map<Long, Adjustment> of(Handle handle, String contestId) {
        return handle.select(
                        "SELECT account_id, points, reason FROM contest_adjustment WHERE contest_id = ?", contestId)
                .map((row, context) ->
                        Map.entry(row.getLong(1), new Adjustment(row.getBigDecimal(2), row.getString(3))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** Null ends the adjustment. */
    public static void set(Handle handle, String contestId, long accountId, @Nullable Adjustment adjustment) {
        handle.execute("DELETE FROM contest_adjustment WHERE contest_id = ? AND account_id = ?", contestId, accountId);
        if (adjustment != null) {
            handle.execute(
                    "INSERT INTO contest_adjustment (contest_id, account_id, points, reason) VALUES (?, ?, ?, ?)",
                    contestId,
                    accountId,
                    adjustment.points(),
                    adjustment.reason());
        }
    }

    /** When two rows of a class turn out to be one student, their adjustments add up. */
    public static void move(Handle handle, String contestId, long fromAccount, long toAccount) {
        Map<Long, Adjustment> all = of(handle, contestId);
        Adjustment moved = all.get(fromAccount);
        Adjustment own = all.get(toAccount);
        if (moved != null) {
            set(handle, contestId, fromAccount, null);
            set(
                    handle,
                    contestId,
                    toAccount,
                    own == null
                            ? moved
                            : new Adjustment(own.points().add(moved.points()), own.reason() + "; " + moved.reason()));
        }
    }
}
