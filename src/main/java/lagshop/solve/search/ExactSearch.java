package lagshop.solve.search;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap with one {@link Decision} after another. From above, the target is a tick below the best makespan, and
 * ruling it out proves optimality. From below, it is a stride above the bound, which grows while targets fall quickly.
 */
final class ExactSearch implements Worker {
    private static final int FIRST_PATIENCE = 50;

    private final Shop shop;
    private final Incumbent best;
    private final LongFunction<Decision> decisions;
    private final double share;
    private final boolean fromAbove;
    private @Nullable Decision decision;
    private long target;
    private long stride;
    private long steps;
    private long patience = FIRST_PATIENCE;

    private ExactSearch(Shop shop, Incumbent best, LongFunction<Decision> decisions, double share, boolean fromAbove) {
        this.shop = shop;
        this.best = best;
        this.decisions = decisions;
        this.share = share;
        this.fromAbove = fromAbove;
    }

    static Worker fromAbove(Shop shop, Incumbent best, LongFunction<Decision> decisions, double share) {
        return new ExactSearch(shop, best, decisions, share, true);
    }

    static Worker fromBelow(Shop shop, Incumbent best, LongFunction<Decision> decisions, double share) {
        return new ExactSearch(shop, best, decisions, share, false);
    }

    @Override
    public boolean step() {
        long makespan = best.makespan();
        long bound = best.bound();
        if (decision == null || target >= makespan || target < bound) {
            target = fromAbove ? makespan - 1 : bound + Math.min(stride, (makespan - bound) / 2);
            decision = decisions.apply(target);
            steps = 0;
        }
        Decision.Outcome outcome = decision.advance();
        if (outcome == Decision.Outcome.FOUND) {
            int[][] orders = decision.orders();
            shop.reorder(orders);
            best.offer(orders);
        } else if (outcome == Decision.Outcome.IMPOSSIBLE) {
            best.ruleOut(target);
            stride = Math.min(makespan, steps == 0 ? 8 * stride + 1 : 2 * stride + 1);
        } else if (!fromAbove && target > bound && ++steps > patience) {
            stride = (target - bound) / 4;
            patience *= 2;
            decision = null;
        }
        return outcome != Decision.Outcome.ABANDONED;
    }

    @Override
    public double share() {
        return share;
    }
}
