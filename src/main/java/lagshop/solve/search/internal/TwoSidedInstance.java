package lagshop.solve.search.internal;

import java.util.Arrays;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Orders;

/**
 * An instance on primitive arrays, with the two machines made alike. Side 0 is machine 1 from the start, and side 1 is
 * machine 2 from the end. A job's <em>end</em> on a side is then its head or its tail, and its <em>path</em> is both
 * ends plus its delay. A pair of orders is an {@code int[2][]}, one order for each side.
 */
public final class TwoSidedInstance {
    public static final int SIDES = 2;

    public final Instance instance;
    public final int size;
    public final long[][] length;
    public final long[] delay;
    public final long[] work;

    public TwoSidedInstance(Instance instance) {
        this.instance = instance;
        size = instance.size();
        length = new long[SIDES][size];
        delay = new long[size];
        Arrays.setAll(length[0], instance::p1);
        Arrays.setAll(length[1], instance::p2);
        Arrays.setAll(delay, instance::delay);
        work = new long[] {instance.total1(), instance.total2()};
    }

    public static int[][] sides(Orders orders) {
        return new int[][] {orders.first(), Ordering.reversed(orders.second())};
    }

    public static Orders orders(int[][] sides) {
        return Orders.of(sides[0], Ordering.reversed(sides[1]));
    }

    public double meanLength() {
        return (work[0] + work[1]) / (2.0 * size);
    }

    public long[] ends(int side, int[] order) {
        long[] ends = new long[size];
        long done = 0;
        for (int job : order) {
            done += length[side][job];
            ends[job] = done;
        }
        return ends;
    }

    public long[] paths(int[][] orders) {
        long[] paths = ends(0, orders[0]);
        long[] tails = ends(1, orders[1]);
        for (int job = 0; job < size; job++) {
            paths[job] += delay[job] + tails[job];
        }
        return paths;
    }

    public long makespan(int[][] orders) {
        long longest = 0;
        for (long path : paths(orders)) {
            longest = Math.max(longest, path);
        }
        return longest;
    }

    /** Gives each side in turn its best order for the other's, which never lengthens the schedule. */
    public void reorder(int[][] orders) {
        for (int side = 0; side < SIDES; side++) {
            long[] otherEnds = ends(1 - side, orders[1 - side]);
            orders[side] = Ordering.falling(size, job -> delay[job] + otherEnds[job]);
        }
    }
}
