package lagshop.solve.search.internal.fluid;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;

/**
 * Schedules around a few very long jobs. A plan divides such a job among placements, so its rounding leaves the others in the
 * wrong places, and annealing moves it slowly. Each step anchors the long jobs one by one at a drawn placement, lets the
 * plan adapt, and rounds that.
 */
public final class FluidDive implements Worker {
    private static final int UPDATES_PER_JOB = 40;
    private static final int LAST_UPDATES = 300;

    /** How many cells the target may move in an update. */
    private static final double TRAVEL = 0.1;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final JobGroups groups;
    private final FluidPlan start;
    private final SplittableRandom random;
    private long effort;

    FluidDive(TwoSidedInstance problem, Incumbent best, JobGroups groups, FluidPlan start, SplittableRandom random) {
        this.problem = problem;
        this.best = best;
        this.groups = groups;
        this.start = start;
        this.random = random;
    }

    public static boolean suits(TwoSidedInstance problem) {
        return IntStream.range(0, problem.size)
                .anyMatch(job -> isLong(problem, (double) (problem.length[0][job] + problem.length[1][job])));
    }

    /** A fortieth of all the work, and ten times a mean job's. */
    private static boolean isLong(TwoSidedInstance problem, double work) {
        return work > (double) (problem.work[0] + problem.work[1]) * Math.max(1.0 / 40, 10.0 / problem.size);
    }

    @Override
    public boolean step() {
        effort = 100L * problem.size;
        FluidPlan plan = start.copy();
        List<Placements> longestFirst = plan.placements.stream()
                .filter(job -> job.group.count() == 1 && isLong(problem, job.group.work()))
                .sorted(Comparator.comparingDouble(job -> -job.group.work()))
                .toList();
        update(plan, 1);
        for (Placements job : longestFirst) {
            plan.anchor(job, random.nextDouble());
            update(plan, UPDATES_PER_JOB);
        }
        update(plan, LAST_UPDATES);
        int[][] orders = new FluidRounding(problem, groups, plan, random).orders();
        problem.reorder(orders);
        best.offer(orders);
        return !longestFirst.isEmpty();
    }

    private void update(FluidPlan plan, int times) {
        double dearest = start.sides[0].dearest() + start.sides[1].dearest();
        for (int left = times; left > 0; left--) {
            effort += plan.update(Math.max(1, dearest), TRAVEL, best.bound(), 2 * best.makespan() - best.bound());
        }
    }

    @Override
    public long effort() {
        return effort;
    }

    @Override
    public double share() {
        return 1.5;
    }
}
