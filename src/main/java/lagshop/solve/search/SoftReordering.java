package lagshop.solve.search;

import java.util.SplittableRandom;
import lagshop.model.Ordering;

/**
 * Builds schedules from nothing by re-ordering each side in turn. The best order for Σ exp(path / τ), when jobs are many,
 * is by falling delay + other end − τ·ln(length). With a little noise, and τ falling to 0, the paths level out; the more
 * jobs, the closer to the optimum. Each round cools more slowly than the last.
 */
final class SoftReordering implements Worker {
    private static final double FIRST_SOFTNESS = 0.3;
    private static final double LAST_SOFTNESS = 0.0007;
    private static final double NOISE = 0.6;
    private static final int FIRST_ROUND = 40;
    private static final int LAST_ROUND = 5000;

    /** Keys this short sort in two passes. */
    private static final double KEY_RANGE = 1 << 21;

    private final Shop shop;
    private final Incumbent best;
    private final SplittableRandom random;
    private final float[][] logLength = new float[Shop.SIDES][0];
    private final int[][] orders = new int[Shop.SIDES][];
    private int sorts = FIRST_ROUND;
    private int sort;
    private double share = 4;

    SoftReordering(Shop shop, Incumbent best, SplittableRandom random) {
        this.shop = shop;
        this.best = best;
        this.random = random;
    }

    @Override
    public boolean step() {
        for (long effort = 0; effort < STEP_EFFORT && sort < sorts; effort += 20L * shop.size + 1000) {
            if (sort == 0) {
                orders[1] = Ordering.rising(shop.size, job -> random.nextInt(1 << 22));
            }
            soften(
                    sort % Shop.SIDES,
                    FIRST_SOFTNESS * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, (double) sort / sorts));
            sort++;
        }
        if (sort == sorts) {
            shop.reorder(orders);
            shop.reorder(orders);
            share = best.offer(orders) ? share : share / 4;
            sort = 0;
            sorts *= 3;
        }
        return sorts <= LAST_ROUND;
    }

    private void soften(int side, double softness) {
        double tau = softness * shop.meanLength() * shop.size;
        double scale = KEY_RANGE / ((double) best.makespan() + 5 * tau);
        float[] logs = logLength(side);
        long[] otherEnds = shop.ends(1 - side, orders[1 - side]);
        orders[side] = Ordering.rising(shop.size, job -> (long) (scale
                * (tau * (logs[job] + NOISE * random.nextDouble()) - (double) (otherEnds[job] + shop.delay[job]))));
    }

    private float[] logLength(int side) {
        if (logLength[side].length == 0) {
            logLength[side] = new float[shop.size];
            for (int job = 0; job < shop.size; job++) {
                logLength[side][job] =
                        (float) StrictMath.log((double) shop.length[side][job] / shop.meanLength() + 1e-4);
            }
        }
        return logLength[side];
    }

    @Override
    public double share() {
        return share;
    }
}
