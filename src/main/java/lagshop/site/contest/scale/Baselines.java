package lagshop.site.contest.scale;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.solve.Algorithm;

/**
 * The makespans that take no work on one instance. They are measured once and stored, so no release can move them.
 *
 * @param starter that of the kit's untouched starter: the longest delay first, on both machines
 * @param lowerBound tells whether a baseline can be beaten at all
 */
public record Baselines(
        BigDecimal starter, BigDecimal listed, BigDecimal rules, BigDecimal resorted, BigDecimal lowerBound) {
    /** The rules must apply to the instance. Re-sorting starts from each, and from the jobs as listed, as the builder can. */
    public static Baselines measure(Instance instance, List<Algorithm> rules, BigDecimal lowerBound) {
        Orders listed = Orders.same(IntStream.range(0, instance.size()).toArray());
        List<Orders> byRule = rules.stream().map(rule -> rule.solve(instance)).toList();
        return new Baselines(
                instance.time(Orders.same(instance.jobsByFallingDelay()).makespan(instance)),
                instance.time(listed.makespan(instance)),
                instance.time(byRule.stream()
                        .mapToLong(orders -> orders.makespan(instance))
                        .min()
                        .orElseThrow()),
                instance.time(Stream.concat(Stream.of(listed), byRule.stream())
                        .distinct()
                        .mapToLong(start -> Resorting.best(instance, start))
                        .min()
                        .orElseThrow()),
                lowerBound);
    }

    public BigDecimal of(Baseline baseline) {
        return switch (baseline) {
            case LISTED -> listed;
            case RULES -> rules;
            case RESORTED -> resorted;
        };
    }

    public boolean isOptimal(Baseline baseline) {
        return of(baseline).compareTo(lowerBound) <= 0;
    }
}
