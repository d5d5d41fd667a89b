package lagshop.bound.internal;

import java.util.stream.IntStream;
import lagshop.model.Ordering;

/** A job arrives at machine 2 at head + delay. */
public final class Arrivals {
    private static final int BUCKET_BITS = 12;

    private Arrivals() {}

    /**
     * When machine 2 ends if it takes the jobs as they arrive: the largest arrival + work that arrives from then on. Only
     * the stretches of time that can hold this maximum are sorted.
     */
    public static long makespan(long[] arrivals, long[] lengths) {
        long last = 0;
        for (long arrival : arrivals) {
            last = Math.max(last, arrival);
        }
        int bits = Math.min(BUCKET_BITS, bits(arrivals.length));
        int shift = Math.max(0, bits(last) - bits);
        long[] latest = new long[1 << bits];
        long[] workFrom = new long[latest.length + 1];
        for (int job = 0; job < arrivals.length; job++) {
            int bucket = (int) (arrivals[job] >> shift);
            latest[bucket] = Math.max(latest[bucket], arrivals[job]);
            workFrom[bucket] += lengths[job];
        }
        long reached = 0;
        for (int bucket = latest.length - 1; bucket >= 0; bucket--) {
            reached = Math.max(reached, latest[bucket] + workFrom[bucket + 1]);
            workFrom[bucket] += workFrom[bucket + 1];
        }
        IntStream.Builder open = IntStream.builder();
        for (int job = 0; job < arrivals.length; job++) {
            int bucket = (int) (arrivals[job] >> shift);
            if (latest[bucket] + workFrom[bucket] > reached) {
                open.add(job);
            }
        }
        int[] jobs = open.build().toArray();
        for (int index : Ordering.falling(jobs.length, place -> arrivals[jobs[place]])) {
            int job = jobs[index];
            int next = (int) (arrivals[job] >> shift) + 1;
            workFrom[next] += lengths[job];
            reached = Math.max(reached, arrivals[job] + workFrom[next]);
        }
        return reached;
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }
}
