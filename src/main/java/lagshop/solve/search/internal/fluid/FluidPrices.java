package lagshop.solve.search.internal.fluid;

import lagshop.bound.PriceBound;
import lagshop.bound.PriceCells;
import lagshop.bound.PriceMarket;
import lagshop.model.Machine;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;

/** Turns a plan's prices into a price bound on the real jobs. */
final class FluidPrices {
    /** Keeps the witness quick to check, in a slow language too. */
    private static final long MAX_EFFORT = 40_000_000;

    private static final double HIGHEST_PRICE = 1 << 30;

    /** The target is found to within this part of the gap that remains. */
    private static final int PRECISION = 32;

    private FluidPrices() {}

    /** Proves what the prices prove on about so many cells, and returns the effort. */
    static long prove(TwoSidedInstance problem, Incumbent best, FluidPlan plan, int wantedCells) {
        int cells = Math.min(PriceMarket.MAX_CELLS, wantedCells);
        PriceMarket market = market(problem, cells);
        while (market.effort() > MAX_EFFORT + 20L * problem.size && cells > 1) {
            cells = cells * 2 / 3;
            market = market(problem, cells);
        }
        long[][] prices = post(market, plan);
        long ruledOut = best.bound();
        double surplus = surplus(market, ruledOut);
        long effort = market.effort() + 50L * problem.size;
        if (surplus <= 0) {
            return effort;
        }
        // The surplus falls almost evenly as the target rises, so interpolation needs few trials.
        long open = best.makespan();
        double deficit = -surplus(market, open);
        for (int trial = 0; open - ruledOut > Math.max(1, (best.makespan() - ruledOut) / PRECISION); trial++) {
            double part = trial % 3 == 2 ? 0.5 : surplus / (surplus + deficit);
            long margin = Math.max(1, (best.makespan() - open) / PRECISION / 2);
            long target = Math.max(
                    ruledOut + margin, Math.min(open - margin, ruledOut + (long) (part * (double) (open - ruledOut))));
            double found = surplus(market, target);
            if (found > 0) {
                ruledOut = target;
                surplus = found;
            } else {
                open = target;
                deficit = -found;
            }
            effort += market.effort();
        }
        best.prove(PriceBound.of(problem.instance, ruledOut, prices[0], prices[1]));
        return effort + 2 * market.effort();
    }

    private static double surplus(PriceMarket market, long target) {
        return (double) (market.payments(target, (machine, cell, grains, jobs) -> {}) - market.total());
    }

    private static PriceMarket market(TwoSidedInstance problem, int cells) {
        double most = (double) Math.max(problem.work[0], problem.work[1]);
        return new PriceMarket(
                problem.instance, Math.max(1, (int) (cells * ((double) problem.work[0] / most))), Math.max(1, (int)
                        (cells * ((double) problem.work[1] / most))));
    }

    private static long[][] post(PriceMarket market, FluidPlan plan) {
        PriceCells[] cells = {market.cells(Machine.FIRST), market.cells(Machine.SECOND)};
        double scale = Double.MAX_VALUE;
        for (int side = 0; side < cells.length; side++) {
            double limit = Math.min(HIGHEST_PRICE, (double) cells[side].priceLimit() / 2);
            scale = Math.min(scale, limit / (double) cells[side].grain() / (plan.sides[side].dearest() + 1));
        }
        long[][] prices = new long[cells.length][];
        for (int side = 0; side < cells.length; side++) {
            double grain = (double) cells[side].grain();
            double width = (double) cells[side].width() * grain / plan.width;
            prices[side] = new long[cells[side].count()];
            long ceiling = Long.MAX_VALUE;
            for (int cell = 0; cell < prices[side].length; cell++) {
                ceiling = Math.min(ceiling, (long) (scale * grain * plan.sides[side].priceAt((cell + 0.5) * width)));
                prices[side][cell] = ceiling;
            }
            cells[side].setPrices(prices[side]);
        }
        return prices;
    }
}
