package lagshop.bound;

import lagshop.model.Instance;

/**
 * Finds the best window without trying all n². For a trial value T and an end e, the start that takes t·(window − T)
 * highest is a query on an envelope of lines, one line for each start. A pass over all ends is linear; T then rises to
 * the best window seen, until no window beats it. Sums are divided before they are compared, so all fits a long.
 */
final class WindowSearch {
    private final long a;
    private final long b;
    private final long[] delaySums;

    WindowSearch(Instance instance, FixedTimes times) {
        this.a = times.a();
        this.b = times.b();
        this.delaySums = new long[instance.size() + 1];
        int rank = 0;
        for (int job : instance.jobsByFallingDelay()) {
            delaySums[rank + 1] = delaySums[rank] + instance.delay(job);
            rank++;
        }
    }

    WindowBound best() {
        int size = delaySums.length - 1;
        int[] envelope = new int[size];
        long[] limits = new long[size];
        WindowBound best = new WindowBound(1, size);
        long trial;
        long reached = value(0, size);
        do {
            trial = reached;
            int top = -1;
            for (int end = 1; end <= size; end++) {
                int newest = end - 1;
                while (top > 0 && limit(envelope[top], newest) >= limits[top]) {
                    top--;
                }
                envelope[++top] = newest;
                limits[top] = top == 0 ? Long.MAX_VALUE : limit(envelope[top - 1], newest);
                while (2 * (b * end - trial) >= limits[top]) {
                    top--;
                }
                long value = value(envelope[top], end);
                if (value > reached) {
                    reached = value;
                    best = new WindowBound(envelope[top] + 1, end);
                }
            }
        } while (reached > trial);
        return best;
    }

    /** Dropping {@code more} jobs beats dropping {@code fewer} exactly while 2(b·e − T) is below this. */
    private long limit(int fewer, int more) {
        return b * (fewer + more - 1)
                - a * (fewer + more + 1)
                - 2 * (delaySums[more] - delaySums[fewer]) / (more - fewer);
    }

    /** The window from dropped + 1 to end, rounded up. */
    private long value(int dropped, int end) {
        int count = end - dropped;
        long twiceMeanDelay = (2 * (delaySums[end] - delaySums[dropped]) + count - 1) / count;
        return (a * (dropped + 1 + end) + b * (count + 1) + twiceMeanDelay + 1) / 2;
    }
}
