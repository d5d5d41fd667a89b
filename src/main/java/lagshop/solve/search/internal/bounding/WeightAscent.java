package lagshop.solve.search.internal.bounding;

import java.util.Arrays;
import lagshop.bound.WeightedBound;
import lagshop.model.Ordering;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;

/**
 * Climbs the weighted bound: both sides take Smith's order, and the jobs whose paths come out long gain weight. Floating
 * point only finds the weights; the bound is evaluated exactly from their rounded values.
 */
public final class WeightAscent implements Worker {
    private static final double FIRST_RATE = 0.8;
    private static final double LAST_RATE = 0.002;
    private static final double MOMENTUM = 0.5;
    private static final double LONGEST_PUSH = 3;
    private static final double LEAST_WEIGHT = 1e-12;
    private static final double ROUNDED_WEIGHT = 1e7;
    private static final int FIRST_ROUND = 40;
    private static final int LAST_ROUND = 2000;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final double[] weight;
    private final double[] push;
    private final double[] bestWeight;
    private double bestMean;
    private int updates = FIRST_ROUND;
    private int update;

    public WeightAscent(TwoSidedInstance problem, Incumbent best) {
        this.problem = problem;
        this.best = best;
        weight = new double[problem.size];
        push = new double[problem.size];
        bestWeight = new double[problem.size];
        Arrays.setAll(weight, job -> (double) (problem.length[0][job] + problem.length[1][job]) + LEAST_WEIGHT);
    }

    @Override
    public boolean step() {
        for (long effort = 0; effort < STEP_EFFORT && update < updates; effort += 60L * problem.size + 2000) {
            climb(FIRST_RATE * StrictMath.pow(LAST_RATE / FIRST_RATE, (double) update++ / updates));
        }
        if (update == updates) {
            if (bestMean > (double) best.bound()) {
                double heaviest = Arrays.stream(bestWeight).max().orElseThrow();
                best.prove(new WeightedBound(Arrays.stream(bestWeight)
                        .mapToObj(value -> Math.round(value / heaviest * ROUNDED_WEIGHT))
                        .toList()));
            }
            update = 0;
            updates *= 3;
        }
        return updates <= LAST_ROUND;
    }

    private void climb(double rate) {
        long[] paths = problem.paths(new int[][] {smithOrder(0), smithOrder(1)});
        double total = 0;
        double mean = 0;
        for (int job = 0; job < problem.size; job++) {
            total += weight[job];
            mean += weight[job] * (double) paths[job];
        }
        mean /= total;
        if (mean > bestMean) {
            bestMean = mean;
            System.arraycopy(weight, 0, bestWeight, 0, problem.size);
        }
        double variance = 0;
        for (int job = 0; job < problem.size; job++) {
            push[job] = MOMENTUM * push[job] + (double) paths[job] - mean;
            variance += weight[job] * push[job] * push[job];
        }
        double spread = Math.sqrt(variance / total) + 1e-9;
        for (int job = 0; job < problem.size; job++) {
            double change = rate * Math.max(-LONGEST_PUSH, Math.min(LONGEST_PUSH, push[job] / spread));
            weight[job] = Math.max(LEAST_WEIGHT, weight[job] / total * factor(change));
        }
    }

    /** Close to e^change for a small change, but quicker, and the same on every machine. */
    private static double factor(double change) {
        double size = 1 + Math.abs(change) + change * change / 2;
        return change < 0 ? 1 / size : size;
    }

    private int[] smithOrder(int side) {
        long[] length = problem.length[side];
        return Ordering.rising(
                problem.size, job -> Float.floatToRawIntBits((float) ((double) length[job] / weight[job])));
    }

    @Override
    public long effort() {
        return 60L * problem.size;
    }

    @Override
    public double share() {
        return updates <= 3 * FIRST_ROUND ? 2 : 0.5;
    }
}
