package lagshop.solve.search.internal.exact;

import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap with one {@link TargetSearch} after another. From above, the target is a tick below the best makespan, and
 * ruling it out proves optimality. From below, it is a stride above the bound, which grows while targets fall quickly.
 */
public final class ExactSearch implements Worker {
    private static final int FIRST_PATIENCE = 50;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final TargetSearch.Start decisions;
    private final double share;
    private final boolean fromAbove;
    private @Nullable TargetSearch decision;
    private ProofLog log = new ProofLog(0, 0);
    private long target;
    private long stride;
    private long steps;
    private long patience = FIRST_PATIENCE;

    private ExactSearch(
            TwoSidedInstance problem, Incumbent best, TargetSearch.Start decisions, double share, boolean fromAbove) {
        this.problem = problem;
        this.best = best;
        this.decisions = decisions;
        this.share = share;
        this.fromAbove = fromAbove;
    }

    public static Worker fromAbove(
            TwoSidedInstance problem, Incumbent best, TargetSearch.Start decisions, double share) {
        return new ExactSearch(problem, best, decisions, share, true);
    }

    public static Worker fromBelow(
            TwoSidedInstance problem, Incumbent best, TargetSearch.Start decisions, double share) {
        return new ExactSearch(problem, best, decisions, share, false);
    }

    @Override
    public boolean step() {
        long makespan = best.makespan();
        long bound = best.bound();
        if (decision == null || target >= makespan || target < bound) {
            target = fromAbove ? makespan - 1 : bound + Math.min(stride, (makespan - bound) / 2);
            log = new ProofLog(problem.size, best.proofBytes());
            decision = decisions.at(target, log);
            steps = 0;
        }
        TargetSearch.Outcome outcome = decision.advance();
        if (outcome == TargetSearch.Outcome.FOUND) {
            int[][] orders = decision.orders();
            problem.reorder(orders);
            best.offer(orders);
        } else if (outcome == TargetSearch.Outcome.IMPOSSIBLE) {
            best.ruleOut(target, log.proof());
            stride = Math.min(makespan, steps == 0 ? 8 * stride + 1 : 2 * stride + 1);
        } else if (!fromAbove && target > bound && ++steps > patience) {
            stride = (target - bound) / 4;
            patience *= 2;
            decision = null;
        }
        return outcome != TargetSearch.Outcome.ABANDONED;
    }

    @Override
    public double share() {
        return share;
    }
}
