package lagshop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Converts a new instance's times to one tick, and checks them against the limits. */
final class TickColumns {
    private static final List<String> COLUMNS = List.of("p1", "p2", "delay");

    final long[] p1;
    final long[] p2;
    final long[] delay;
    int decimals;

    TickColumns(long[] p1, long[] p2, long[] delay, int decimals) {
        if (p1.length != p2.length || p1.length != delay.length || decimals < 0 || decimals > Times.INSTANCE_DECIMALS) {
            throw new IllegalArgumentException("Expected three columns of one length and 0 to 6 decimals");
        }
        this.p1 = p1;
        this.p2 = p2;
        this.delay = delay;
        this.decimals = decimals;
    }

    static TickColumns of(List<Job> jobs) {
        int decimals = 0;
        BigDecimal[][] times = new BigDecimal[3][jobs.size()];
        for (int index = 0; index < jobs.size(); index++) {
            Job job = jobs.get(index);
            List<BigDecimal> given = List.of(job.p1(), job.p2(), job.delay());
            for (int column = 0; column < 3; column++) {
                String field = COLUMNS.get(column);
                times[column][index] = Times.checked(
                        given.get(column), Times.INSTANCE_DECIMALS, () -> "The " + field + " of job " + job.job());
                if (times[column][index].signum() < 0) {
                    throw negative(column, job.job(), times[column][index]);
                }
                decimals = Math.max(decimals, times[column][index].scale());
            }
        }
        return new TickColumns(
                ticks(times[0], decimals), ticks(times[1], decimals), ticks(times[2], decimals), decimals);
    }

    private static long[] ticks(BigDecimal[] times, int decimals) {
        // Clamped just past the limit, so that the check on the total names it.
        BigDecimal past = BigDecimal.valueOf(Times.MAX_TOTAL_TICKS + 1);
        return Arrays.stream(times)
                .mapToLong(time -> time.movePointRight(decimals).min(past).longValueExact())
                .toArray();
    }

    private static BadInputException negative(int column, String job, BigDecimal time) {
        return new BadInputException("The " + COLUMNS.get(column) + " of job " + job + " is " + Times.text(time)
                + ". Times must be 0 or more.");
    }

    void coarsenAndCheck(JobNames names) {
        if (p1.length == 0) {
            throw new BadInputException("The instance has no jobs. Give at least one, with its p1, p2 and delay.");
        }
        if (names.size() != p1.length) {
            throw new IllegalArgumentException(names.size() + " names for " + p1.length + " jobs");
        }
        List<long[]> columns = List.of(p1, p2, delay);
        while (decimals > 0 && columns.stream().flatMapToLong(Arrays::stream).allMatch(ticks -> ticks % 10 == 0)) {
            columns.forEach(column -> Arrays.setAll(column, job -> column[job] / 10));
            decimals--;
        }
        long room = Times.MAX_TOTAL_TICKS;
        for (int column = 0; column < 3; column++) {
            long[] times = columns.get(column);
            for (int job = 0; job < times.length; job++) {
                if (times[job] < 0) {
                    throw negative(column, names.get(job), BigDecimal.valueOf(times[job], decimals));
                }
                room -= times[job];
                if (room < 0) {
                    throw new BadInputException("The times add up to more than the limit of 10^15 ticks (a tick is "
                            + Times.text(BigDecimal.valueOf(1, decimals))
                            + " here). Use a larger unit or fewer decimals.");
                }
            }
        }
    }
}
