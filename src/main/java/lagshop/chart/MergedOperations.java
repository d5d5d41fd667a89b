package lagshop.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntPredicate;
import lagshop.model.Machine;

/** A machine's operations, merged into as many stretches as a screen can tell apart. */
final class MergedOperations {
    private static final int COLUMNS = 200;

    /** A stretch, in percent of the axis, in which the machine works on jobs of about one delay. */
    record Run(double from, double to, String colour) {}

    private MergedOperations() {}

    static List<Run> of(Track track, Machine machine, Axis axis, Palette palette, IntPredicate included) {
        DoubleSummaryStatistics[] times = new DoubleSummaryStatistics[COLUMNS];
        LongSummaryStatistics[] delays = new LongSummaryStatistics[COLUMNS];
        Arrays.setAll(times, column -> new DoubleSummaryStatistics());
        Arrays.setAll(delays, column -> new LongSummaryStatistics());
        for (int job = 0; job < track.instance().size(); job++) {
            if (included.test(job) && track.shows(machine, job, axis)) {
                double from = axis.percent(track.start(machine, job));
                double to = axis.percent(track.end(machine, job));
                for (int column = column(from); column <= column(to); column++) {
                    times[column].accept(Math.max(from, 100.0 * column / COLUMNS));
                    times[column].accept(Math.min(to, 100.0 * (column + 1) / COLUMNS));
                    delays[column].accept(track.instance().delay(job));
                }
            }
        }
        List<Run> runs = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
            if (times[column].getCount() > 0) {
                add(
                        runs,
                        new Run(
                                times[column].getMin(),
                                times[column].getMax(),
                                palette.ofDelay(delays[column].getAverage())));
            }
        }
        return runs;
    }

    private static int column(double percent) {
        return Math.min(COLUMNS - 1, (int) (percent * COLUMNS / 100));
    }

    private static void add(List<Run> runs, Run next) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && last.colour().equals(next.colour()) && next.from() - last.to() < 0.02) {
            runs.set(runs.size() - 1, new Run(last.from(), next.to(), last.colour()));
        } else {
            runs.add(next);
        }
    }
}
