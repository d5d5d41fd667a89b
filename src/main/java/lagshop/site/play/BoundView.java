package lagshop.site.play;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.bound.Explanation;
import lagshop.bound.PriceBound;
import lagshop.bound.WindowBound;
import lagshop.chart.Gantt;
import lagshop.chart.PriceChart;
import lagshop.chart.Track;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Times;
import lagshop.site.instance.StoredInstance;
import lagshop.solve.Algorithm;
import lagshop.solve.Special;
import org.jspecify.annotations.Nullable;

/**
 * One lower bound, shown on a schedule and worked out in the instance's numbers.
 *
 * @param job the one whose cheapest placement a price bound shows
 */
public record BoundView(StoredInstance stored, Instance instance, Bounds bounds, Bound bound, int job) {
    private static final int LISTED_ROWS = 10;

    /** A line of the averaging argument. Its sum says something only in the row of totals. */
    public record Row(String label, String head, String delay, String tail, String sum) {}

    /** Null for a bound of another kind. */
    public @Nullable WindowBound window() {
        return bound.witness() instanceof WindowBound window ? window : null;
    }

    public Explanation explanation() {
        return bound.witness().explain(instance);
    }

    public String link(Bound other) {
        return stored.path() + "/bound"
                + (other.witness() instanceof WindowBound
                        ? ""
                        : "?kind=" + URLEncoder.encode(other.witness().kind(), StandardCharsets.UTF_8));
    }

    /** The job of the middle delay. */
    public static int typicalJob(Instance instance) {
        return Ordering.rising(instance.size(), instance::delay)[instance.size() / 2];
    }

    public boolean isPriced() {
        return bound.witness() instanceof PriceBound;
    }

    public String chart() {
        if (bound.witness() instanceof PriceBound prices) {
            return new PriceChart(instance, prices, job).inline();
        }
        Algorithm algorithm = Algorithm.defaultFor(instance);
        return Gantt.of(Track.of(algorithm.title(), algorithm.solve(instance).schedule(instance)))
                .lowerBound(instance.time(bound.ticks()))
                .witness(bound.witness())
                .faded()
                .inline();
    }

    public String conclusion() {
        return "No schedule ends before " + instance.text(bound.ticks()) + ".";
    }

    /** How the window compares with the best one. */
    public String standing() {
        WindowBound best = WindowBound.best(instance);
        long most = Bound.of(instance, best).ticks();
        return bound.ticks() == most
                ? "No other window proves more."
                : "The window from " + best.s() + " to " + best.e() + " proves more: " + instance.text(most) + ".";
    }

    /**
     * The window's least heads, delays and tails side by side. A schedule may pair them in any other way, but no column
     * can add up to less. The last row holds the totals.
     */
    public List<Row> rows(WindowBound window) {
        int[] jobs = window.jobs(instance);
        long slow = Math.max(instance.p1(0), instance.p2(0));
        long fast = Math.min(instance.p1(0), instance.p2(0));
        BigInteger[] totals = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < jobs.length; index++) {
            BigInteger[] parts = LongStream.of(
                            slow * (window.s() + index), instance.delay(jobs[index]), fast * (jobs.length - index))
                    .mapToObj(BigInteger::valueOf)
                    .toArray(BigInteger[]::new);
            Arrays.setAll(totals, column -> totals[column].add(parts[column]));
            if (index < LISTED_ROWS - 2 || index == jobs.length - 1 || jobs.length <= LISTED_ROWS) {
                rows.add(row(Integer.toString(window.s() + index), parts));
            } else if (index == LISTED_ROWS - 2) {
                rows.add(new Row("…", "…", "…", "…", "…"));
            }
        }
        rows.add(row("Total", totals));
        return rows;
    }

    /** The parts are for a ≥ b; otherwise heads and tails change roles. */
    private Row row(String label, BigInteger[] parts) {
        int head = Special.isMirrored(instance) ? 2 : 0;
        return new Row(
                label,
                text(parts[head]),
                text(parts[1]),
                text(parts[2 - head]),
                text(parts[0].add(parts[1]).add(parts[2])));
    }

    private String text(BigInteger ticks) {
        return Times.text(new BigDecimal(ticks, instance.decimals()));
    }

    public String averaging(WindowBound window) {
        int count = window.e() - window.s() + 1;
        List<Row> rows = rows(window);
        Row totals = rows.get(rows.size() - 1);
        String total = totals.head() + " + " + totals.delay() + " + " + totals.tail() + " = " + totals.sum();
        if (count == 1) {
            return "So one job's path is at least " + total + ", and no makespan is shorter than a path.";
        }
        String mean = explanation().sums().get(0).total();
        String unit = instance.decimals() == 0 ? "a whole number" : "a multiple of " + instance.text(1);
        String rounded = instance.text(bound.ticks());
        return "However a schedule pairs these, the " + count + " paths add up to at least " + total
                + ". The longest is at least their average, " + totals.sum() + " / " + count + " = " + mean
                + (mean.equals(rounded) ? "." : ", and so at least " + rounded + ", as every path is " + unit + ".");
    }
}
