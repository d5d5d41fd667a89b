package lagshop.solve.search.internal.fluid;

import java.util.Arrays;
import java.util.SplittableRandom;
import lagshop.model.Ordering;
import lagshop.solve.search.internal.TwoSidedInstance;

/**
 * Turns a plan into a schedule. Each job, the longest first, draws a few placements with its group's odds, and takes the
 * one that keeps the work placed so far nearest to the plan's.
 */
final class FluidRounding {
    private static final int DRAWS = 8;
    private static final int MAX_CHECKPOINTS = 256;

    /** With many jobs the draws even out by themselves, so the checkpoints thin out to keep within this. */
    private static final int CHECKPOINTS_FOR_ALL_JOBS = 4_000_000;

    private static final double GOLDEN_SECTION = 0.6180339887498949;
    private static final double KEY_RANGE = 1 << 24;

    private final TwoSidedInstance problem;
    private final JobGroups groups;
    private final FluidPlan plan;
    private final SplittableRandom random;
    private final int checkpoints;

    /** For each side, the work placed up to each checkpoint, beyond the plan's. */
    private final double[][] surplus;

    private final double[][] surplusFrom;
    private final double[][] planned;
    private double draw;

    FluidRounding(TwoSidedInstance problem, JobGroups groups, FluidPlan plan, SplittableRandom random) {
        this.problem = problem;
        this.groups = groups;
        this.plan = plan;
        this.random = random;
        checkpoints = Math.max(1, Math.min(MAX_CHECKPOINTS, CHECKPOINTS_FOR_ALL_JOBS / problem.size));
        surplus = new double[TwoSidedInstance.SIDES][checkpoints];
        surplusFrom = new double[TwoSidedInstance.SIDES][checkpoints + 1];
        planned = new double[TwoSidedInstance.SIDES][checkpoints];
        draw = random.nextDouble();
    }

    int[][] orders() {
        int[] keys = new int[problem.size];
        double[] odds = new double[plan.sides[0].cells()];
        plan.sides[0].open(1);
        plan.sides[1].open(1);
        int[] longestFirst = Ordering.falling(plan.placements.size(), index -> {
            JobGroups.Group group = plan.placements.get(index).group;
            return Math.getExponent(group.length0() + group.length1());
        });
        for (int index : longestFirst) {
            place(plan.placements.get(index), odds, keys);
        }
        int[] first = Ordering.rising(problem.size, job -> keys[job]);
        long[] heads = problem.ends(0, first);
        return new int[][] {first, Ordering.falling(problem.size, job -> heads[job] + problem.delay[job])};
    }

    private void place(Placements placements, double[] odds, int[] keys) {
        JobGroups.Group group = placements.group;
        int count = placements.positions.length;
        double total = placements.weigh(plan.sides[0], plan.sides[1], odds);
        int[][] checkpoint = new int[TwoSidedInstance.SIDES][count];
        for (int side = 0; side < TwoSidedInstance.SIDES; side++) {
            Arrays.fill(planned[side], 0);
            for (int index = 0; index < count; index++) {
                double position = side == 0 ? placements.positions[index] : 1 - placements.positions[index];
                double middle = middle(side, position, group.length(side), group.length(1 - side), group.delay());
                checkpoint[side][index] = (int) (checkpoints * middle / (double) (problem.work[side] + 1));
                checkpoint[side][index] = Math.min(checkpoints - 1, checkpoint[side][index]);
                planned[side][checkpoint[side][index]] += odds[index] / total;
            }
            accumulate(planned[side], checkpoints);
        }
        accumulate(odds, count);
        for (int place = group.from(); place < group.to(); place++) {
            double length0 = (double) groups.length[0][place];
            double length1 = (double) groups.length[1][place];
            int chosen = choose(odds, count, checkpoint, length0, length1);
            double position = placements.positions[chosen] + (random.nextDouble() - 0.5) * placements.spacing;
            double middle = middle(0, position, length0, length1, (double) groups.delay[place]);
            keys[groups.jobs[place]] = (int) (KEY_RANGE * middle / (double) (problem.work[0] + 1));
        }
    }

    private static void accumulate(double[] values, int count) {
        for (int index = 1; index < count; index++) {
            values[index] += values[index - 1];
        }
    }

    /** When an operation is half done, in ticks. */
    private double middle(int side, double position, double length, double otherLength, double delay) {
        double latest = (double) problem.work[side] - length;
        double otherLatest = (double) problem.work[1 - side] - otherLength;
        double slack = Math.max(0, Math.min(latest + otherLatest, plan.target() - delay - length - otherLength));
        double earliest = Math.max(0, slack - otherLatest);
        return earliest + position * (Math.min(slack, latest) - earliest) + length / 2;
    }

    /** Least squares over the checkpoints. */
    private int choose(double[] oddsUpTo, int count, int[][] checkpoint, double length0, double length1) {
        expect(0, length0);
        expect(1, length1);
        int chosen = 0;
        double least = Double.MAX_VALUE;
        int draws = Math.max(1, Math.min(DRAWS, checkpoints / DRAWS));
        draw = (draw + GOLDEN_SECTION) - (int) (draw + GOLDEN_SECTION);
        for (int turn = 0; turn < draws; turn++) {
            int found = Arrays.binarySearch(oddsUpTo, 0, count, (turn + draw) / draws * oddsUpTo[count - 1]);
            int index = Math.min(count - 1, found < 0 ? ~found : found);
            double error =
                    length0 * surplusFrom[0][checkpoint[0][index]] + length1 * surplusFrom[1][checkpoint[1][index]];
            if (error < least) {
                least = error;
                chosen = index;
            }
        }
        for (int side = 0; side < TwoSidedInstance.SIDES; side++) {
            for (int point = checkpoint[side][chosen]; point < checkpoints; point++) {
                surplus[side][point] += side == 0 ? length0 : length1;
            }
        }
        return chosen;
    }

    private void expect(int side, double length) {
        double sum = 0;
        for (int point = checkpoints - 1; point >= 0; point--) {
            surplus[side][point] -= length * planned[side][point];
            sum += surplus[side][point] + length / 2;
            surplusFrom[side][point] = sum;
        }
    }
}
