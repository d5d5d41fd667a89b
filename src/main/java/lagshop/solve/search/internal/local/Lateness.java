package lagshop.solve.search.internal.local;

import java.util.Arrays;
import lagshop.solve.search.internal.TwoSidedInstance;

/**
 * A schedule under local search, with how far each job's path overshoots a target. Its cost is the weighted sum of the
 * overshoots. A move rearranges the places {@code from} to {@code to} of one side, and is priced from those alone.
 */
final class Lateness {
    enum Move {
        SWAP_ENDS,
        FIRST_TO_BACK,
        LAST_TO_FRONT
    }

    private static final double WEIGHT_GROWTH = 1.05;
    private static final double WEIGHT_DECAY = 0.999;
    private static final double LEAST_WEIGHT = 0.05;

    final int[][] orders;
    private final TwoSidedInstance problem;
    private final boolean fixedTimes;
    private final long[] late;
    private final double[] weight;
    private long target;
    private int lateJobs;

    Lateness(TwoSidedInstance problem, int[][] orders, long target) {
        this.problem = problem;
        this.orders = orders;
        fixedTimes = problem.instance.hasFixedTimes();
        late = problem.paths(orders);
        weight = new double[problem.size];
        // Making a job earlier makes the others later by its length, so that is about what its lateness is worth.
        double unit = 2 * problem.meanLength() + 1;
        Arrays.setAll(weight, job -> (double) (problem.length[0][job] + problem.length[1][job] + 1) / unit);
        aimAt(target);
    }

    void aimAt(long newTarget) {
        lateJobs = 0;
        for (int job = 0; job < late.length; job++) {
            late[job] += target - newTarget;
            lateJobs += late[job] > 0 ? 1 : 0;
        }
        target = newTarget;
    }

    boolean meetsTarget() {
        return lateJobs == 0;
    }

    long path(int job) {
        return target + late[job];
    }

    /** Raises the weights of late jobs, so that moves which help them are preferred. */
    void reweigh() {
        double total = 0;
        for (int job = 0; job < late.length; job++) {
            weight[job] =
                    late[job] > 0 ? weight[job] * WEIGHT_GROWTH : Math.max(LEAST_WEIGHT, weight[job] * WEIGHT_DECAY);
            total += weight[job];
        }
        double scale = late.length / total;
        for (int job = 0; job < late.length; job++) {
            weight[job] *= scale;
        }
    }

    /** Makes the move unless it raises the cost by more than the allowance. */
    boolean tryMove(Move move, int side, int from, int to, double allowance) {
        int[] order = orders[side];
        long[] length = problem.length[side];
        int first = order[from];
        int last = order[to];
        long lastPasses = move == Move.FIRST_TO_BACK ? 0 : length[last];
        long firstPasses = move == Move.LAST_TO_FRONT ? 0 : length[first];
        long shift = lastPasses - firstPasses;
        long between = 0;
        double change = 0;
        if (fixedTimes && shift == 0) {
            between = length[first] * (to - from - 1);
        } else {
            for (int place = from + 1; place < to; place++) {
                between += length[order[place]];
                change += change(order[place], shift);
            }
        }
        long firstShift = length[last] + (move == Move.LAST_TO_FRONT ? 0 : between);
        long lastShift = -length[first] - (move == Move.FIRST_TO_BACK ? 0 : between);
        if (change + change(first, firstShift) + change(last, lastShift) > allowance) {
            return false;
        }
        for (int place = from + 1; shift != 0 && place < to; place++) {
            shift(order[place], shift);
        }
        shift(first, firstShift);
        shift(last, lastShift);
        rearrange(move, order, from, to);
        return true;
    }

    private double change(int job, long shift) {
        return weight[job] * (double) (overshoot(late[job] + shift) - overshoot(late[job]));
    }

    /** max(0, value), without a branch that the processor would guess wrong half the time. */
    private static long overshoot(long value) {
        return value & ~(value >> 63);
    }

    private void shift(int job, long shift) {
        lateJobs -= (int) (-late[job] >>> 63);
        late[job] += shift;
        lateJobs += (int) (-late[job] >>> 63);
    }

    private static void rearrange(Move move, int[] order, int from, int to) {
        int first = order[from];
        int last = order[to];
        if (move == Move.FIRST_TO_BACK) {
            System.arraycopy(order, from + 1, order, from, to - from);
        } else if (move == Move.LAST_TO_FRONT) {
            System.arraycopy(order, from, order, from + 1, to - from);
        }
        if (move != Move.LAST_TO_FRONT) {
            order[to] = first;
        }
        if (move != Move.FIRST_TO_BACK) {
            order[from] = last;
        }
    }
}
