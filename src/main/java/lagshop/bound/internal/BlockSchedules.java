package lagshop.bound.internal;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Orders;

/**
 * An instance's block schedule for any target T. If some schedule meets T, the block schedule of the instance or of its
 * mirror takes at most 3T/2. Not for several threads at once.
 */
public final class BlockSchedules {
    /** The jobs in some order with their times beside them, so that a pass reads memory in sequence. */
    private static final class Row {
        final int[] jobs;
        final long[] p1;
        final long[] p2;
        final long[] delay;

        Row(Instance instance, int[] jobs) {
            this.jobs = jobs;
            this.p1 = Arrays.stream(jobs).mapToLong(instance::p1).toArray();
            this.p2 = Arrays.stream(jobs).mapToLong(instance::p2).toArray();
            this.delay = Arrays.stream(jobs).mapToLong(instance::delay).toArray();
        }
    }

    private final Instance instance;
    private final Row byRatio;
    private final int[] order;
    private final long[] arrivals;
    private final long[] lengths;
    private int placed;
    private long head;

    public BlockSchedules(Instance instance) {
        this.instance = instance;
        this.byRatio = new Row(instance, byRisingRatio(instance));
        this.order = new int[instance.size()];
        this.arrivals = new long[instance.size()];
        this.lengths = new long[instance.size()];
    }

    /** Step 1: a job is long if it takes more than half the target on its own. */
    public static boolean isLong(Instance instance, int job, long target) {
        return isLong(instance.p1(job) + instance.delay(job) + instance.p2(job), target);
    }

    private static boolean isLong(long length, long target) {
        return 2 * length > target;
    }

    /** Whether a block schedule of this makespan keeps the theorem's promise. */
    public static boolean withinPromise(long makespan, long target) {
        return 2 * makespan <= 3 * target;
    }

    /** Step 2: rising p1 / p2, with 0/0 as 1 and ties in input order. */
    private static int[] byRisingRatio(Instance instance) {
        IntToLongFunction above = job -> instance.p1(job) + instance.p2(job) == 0 ? 1 : instance.p1(job);
        IntToLongFunction below = job -> instance.p1(job) + instance.p2(job) == 0 ? 1 : instance.p2(job);
        // The rounded quotients only save time: they leave the exact sort next to nothing to move.
        int[] nearly = Ordering.rising(
                instance.size(),
                job -> Float.floatToIntBits((float) ((double) above.applyAsLong(job) / below.applyAsLong(job))));
        long[] a = Arrays.stream(nearly).mapToLong(above).toArray();
        long[] b = Arrays.stream(nearly).mapToLong(below).toArray();
        return IntStream.range(0, nearly.length)
                .boxed()
                .sorted((one, other) -> compareProducts(a[one], b[other], a[other], b[one]))
                .mapToInt(place -> nearly[place])
                .toArray();
    }

    private static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }

    /** Step 5: machine 2 takes the jobs as they arrive. */
    public Orders orders(long target) {
        arrange(target);
        return Orders.same(order).withBestSecond(instance);
    }

    /** The makespan of {@link #orders}, without building them. */
    public long makespan(long target) {
        arrange(target);
        return Arrivals.makespan(arrivals, lengths);
    }

    /** Steps 3 and 4: the long jobs as one block, as late among the short ones as lets its last job start by T/2. */
    private void arrange(long target) {
        int last = -1;
        long blockWork = 0;
        for (int job = 0; job < order.length; job++) {
            if (isLong(instance, job, target)) {
                blockWork += instance.p1(job);
                last = last < 0 || instance.p1(job) >= instance.p1(last) ? job : last;
            }
        }
        placed = 0;
        head = 0;
        int next = 0;
        if (last >= 0) {
            next = placeShortJobs(0, target, target / 2 - (blockWork - instance.p1(last)));
            for (int job = 0; job < order.length; job++) {
                if (job != last && isLong(instance, job, target)) {
                    place(job, instance.p1(job), instance.p2(job), instance.delay(job));
                }
            }
            place(last, instance.p1(last), instance.p2(last), instance.delay(last));
        }
        placeShortJobs(next, target, Long.MAX_VALUE);
    }

    /** Places short jobs by rising ratio while they end by the deadline, and tells where it stopped. */
    private int placeShortJobs(int from, long target, long deadline) {
        for (int rank = from; rank < order.length; rank++) {
            if (!isLong(byRatio.p1[rank] + byRatio.delay[rank] + byRatio.p2[rank], target)) {
                if (head + byRatio.p1[rank] > deadline) {
                    return rank;
                }
                place(byRatio.jobs[rank], byRatio.p1[rank], byRatio.p2[rank], byRatio.delay[rank]);
            }
        }
        return order.length;
    }

    private void place(int job, long p1, long p2, long delay) {
        head += p1;
        order[placed] = job;
        arrivals[placed] = head + delay;
        lengths[placed++] = p2;
    }
}
