package lagshop.solve;

import lagshop.model.Instance;
import lagshop.model.Orders;

/**
 * With the jobs numbered 1 … n, shift k runs 1, …, n on machine 2 and k + 1, …, n, 1, …, k on machine 1. For the
 * numberings of SPECIAL and of the proportionate algorithm, only job n or job k can be critical, so the makespan of
 * shift k is max(X_k, Y_k) and no shift has to be built to be measured.
 */
public final class Shifts {

    private final int[] sorted;
    private final long[] xs;
    private final long[] ys;

    Shifts(Instance instance, int[] sorted) {

        this.sorted = sorted;
        xs = new long[sorted.length + 1];
        ys = new long[sorted.length + 1];
        int last = job(sorted.length);
        xs[0] = instance.total1() + instance.delay(last) + instance.p2(last);
        long work = instance.total1() + instance.total2();
        for (int k = 1; k <= sorted.length; k++) {
            int job = sorted[k - 1];
            xs[k] = xs[k - 1] - instance.p1(job);
            ys[k] = work + instance.delay(job);
            work -= instance.p2(job);
        }
    }

    /** The index of the job numbered k, from 1. */
    public int job(int k) {
        return sorted[k - 1];
    }

    /** X_k, the path through job n: a(n − k) + b + L for fixed times. */
    public long x(int k) {
        return xs[k];
    }

    /** Y_k, the path through job k: an + b(n − k + 1) + l_k for fixed times. */
    public long y(int k) {
        return ys[k];
    }

    public long makespan(int k) {
        return Math.max(xs[k], ys[k]);
    }

    /** The k of least makespan; among equals the smallest. */
    public int best() {
        int best = 1;
        long least = makespan(1);
        for (int k = 2; k <= sorted.length; k++) {
            long makespan = makespan(k);
            if (makespan < least) {
                best = k;
                least = makespan;
            }
        }
        return best;
    }

    public Orders orders(int k) {
        int[] shifted = new int[sorted.length];
        System.arraycopy(sorted, k, shifted, 0, sorted.length - k);
        System.arraycopy(sorted, 0, shifted, sorted.length - k, k);
        return Orders.of(shifted, sorted);
    }
}
