package lagshop.site.contest.scale;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Ordering;
import lagshop.model.Orders;

/** What pressing the builder's two "Best order" buttons in turn reaches. As there, jobs with equal keys keep their order. */
final class Resorting {
    /** Rounds × jobs. Some instances of 100,000 jobs would take minutes; none that fits the builder comes near it. */
    private static final long MOST_WORK = 4_000_000;

    private Resorting() {}

    /** The least makespan on the way, in ticks, beginning with either machine and going on until the orders repeat. */
    static long best(Instance instance, Orders start) {
        return Math.min(
                best(instance, start, Machine.FIRST, Machine.SECOND),
                best(instance, start, Machine.SECOND, Machine.FIRST));
    }

    /** No step raises the makespan, so the last orders are the best. Brent's method finds the repeat with no list of the past. */
    private static long best(Instance instance, Orders start, Machine one, Machine other) {
        Orders remembered = start;
        Orders orders = start;
        for (long round = 1; ; round++) {
            Orders next = resorted(instance, resorted(instance, orders, one), other);
            if (next.equals(orders) || next.equals(remembered) || round * instance.size() >= MOST_WORK) {
                return next.makespan(instance);
            }
            orders = next;
            if (Long.bitCount(round) == 1) {
                remembered = orders;
            }
        }
    }

    private static Orders resorted(Instance instance, Orders orders, Machine machine) {
        if (machine == Machine.FIRST) {
            long[] tails = orders.tails(instance);
            return Orders.of(rising(orders.first(), job -> -instance.delay(job) - tails[job]), orders.second());
        }
        long[] heads = orders.heads(instance);
        return Orders.of(orders.first(), rising(orders.second(), job -> heads[job] + instance.delay(job)));
    }

    private static int[] rising(int[] jobs, IntToLongFunction key) {
        int[] sorted = Ordering.rising(jobs.length, place -> key.applyAsLong(jobs[place]));
        Arrays.setAll(sorted, place -> jobs[sorted[place]]);
        return sorted;
    }
}
