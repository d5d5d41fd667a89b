package lagshop.testing;

import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import lagshop.model.Instance;

/** Least makespans, in ticks, by trying every order of machine 1 and simulating the shop. For up to about 9 jobs. */
public final class BruteForce {
    private BruteForce() {}

    /** Machine 2 serves the jobs as they become ready, which is best for a given order of machine 1. */
    public static long optimum(Instance instance) {
        return leastOverOrders(instance.size(), first -> {
            long[] ready = readyTimes(instance, first);
            int[] second = first.clone();
            for (int next = 1; next < second.length; next++) {
                for (int place = next; place > 0 && ready[second[place - 1]] > ready[second[place]]; place--) {
                    swap(second, place - 1, place);
                }
            }
            return lastFinish(instance, ready, second);
        });
    }

    /** The best schedule with one order for both machines. */
    public static long bestSingleOrder(Instance instance) {
        return leastOverOrders(instance.size(), order -> makespan(instance, order, order));
    }

    /** Starts every operation as early as the two orders allow. */
    public static long makespan(Instance instance, int[] first, int[] second) {
        return lastFinish(instance, readyTimes(instance, first), second);
    }

    /** The least value over all n! orders. */
    public static long leastOverOrders(int size, ToLongFunction<int[]> value) {
        return least(IntStream.range(0, size).toArray(), 0, value);
    }

    private static long least(int[] order, int fixed, ToLongFunction<int[]> value) {
        if (fixed == order.length) {
            return value.applyAsLong(order);
        }
        long least = Long.MAX_VALUE;
        for (int place = fixed; place < order.length; place++) {
            swap(order, fixed, place);
            least = Math.min(least, least(order, fixed + 1, value));
            swap(order, fixed, place);
        }
        return least;
    }

    private static long[] readyTimes(Instance instance, int[] first) {
        long[] ready = new long[first.length];
        long clock = 0;
        for (int job : first) {
            clock += instance.p1(job);
            ready[job] = clock + instance.delay(job);
        }
        return ready;
    }

    private static long lastFinish(Instance instance, long[] ready, int[] second) {
        long clock = 0;
        for (int job : second) {
            clock = Math.max(clock, ready[job]) + instance.p2(job);
        }
        return clock;
    }

    private static void swap(int[] order, int one, int other) {
        int job = order[one];
        order[one] = order[other];
        order[other] = job;
    }
}
