package lagshop.solve.search.internal.bounding;

import java.util.Arrays;
import lagshop.solve.search.internal.TwoSidedInstance;

/**
 * Moves the prices of {@link Places} by Newton's method until each place is chosen once on average. If the jobs cannot share the
 * places even in fractions, the prices diverge instead, and soon prove that in whole numbers, as a price bound does.
 */
public final class PlaceBalance {
    public enum State {
        MOVING,
        SETTLED,
        IMPOSSIBLE
    }

    private static final double HIGHEST_PRICE = 1 << 30;
    private static final int MAX_SHORTENINGS = 10;

    private final int[][] partners;
    private final int size;
    private final double tolerance;
    private int stepsLeft;
    private PlaceProbabilities probabilities;
    private double damping = 1e-3;

    private PlaceBalance(Places places, double[] prices, double tolerance, int steps) {
        this.tolerance = tolerance;
        partners = places.partners();
        size = places.size();
        stepsLeft = steps;
        probabilities = new PlaceProbabilities(partners, prices);
    }

    /** From no prices at all, to a close balance. */
    public static PlaceBalance thorough(Places places) {
        return new PlaceBalance(places, new double[2 * places.size()], 1e-4, 60);
    }

    /** From the prices before the last choice, to a balance that is good enough for the next. */
    public static PlaceBalance quick(Places places, double[] prices) {
        return new PlaceBalance(places, prices, 0.02, 10);
    }

    /** The simple operations in one {@link #step}. */
    public long effort() {
        return (long) size * size * (size / 2 + 40) + 500;
    }

    public State step() {
        if (provesImpossible()) {
            return State.IMPOSSIBLE;
        }
        if (stepsLeft-- == 0
                || Arrays.stream(probabilities.excess()).allMatch(excess -> Math.abs(excess) < tolerance)) {
            return State.SETTLED;
        }
        double[] change = probabilities.newtonStep(damping);
        for (int shortenings = 0; shortenings <= MAX_SHORTENINGS; shortenings++) {
            double[] prices = probabilities.prices.clone();
            for (int place = 0; place < prices.length; place++) {
                prices[place] += Math.scalb(change[place], -2 * shortenings);
            }
            PlaceProbabilities moved = new PlaceProbabilities(partners, prices);
            if (moved.potential < probabilities.potential) {
                probabilities = moved;
                damping = shortenings == 0 ? Math.max(1e-9, damping / 10) : damping * 4;
                return State.MOVING;
            }
        }
        return State.SETTLED;
    }

    /** Exact, and sound for any falling prices: floating point only chose them. */
    private boolean provesImpossible() {
        long[][] prices = wholePrices();
        long unpaid = Arrays.stream(prices[0]).sum() + Arrays.stream(prices[1]).sum();
        for (int[] counts : partners) {
            if (counts[0] == 0) {
                return true;
            }
            long cheapest = Long.MAX_VALUE;
            for (int place = 0; place < size && counts[place] > 0; place++) {
                cheapest = Math.min(cheapest, prices[0][place] + prices[1][counts[place] - 1]);
            }
            unpaid -= cheapest;
        }
        return unpaid < 0;
    }

    /** For each side, whole prices that fall to 0. A place is never dearer than an earlier one, which serves as well. */
    public long[][] wholePrices() {
        double[] falling = probabilities.prices.clone();
        for (int place = 1; place < 2 * size; place++) {
            falling[place] = place == size ? falling[place] : Math.min(falling[place], falling[place - 1]);
        }
        double range = Math.max(falling[0] - falling[size - 1], falling[size] - falling[2 * size - 1]);
        double scale = HIGHEST_PRICE / Math.max(1, range);
        long[][] prices = new long[TwoSidedInstance.SIDES][size];
        for (int side = 0; side < TwoSidedInstance.SIDES; side++) {
            double lowest = falling[side * size + size - 1];
            for (int place = 0; place < size; place++) {
                prices[side][place] = (long) ((falling[side * size + place] - lowest) * scale);
            }
        }
        return prices;
    }

    public int[][] partners() {
        return partners;
    }

    public PlaceProbabilities probabilities() {
        return probabilities;
    }
}
