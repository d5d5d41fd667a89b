package lagshop.solve.search.internal.local;

import java.util.SplittableRandom;
import lagshop.model.Ordering;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;

/**
 * Builds schedules from nothing by re-ordering each side in turn. The best order for Σ exp(path / τ), when jobs are many,
 * is by falling delay + other end − τ·ln(length). With a little noise, and τ falling to 0, the paths level out; the more
 * jobs, the closer to the optimum. Each round cools more slowly than the last.
 */
public final class SoftReordering implements Worker {
    private static final double FIRST_SOFTNESS = 0.3;
    private static final double LAST_SOFTNESS = 0.0007;
    private static final double NOISE = 0.6;
    private static final int FIRST_ROUND = 40;
    private static final int LAST_ROUND = 5000;

    /** Keys this short sort in two passes. */
    private static final double KEY_RANGE = 1 << 21;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final SplittableRandom random;
    private final float[][] logLength = new float[TwoSidedInstance.SIDES][0];
    private final int[][] orders = new int[TwoSidedInstance.SIDES][];
    private int sorts = FIRST_ROUND;
    private int sort;
    private double share = 4;

    public SoftReordering(TwoSidedInstance problem, Incumbent best, SplittableRandom random) {
        this.problem = problem;
        this.best = best;
        this.random = random;
    }

    @Override
    public boolean step() {
        for (long effort = 0; effort < STEP_EFFORT && sort < sorts; effort += 20L * problem.size + 1000) {
            if (sort == 0) {
                orders[1] = Ordering.rising(problem.size, job -> random.nextInt(1 << 22));
            }
            soften(
                    sort % TwoSidedInstance.SIDES,
                    FIRST_SOFTNESS * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, (double) sort / sorts));
            sort++;
        }
        if (sort == sorts) {
            problem.reorder(orders);
            problem.reorder(orders);
            share = best.offer(orders) ? share : share / 4;
            sort = 0;
            sorts *= 3;
        }
        return sorts <= LAST_ROUND;
    }

    private void soften(int side, double softness) {
        double tau = softness * problem.meanLength() * problem.size;
        double scale = KEY_RANGE / ((double) best.makespan() + 5 * tau);
        float[] logs = logLength(side);
        long[] otherEnds = problem.ends(1 - side, orders[1 - side]);
        orders[side] = Ordering.rising(problem.size, job -> (long) (scale
                * (tau * (logs[job] + NOISE * random.nextDouble()) - (double) (otherEnds[job] + problem.delay[job]))));
    }

    private float[] logLength(int side) {
        if (logLength[side].length == 0) {
            logLength[side] = new float[problem.size];
            for (int job = 0; job < problem.size; job++) {
                logLength[side][job] =
                        (float) StrictMath.log((double) problem.length[side][job] / problem.meanLength() + 1e-4);
            }
        }
        return logLength[side];
    }

    @Override
    public long effort() {
        return 20L * problem.size;
    }

    @Override
    public double share() {
        return share;
    }
}
