package lagshop.solve.search.internal.fluid;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import org.jspecify.annotations.Nullable;

/** Solves the fluid relaxation on ever finer grids, and takes a schedule and a price bound from each. */
public final class FluidSearch implements Worker {
    private static final int FIRST_CELLS = 16;
    private static final int FIRST_USEFUL_CELLS = 64;
    private static final int LAST_CELLS = 4096;
    private static final int CELLS_FOR_DIVES = 256;
    private static final int MAX_CELLS_PER_JOB = 64;
    private static final int GROUPS_PER_CELL = 4;
    private static final int MAX_GROUPS = 4096;
    private static final int WITNESS_CELLS_PER_CELL = 8;
    private static final double PRICE_PER_CELL = 8;

    /** How many cells the target may move on one grid. Any faster, and steep prices could not follow it. */
    private static final double TRAVEL = 10;

    /** Few groups make an update cheap, and need more of them: their prices fall in a few steep steps. */
    private static final int UPDATES_FOR_ALL_GROUPS = 40_000;

    private static final int LEAST_UPDATES = 250;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final SplittableRandom random;
    private final boolean forDives;
    private @Nullable JobGroups groups;
    private @Nullable FluidPlan plan;
    private int cells = FIRST_CELLS;
    private int update;
    private long effort;

    public FluidSearch(TwoSidedInstance problem, Incumbent best, SplittableRandom random) {
        this(problem, best, random, false);
    }

    /** Stops at a coarse grid, and leaves its plan to a {@link FluidDive} and a {@link FluidBranching}. */
    public static Worker forDives(TwoSidedInstance problem, Incumbent best, SplittableRandom random) {
        return new FluidSearch(problem, best, random, true);
    }

    private FluidSearch(TwoSidedInstance problem, Incumbent best, SplittableRandom random, boolean forDives) {
        this.forDives = forDives;
        this.problem = problem;
        this.best = best;
        this.random = random;
    }

    @Override
    public boolean step() {
        effort = 0;
        if (groups == null || plan == null) {
            groups = new JobGroups(problem);
            plan = FluidPlan.first(problem, cells, groups, GROUPS_PER_CELL * cells, best.makespan());
        }
        int updates = Math.max(LEAST_UPDATES, UPDATES_FOR_ALL_GROUPS / (plan.placements.size() + 10));
        while (effort < STEP_EFFORT && update < updates) {
            double dearest = PRICE_PER_CELL * cells * Math.min(1, 0.5 + (double) update++ / updates);
            effort += plan.update(dearest, TRAVEL / updates, best.bound(), best.makespan());
        }
        if (update < updates) {
            return true;
        }
        if (cells >= FIRST_USEFUL_CELLS && !forDives) {
            int[][] orders = new FluidRounding(problem, groups, plan, random).orders();
            problem.reorder(orders);
            best.offer(orders);
            effort += 100L * problem.size;
            if (!best.optimal()) {
                effort += FluidPrices.prove(problem, best, plan, WITNESS_CELLS_PER_CELL * cells);
            }
        }
        cells *= 2;
        if (cells > Math.min(forDives ? CELLS_FOR_DIVES : LAST_CELLS, (long) MAX_CELLS_PER_JOB * problem.size)
                || plan.width < 1) {
            return false;
        }
        update = 0;
        plan = plan.refined(groups, Math.min(MAX_GROUPS, GROUPS_PER_CELL * cells));
        return true;
    }

    @Override
    public List<Worker> successors() {
        JobGroups all = groups;
        if (!forDives || all == null || plan == null) {
            return List.of();
        }
        FluidPlan start = plan.copy(plan.groups().stream()
                .flatMap(group -> FluidDive.isLong(problem, group.work()) ? all.apart(group) : Stream.of(group))
                .toList());
        Worker dive = new FluidDive(problem, best, all, start, random);
        return problem.size > FluidBranching.MAX_JOBS
                ? List.of(dive)
                : List.of(dive, new FluidBranching(problem, best, all, start));
    }

    @Override
    public long effort() {
        return effort;
    }

    @Override
    public double share() {
        return 4;
    }
}
