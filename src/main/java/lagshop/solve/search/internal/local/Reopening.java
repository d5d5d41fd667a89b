package lagshop.solve.search.internal.local;

import java.util.SplittableRandom;
import lagshop.proof.internal.Cases;
import lagshop.proof.internal.Limits;
import lagshop.proof.internal.Settling;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.exact.Splitter;

/**
 * Large neighbourhood search. It reopens each job's deadlines by a random amount around a schedule, and gives a
 * {@link Splitter} a few splits to find a shorter one there. The amounts adapt, so that most tries just end in time.
 */
public final class Reopening implements Worker {
    private static final int SPLITS_PER_TRY = 100;

    /** How often a try asks only for a schedule that is nearly as good as the best, so as to move on. */
    private static final double WANDERING = 0.25;

    private static final double NOISE = 1.5;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final SplittableRandom random;
    private final double share;
    private final Settling settling;
    private final Splitter splitter;
    private int[][] orders = new int[0][];
    private long makespan = Long.MAX_VALUE;
    private long record = Long.MAX_VALUE;

    /** The mean amount, in mean lengths. */
    private double reach = 2;

    private long effort;

    public Reopening(TwoSidedInstance problem, Incumbent best, SplittableRandom random, double share) {
        this.problem = problem;
        this.best = best;
        this.random = random;
        this.share = share;
        settling = Settling.byLoadAlone(problem.size);
        splitter = new Splitter(problem, settling);
    }

    @Override
    public boolean step() {
        for (effort = 0; effort < STEP_EFFORT && !best.optimal(); effort += 5L * Splitter.effort(problem)) {
            if (best.makespan() < record) {
                orders = TwoSidedInstance.sides(best.orders());
                makespan = problem.makespan(orders);
                record = makespan;
            }
            long tolerance = Math.min((long) (problem.meanLength() / 10), (record - best.bound()) / 4);
            search(random.nextDouble() < WANDERING ? record + tolerance : best.justBelow(makespan));
        }
        return true;
    }

    private void search(long target) {
        Cases cases = new Cases(reopened(target), settling);
        for (int left = SPLITS_PER_TRY + problem.size; cases.anyOpen(); left--) {
            if (left == 0) {
                reach *= 0.98;
                return;
            }
            effort += 2L * Splitter.effort(problem);
            Step.Split split = splitter.next(cases, target);
            if (split == null) {
                orders = splitter.orders();
                makespan = problem.makespan(orders);
                best.offer(orders);
                return;
            }
            Limits limits = cases.current();
            int operation = split.operation();
            long otherwise = limits.room(operation / 2) - split.limit() - 1;
            if (space(limits, operation, split.limit()) > space(limits, operation ^ 1, otherwise)) {
                cases.split(operation, split.limit());
            } else {
                cases.split(operation ^ 1, otherwise);
            }
        }
        reach = Math.min(problem.size, reach * 1.01);
    }

    /** How many times the operation would fit into what is free by then, were each deadline anywhere in its range. With noise. */
    private double space(Limits limits, int operation, long time) {
        int side = operation % 2;
        double free = (double) time + NOISE * problem.meanLength() * (random.nextDouble() - 0.5);
        for (int job = 0; job < problem.size; job++) {
            long length = problem.length[side][job];
            long earliest = limits.earliest(2 * job + side);
            long spread = limits.of(2 * job + side) - earliest + length + 1;
            free -= (double) length
                    * (double) Math.max(0, Math.min(spread, time + length / 2 - earliest))
                    / (double) spread;
        }
        return free / (double) (problem.length[side][operation / 2] + 1);
    }

    private Limits reopened(long target) {
        Limits limits = new Limits(problem.instance, target);
        long[] heads = problem.ends(0, orders[0]);
        long[] tails = problem.ends(1, orders[1]);
        for (int job = 0; job < problem.size; job++) {
            long amount = (long) (-StrictMath.log(1 - random.nextDouble()) * reach * problem.meanLength());
            long slack = Math.max(0, limits.room(job) - heads[job] - tails[job]);
            limits.lower(2 * job, heads[job] + slack + amount);
            limits.lower(2 * job + 1, tails[job] + slack + amount);
        }
        settling.settle(limits);
        return limits;
    }

    @Override
    public long effort() {
        return effort;
    }

    @Override
    public double share() {
        return share;
    }
}
