package lagshop.solve.search;

import java.util.List;
import lagshop.bound.PriceBound;
import org.jspecify.annotations.Nullable;

/** For fixed times, bisects for the strongest price bound that has a price for each place. */
final class PlacePricing implements Worker {
    private final Shop shop;
    private final Incumbent best;
    private final List<Worker> successors;
    private @Nullable PlaceBalance balance;
    private long target;
    private long lowestBalanced = Long.MAX_VALUE;
    private boolean first = true;

    PlacePricing(Shop shop, Incumbent best, List<Worker> successors) {
        this.shop = shop;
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
                balance = PlaceBalance.thorough(Places.of(shop, target));
            }
            effort += balance.effort();
            PlaceBalance.State state = balance.step();
            if (state == PlaceBalance.State.IMPOSSIBLE) {
                long[][] prices = balance.wholePrices();
                best.prove(PriceBound.of(shop.instance, target, prices[0], prices[1]));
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
