package lagshop.format.internal.instance;

import java.math.BigDecimal;
import java.util.Arrays;
import lagshop.format.internal.table.ColumnRole;
import lagshop.model.Instance;
import lagshop.model.JobNames;
import lagshop.model.Times;

/** An instance's three columns of times as they are read, in the finest unit met so far. */
final class TimeColumns {
    /** Times are clamped to this, so that the check on the total names the limit. */
    private static final long PAST_LIMIT = Times.MAX_TOTAL_TICKS + 1;

    private static final BigDecimal LARGEST = BigDecimal.valueOf(PAST_LIMIT);

    private final long[][] columns;
    private int decimals;
    private long perUnit = 1;

    TimeColumns(int jobs) {
        columns = new long[3][jobs];
    }

    void add(ColumnRole role, int job, long whole) {
        addTicks(role, job, times(whole, perUnit));
    }

    /** The time is 0 or more, and plain, with at most six decimals. */
    void add(ColumnRole role, int job, BigDecimal time) {
        for (; decimals < time.scale(); decimals++, perUnit *= 10) {
            for (long[] column : columns) {
                Arrays.setAll(column, index -> times(column[index], 10));
            }
        }
        addTicks(role, job, time.movePointRight(decimals).min(LARGEST).longValueExact());
    }

    private void addTicks(ColumnRole role, int job, long ticks) {
        long[] column = columns[role == ColumnRole.P1 ? 0 : role == ColumnRole.P2 ? 1 : 2];
        column[job] = Math.min(PAST_LIMIT, column[job] + ticks);
    }

    private static long times(long value, long factor) {
        return factor == 1 || value <= PAST_LIMIT / factor ? Math.min(PAST_LIMIT, value * factor) : PAST_LIMIT;
    }

    /** Whether the last of at least five jobs is the sum of all others, in every column. */
    boolean endsInSums() {
        int last = columns[0].length - 1;
        return last >= 4
                && columns[0][last] > 0
                && Arrays.stream(columns)
                        .allMatch(column -> Arrays.stream(column, 0, last).sum() == column[last]);
    }

    Instance instance(String name, JobNames names) {
        return Instance.ofTicks(name, names, columns[0], columns[1], columns[2], decimals);
    }
}
