package lagshop.testing;

import static java.util.Comparator.comparingLong;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.model.Orders;

/** SPECIAL as the paper states it: builds and measures each of the n shifts, in O(n²). It shares no code with the fast one. */
public final class LiteralSpecial {
    private LiteralSpecial() {}

    public static Orders solve(Instance instance) {
        int n = instance.size();
        long longer = Math.max(instance.p1(0), instance.p2(0));
        long shorter = Math.min(instance.p1(0), instance.p2(0));
        long[] delays = IntStream.range(0, n).mapToLong(instance::delay).toArray();
        int[][] orders = solve(longer, shorter, delays);
        return instance.p1(0) >= instance.p2(0)
                ? Orders.of(orders[0], orders[1])
                : Orders.of(backwards(orders[1]), backwards(orders[0]));
    }

    private static int[][] solve(long a, long b, long[] delays) {
        int n = delays.length;
        int[] second = sorted(n, job -> delays[job]);
        long[] tails = new long[n];
        for (int place = 0; place < n; place++) {
            tails[second[place]] = b * (n - place);
        }
        int[] best = second;
        long least = Long.MAX_VALUE;
        for (int k = 1; k <= n; k++) {
            int[] first = new int[n];
            long makespan = 0;
            for (int place = 0; place < n; place++) {
                int job = second[place + k < n ? place + k : place + k - n];
                first[place] = job;
                makespan = Math.max(makespan, a * (place + 1) + delays[job] + tails[job]);
            }
            if (makespan < least) {
                least = makespan;
                best = first;
            }
        }
        if (a > b) {
            return new int[][] {sorted(n, job -> -delays[job] - tails[job]), second};
        }
        long[] heads = new long[n];
        for (int place = 0; place < n; place++) {
            heads[best[place]] = a * (place + 1);
        }
        return new int[][] {best, sorted(n, job -> heads[job] + delays[job])};
    }

    private static int[] sorted(int n, IntToLongFunction key) {
        return IntStream.range(0, n)
                .boxed()
                .sorted(comparingLong(key::applyAsLong))
                .mapToInt(job -> job)
                .toArray();
    }

    private static int[] backwards(int[] order) {
        return IntStream.rangeClosed(1, order.length)
                .map(place -> order[order.length - place])
                .toArray();
    }
}
