package lagshop.solve.search.internal.fluid;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import lagshop.proof.internal.CellMarket;
import lagshop.proof.internal.Limits;
import lagshop.proof.internal.ProofOutline;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.exact.ProofLog;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on a few very long jobs, which the price bound lets divide among placements. Each step takes the branch
 * with the lowest bound, cuts the range of the job that its plan divides most, and finds prices for both halves.
 */
final class FluidBranching implements Worker {
    static final int MAX_JOBS = ProofOutline.MAX_JOBS;

    /** With {@link #JOBS_TIMES_CELLS}, this keeps a proof within 2 MB and within the limit on a checker's work. */
    private static final int MAX_LEAVES = 400;

    private static final int JOBS_TIMES_CELLS = 4_000_000;
    private static final int MAX_CELLS = 2048;

    /** Most drops in price then take one byte. */
    private static final double PRICE_UNITS = 1 << 16;

    private static final int UPDATES = 50;

    /** Dearer prices than the start's make sharper choices, and so give higher bounds. */
    private static final double PRICE_FACTOR = 2;

    /** How many cells the target may move in an update. */
    private static final double TRAVEL = 0.1;

    /** Each new bound needs its whole proof written, so it must gain this part of the gap. */
    private static final int PART_OF_GAP = 32;

    /** The plan holds only the prices. With no cut, every job has one placement. */
    private record Leaf(Branch branch, FluidPlan plan, Branch.@Nullable Cut cut) {}

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final JobGroups groups;
    private final FluidPlan start;
    private final CellMarket market;
    private final Branch root = new Branch();
    private final PriorityQueue<Leaf> leaves =
            new PriorityQueue<>(Comparator.comparingLong(leaf -> leaf.branch().target()));
    private long effort;

    FluidBranching(TwoSidedInstance problem, Incumbent best, JobGroups groups, FluidPlan start) {
        this.problem = problem;
        this.best = best;
        this.groups = groups;
        this.start = start;
        market = FluidPrices.cellMarket(problem, Math.min(MAX_CELLS, JOBS_TIMES_CELLS / problem.size));
    }

    @Override
    public boolean step() {
        effort = 0;
        Leaf lowest = leaves.poll();
        if (lowest == null) {
            solve(root, start);
        } else if (lowest.cut() != null) {
            lowest.branch().divide(lowest.cut()).forEach(half -> solve(half, lowest.plan()));
        }
        long target = Math.min(leaves.element().branch().target(), best.makespan() - 1);
        boolean goesOn = leaves.size() < MAX_LEAVES && leaves.element().cut() != null;
        if (target >= best.bound() + (goesOn ? (best.makespan() - best.bound()) / PART_OF_GAP : 0)) {
            ProofLog log = new ProofLog(problem.size, best.proofBytes());
            if (log.on()) {
                root.log(log, new Limits(problem.instance, target), Map.of());
            }
            best.ruleOut(target, log.proof());
        }
        return goesOn;
    }

    private void solve(Branch branch, FluidPlan from) {
        long[][] ranges = branch.ranges(problem.length[0]);
        FluidPlan plan = from.copy(start.groups());
        // Below this, either the inherited prices or the ranges alone rule out every target.
        long least = branch.target() + 1;
        for (int job = 0; job < problem.size; job++) {
            least = Math.max(least, ranges[0][job] + problem.delay[job] + problem.length[1][job]);
        }
        for (Placements group : plan.placements) {
            int job = groups.jobs[group.group.from()];
            group.confine((double) ranges[0][job] / plan.width, (double) ranges[1][job] / plan.width);
        }
        long makespan = best.makespan();
        for (int left = UPDATES; left > 0; left--) {
            effort += plan.update(
                    Math.max(1, PRICE_FACTOR * start.dearest()),
                    TRAVEL,
                    least,
                    Math.max(least, 2 * makespan - best.bound()));
        }
        FluidPrices.post(market, plan, PRICE_UNITS);
        FluidPrices.Reach reach = FluidPrices.reach(
                least, makespan, target -> market.surplus(target, job -> ranges[0][job], job -> ranges[1][job]));
        effort += (reach.trials() + 1L) * problem.size * market.first.count();
        if (reach.target() > branch.target()) {
            branch.ruleOut(reach.target(), new long[][] {market.first.drops(), market.second.drops()});
        }
        leaves.add(new Leaf(branch, plan.copy(List.of()), cut(plan, ranges)));
    }

    /** At the mean head of the job with the most work × distance from that mean. */
    private Branch.@Nullable Cut cut(FluidPlan plan, long[][] ranges) {
        int chosen = -1;
        long mean = 0;
        double most = 0;
        for (Placements group : plan.placements) {
            int job = groups.jobs[group.group.from()];
            if (group.group.count() > 1 || ranges[0][job] >= ranges[1][job]) {
                continue;
            }
            Placements.Spread spread = plan.spread(group);
            if (group.group.work() * spread.distance() > most) {
                most = group.group.work() * spread.distance();
                mean = (long) (spread.mean() * plan.width);
                chosen = job;
            }
        }
        return chosen < 0
                ? null
                : new Branch.Cut(
                        chosen, Math.max(ranges[0][chosen], Math.min(ranges[1][chosen] - 1, mean)), twins(chosen));
    }

    private List<Integer> twins(int job) {
        return IntStream.range(0, problem.size)
                .filter(other -> problem.delay[other] == problem.delay[job]
                        && problem.length[0][other] == problem.length[0][job]
                        && problem.length[1][other] == problem.length[1][job])
                .boxed()
                .toList();
    }

    @Override
    public long effort() {
        return effort;
    }

    @Override
    public double share() {
        return 12;
    }
}
