package lagshop.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The order in which each machine takes the jobs. Immutable. Two orders make a schedule. */
public final class Orders {
    private final int[] first;
    private final int[] second;

    private Orders(int[] first, int[] second) {
        this.first = first;
        this.second = second;
    }

    /**
     * Two orders of job indexes. The arrays are copied.
     *
     * @throws IllegalArgumentException unless both arrays hold each job index once
     */
    public static Orders of(int[] first, int[] second) {
        return new Orders(permutation(first, first.length), permutation(second, first.length));
    }

    /** One order for both machines. */
    public static Orders same(int[] order) {
        return of(order, order);
    }

    private static int[] permutation(int[] order, int size) {
        if (order.length != size) {
            throw new IllegalArgumentException("Expected an order of " + size + " jobs, not of " + order.length);
        }
        boolean[] seen = new boolean[size];
        for (int job : order) {
            if (job < 0 || job >= size || seen[job]) {
                throw new IllegalArgumentException("Not an order of " + size + " jobs, at job index " + job);
            }
            seen[job] = true;
        }
        return order.clone();
    }

    public int size() {
        return first.length;
    }

    public int[] first() {
        return first.clone();
    }

    public int[] second() {
        return second.clone();
    }

    /** For each job, the machine-1 work up to and including it. */
    public long[] heads(Instance instance) {
        long[] heads = new long[instance.size()];
        long work = 0;
        for (int job : first) {
            work += instance.p1(job);
            heads[job] = work;
        }
        return heads;
    }

    /** For each job, the machine-2 work from it to the end. */
    public long[] tails(Instance instance) {
        long[] tails = new long[instance.size()];
        long work = instance.total2();
        for (int job : second) {
            tails[job] = work;
            work -= instance.p2(job);
        }
        return tails;
    }

    /** The least makespan for these orders, in ticks: the largest head + delay + tail. */
    public long makespan(Instance instance) {
        return schedule(instance).makespanTicks();
    }

    /** The early schedule: machine 1 without a gap from 0, machine 2 without a gap up to the makespan. */
    public EarlySchedule schedule(Instance instance) {
        return new EarlySchedule(instance, this);
    }

    /** Keeps machine 1's order and gives machine 2 its best: rising head + delay. */
    public Orders withBestSecond(Instance instance) {
        long[] heads = heads(instance);
        return new Orders(first, Ordering.rising(size(), job -> heads[job] + instance.delay(job)));
    }

    /** Keeps machine 2's order and gives machine 1 its best: falling delay + tail. */
    public Orders withBestFirst(Instance instance) {
        long[] tails = tails(instance);
        return new Orders(Ordering.falling(size(), job -> instance.delay(job) + tails[job]), second);
    }

    /** The orders that have the same makespan on {@link Instance#mirror}: swapped, and both reversed. */
    public Orders mirror() {
        return new Orders(Ordering.reversed(second), Ordering.reversed(first));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Orders that && Arrays.equals(first, that.first) && Arrays.equals(second, that.second);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(first) + Arrays.hashCode(second);
    }

    @Override
    public String toString() {
        return Arrays.toString(first) + " " + Arrays.toString(second);
    }
}
