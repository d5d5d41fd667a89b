package lagshop.solve.search.internal.exact;

import java.util.Arrays;
import lagshop.proof.internal.Cases;
import lagshop.proof.internal.Limits;
import lagshop.proof.internal.Settling;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.TwoSidedInstance;
import org.jspecify.annotations.Nullable;

/** Picks the next split of open {@link Cases}, or finds their schedule. One thread's. */
public final class Splitter {
    /** After so many splits with no contradiction, the limits may already order the jobs well enough. */
    private static final int SPLITS_PER_TRY = 8;

    private final TwoSidedInstance problem;
    private final Settling settling;
    private final double[] importance;
    private int[][] orders = new int[0][];
    private int lastWaiting;
    private int descent;

    public Splitter(TwoSidedInstance problem, Settling settling) {
        this.problem = problem;
        this.settling = settling;
        importance = new double[problem.size];
        Arrays.setAll(importance, job -> Math.sqrt(1.0 + (double) (problem.length[0][job] + problem.length[1][job])));
    }

    /** The work of one split, in the unit of {@code Worker.STEP_EFFORT}. */
    public static int effort(TwoSidedInstance problem) {
        return problem.size * (30 + problem.size / 4);
    }

    /** The next split of the current case, which is settled and open. Null if it has found {@link #orders} instead. */
    public Step.@Nullable Split next(Cases cases, long target) {
        Limits limits = cases.current();
        int job = widestJob(limits);
        descent = cases.waiting() > lastWaiting ? descent + 1 : 1;
        lastWaiting = cases.waiting();
        if (job < 0 || descent % SPLITS_PER_TRY == 0) {
            orders = new int[][] {settling.jobs(limits, 0), settling.jobs(limits, 1)};
            // With every deadline fixed and neither side overloaded, these orders meet the target.
            if (job < 0 || problem.makespan(orders) <= target) {
                return null;
            }
        }
        return new Step.Split(Deadlines.operation(job, 0), point(limits, job));
    }

    public int[][] orders() {
        return orders;
    }

    private int widestJob(Limits limits) {
        int widest = -1;
        double highest = 0;
        for (int job = 0; job < importance.length; job++) {
            int operation = Deadlines.operation(job, 0);
            double score = importance[job] * (double) (limits.of(operation) - limits.earliest(operation));
            if (score > highest) {
                highest = score;
                widest = job;
            }
        }
        return widest;
    }

    /** Near the middle of the job's range, and if possible at another job's limit, so that the two load the same time. */
    private long point(Limits limits, int job) {
        long earliest = limits.earliest(Deadlines.operation(job, 0));
        long latest = limits.of(Deadlines.operation(job, 0));
        long middle = (earliest + latest) / 2;
        long mirror = limits.room(job) - 1;
        // Twice the distance, with its sign in the lowest bit: a minimum of these needs no branch.
        long nearest = Long.MAX_VALUE;
        for (int other = 0; other < importance.length; other++) {
            long first = limits.of(Deadlines.operation(other, 0)) - middle;
            long second = mirror - limits.of(Deadlines.operation(other, 1)) - middle;
            nearest = Math.min(nearest, Math.min((first << 1) ^ (first >> 63), (second << 1) ^ (second >> 63)));
        }
        long offset = (nearest >> 1) ^ -(nearest & 1);
        return 4 * Math.abs(offset) < latest - earliest ? middle + offset : middle;
    }
}
