package lagshop.solve.search.internal.fluid;

import java.util.function.LongUnaryOperator;
import lagshop.bound.PriceBound;
import lagshop.bound.PriceMarket;
import lagshop.model.Machine;
import lagshop.proof.internal.CellMarket;
import lagshop.proof.internal.CellPrices;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;

/** Turns a plan's prices into exact ones, and finds the highest target that they rule out for the real jobs. */
final class FluidPrices {
    /** Keeps the witness quick to check, in a slow language too. */
    private static final long MAX_EFFORT = 40_000_000;

    private static final double HIGHEST_PRICE = 1 << 30;

    /** The target is found to within this part of the gap that remains. */
    private static final int PRECISION = 32;

    /** A target that is ruled out, or else one below the first that was tried, and how many were tried. */
    record Reach(long target, int trials) {}

    private FluidPrices() {}

    /** Proves what the prices prove on about so many cells, and returns the effort. */
    static long prove(TwoSidedInstance problem, Incumbent best, FluidPlan plan, int wantedCells) {
        int cells = Math.min(PriceMarket.MAX_CELLS, wantedCells);
        PriceMarket tried = market(problem, cells);
        while (tried.effort() > MAX_EFFORT + 20L * problem.size && cells > 1) {
            cells = cells * 2 / 3;
            tried = market(problem, cells);
        }
        PriceMarket market = tried;
        long[][] prices = post(cellMarket(problem, cells), plan, HIGHEST_PRICE);
        market.cells(Machine.FIRST).setPrices(prices[0]);
        market.cells(Machine.SECOND).setPrices(prices[1]);
        long first = best.bound();
        Reach reach = reach(
                first,
                best.makespan(),
                target -> market.payments(target, (machine, cell, grains, jobs) -> {}) - market.total());
        if (reach.target() >= first) {
            best.prove(PriceBound.of(problem.instance, reach.target(), prices[0], prices[1]));
        }
        return (reach.trials() + 1) * market.effort() + 50L * problem.size;
    }

    /** Of the targets from the first up to below the makespan, nearly the highest with a surplus above 0. */
    static Reach reach(long first, long makespan, LongUnaryOperator surplusAt) {
        long ruledOut = first;
        double surplus = (double) surplusAt.applyAsLong(first);
        if (surplus <= 0) {
            return new Reach(first - 1, 0);
        }
        // The surplus falls almost evenly as the target rises, so interpolation needs few trials.
        long open = makespan;
        double deficit = (double) -surplusAt.applyAsLong(open);
        if (deficit < 0) {
            return new Reach(makespan, 1);
        }
        int trial = 0;
        for (; open - ruledOut > Math.max(1, (makespan - ruledOut) / PRECISION); trial++) {
            double part = trial % 3 == 2 ? 0.5 : surplus / (surplus + deficit);
            long margin = Math.max(1, (makespan - open) / PRECISION / 2);
            long target = Math.max(
                    ruledOut + margin, Math.min(open - margin, ruledOut + (long) (part * (double) (open - ruledOut))));
            double found = (double) surplusAt.applyAsLong(target);
            if (found > 0) {
                ruledOut = target;
                surplus = found;
            } else {
                open = target;
                deficit = -found;
            }
        }
        return new Reach(ruledOut, trial + 2);
    }

    private static PriceMarket market(TwoSidedInstance problem, int cells) {
        return new PriceMarket(problem.instance, cellsOf(problem, 0, cells), cellsOf(problem, 1, cells));
    }

    /** With so many cells on the busier side. */
    static CellMarket cellMarket(TwoSidedInstance problem, int cells) {
        return new CellMarket(problem.instance, cellsOf(problem, 0, cells), cellsOf(problem, 1, cells));
    }

    private static int cellsOf(TwoSidedInstance problem, int side, int cells) {
        double most = (double) Math.max(problem.work[0], problem.work[1]);
        return Math.max(1, (int) (cells * ((double) problem.work[side] / most)));
    }

    /** Sets the market's prices and returns them. Those of the side with the finer grain reach up to about so many units. */
    static long[][] post(CellMarket market, FluidPlan plan, double units) {
        double scale = units / (double) Math.min(market.first.grain(), market.second.grain()) / (plan.dearest() + 1);
        for (int side = 0; side < TwoSidedInstance.SIDES; side++) {
            double limit = Math.min(HIGHEST_PRICE, (double) market.side(side).priceLimit() / 2);
            scale = Math.min(scale, limit / (double) market.side(side).grain() / (plan.sides[side].dearest() + 1));
        }
        long[][] prices = new long[TwoSidedInstance.SIDES][];
        for (int side = 0; side < prices.length; side++) {
            CellPrices cells = market.side(side);
            double grain = (double) cells.grain();
            double width = (double) cells.width() * grain / plan.width;
            prices[side] = new long[cells.count()];
            long ceiling = Long.MAX_VALUE;
            for (int cell = 0; cell < prices[side].length; cell++) {
                ceiling = Math.min(ceiling, (long) (scale * grain * plan.sides[side].priceAt((cell + 0.5) * width)));
                prices[side][cell] = ceiling;
            }
            cells.setPrices(prices[side]);
        }
        return prices;
    }
}
