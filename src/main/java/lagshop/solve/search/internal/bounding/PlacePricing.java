package lagshop.solve.search.internal.bounding;

import java.util.List;
import lagshop.bound.PriceBound;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import org.jspecify.annotations.Nullable;

/** For fixed times, bisects for the strongest price bound that has a price for each place. */
public final class PlacePricing implements Worker {
    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final List<Worker> successors;
    private @Nullable PlaceBalance balance;
    private long target;
    private long lowestBalanced = Long.MAX_VALUE;
    private boolean first = true;

    public PlacePricing(TwoSidedInstance problem, Incumbent best, List<Worker> successors) {
        this.problem = problem;
        this.best = best;
        this.successors = successors;
    }

    @Override
    public boolean step() {
        for (long effort = 0; effort < STEP_EFFORT; ) {
            if (balance == null) {
                long bound = best.bound();
                long open = Math.min(lowestBalanced, best.makespan()) - bound;
                if (open <= 0) {
                    return false;
                }
                // Most often the window bound is already as strong, which one trial shows.
                target = first ? bound : bound + open / 2;
                first = false;
                balance = PlaceBalance.thorough(Places.of(problem, target));
            }
            effort += balance.effort();
            PlaceBalance.State state = balance.step();
            if (state == PlaceBalance.State.IMPOSSIBLE) {
                long[][] prices = balance.wholePrices();
                best.prove(PriceBound.of(problem.instance, target, prices[0], prices[1]));
            } else if (state == PlaceBalance.State.SETTLED) {
                lowestBalanced = target;
            }
            balance = state == PlaceBalance.State.MOVING ? balance : null;
        }
        return true;
    }

    @Override
    public double share() {
        return 4;
    }

    @Override
    public List<Worker> successors() {
        return successors;
    }
}
