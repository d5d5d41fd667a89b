package lagshop.solve.search.internal.fluid;

import java.util.ArrayList;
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
 * plan adapt, and rounds that. Most steps start from the lowest plan so far, and draw only a few of its jobs again.
 */
public final class FluidDive implements Worker {
    private static final int UPDATES_PER_JOB = 40;
    private static final int LAST_UPDATES = 300;
    private static final double ODDS_OF_LOWEST = 0.75;
    private static final int JOBS_DRAWN_AGAIN = 3;

    /** How many cells the target may move in an update. */
    private static final double TRAVEL = 0.1;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final JobGroups groups;
    private final FluidPlan start;
    private final SplittableRandom random;

    /** The long jobs' places among the plan's groups. */
    private final List<Integer> longestFirst;

    /** The plan with the lowest target of all dives so far, or the start before the first. */
    private FluidPlan lowest;

    private long effort;

    FluidDive(TwoSidedInstance problem, Incumbent best, JobGroups groups, FluidPlan start, SplittableRandom random) {
        this.problem = problem;
        this.best = best;
        this.groups = groups;
        this.start = start;
        this.random = random;
        lowest = start;
        List<JobGroups.Group> all = start.groups();
        longestFirst = IntStream.range(0, all.size())
                .filter(index -> isLong(problem, all.get(index).work()))
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -all.get(index).work()))
                .toList();
    }

    public static boolean suits(TwoSidedInstance problem) {
        return IntStream.range(0, problem.size)
                .anyMatch(job -> isLong(problem, (double) (problem.length[0][job] + problem.length[1][job])));
    }

    /** A fortieth of all the work, and ten times a mean job's. */
    static boolean isLong(TwoSidedInstance problem, double work) {
        return work > (double) (problem.work[0] + problem.work[1]) * Math.max(1.0 / 40, 10.0 / problem.size);
    }

    @Override
    public boolean step() {
        effort = 100L * problem.size;
        FluidPlan from = random.nextDouble() < ODDS_OF_LOWEST ? lowest : start;
        FluidPlan plan = from.copy(start.groups());
        List<Placements> free = new ArrayList<>();
        for (int index : longestFirst) {
            if (from.equals(start) || random.nextInt(longestFirst.size()) < JOBS_DRAWN_AGAIN) {
                free.add(plan.placements.get(index));
            } else {
                plan.placements.get(index).anchorLike(from.placements.get(index));
            }
        }
        update(plan, from.equals(start) ? 1 : UPDATES_PER_JOB);
        for (Placements job : free) {
            plan.anchor(job, random.nextDouble());
            update(plan, UPDATES_PER_JOB);
        }
        update(plan, LAST_UPDATES);
        if (lowest.equals(start) || plan.target() < lowest.target()) {
            lowest = plan;
        }
        int[][] orders = new FluidRounding(problem, groups, plan, random).orders();
        problem.reorder(orders);
        best.offer(orders);
        return !longestFirst.isEmpty();
    }

    private void update(FluidPlan plan, int times) {
        for (int left = times; left > 0; left--) {
            effort +=
                    plan.update(Math.max(1, start.dearest()), TRAVEL, best.bound(), 2 * best.makespan() - best.bound());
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
