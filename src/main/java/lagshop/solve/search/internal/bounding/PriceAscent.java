package lagshop.solve.search.internal.bounding;

import java.util.Arrays;
import java.util.List;
import lagshop.bound.PriceBound;
import lagshop.bound.PriceMarket;
import lagshop.model.Machine;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Looks for prices that rule out a target above the bound. Wherever the jobs buy more work up to a cell than fits there,
 * the drop in price after that cell grows. A failed attempt lowers the target, or else doubles the number of cells.
 */
public final class PriceAscent implements Worker {
    private static final int FIRST_CELLS = 128;
    private static final int UPDATES_PER_ATTEMPT = 300;
    private static final long MAX_EFFORT = 5_000_000;
    private static final double FIRST_RATE = 0.15;
    private static final double LAST_RATE = 0.01;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final double share;
    private int cells = FIRST_CELLS;
    private @Nullable PriceMarket market;
    private List<PriceCurve> curves = List.of();
    private long stride;
    private int update;

    public PriceAscent(TwoSidedInstance problem, Incumbent best, double share) {
        this.share = share;
        this.problem = problem;
        this.best = best;
    }

    @Override
    public boolean step() {
        if (market == null) {
            return openMarket();
        }
        if (best.makespan() - best.bound() < blur(market) / 4) {
            return refine(market);
        }
        long target = best.bound() + Math.min(stride, (best.makespan() - best.bound()) / 2);
        for (long effort = 0;
                effort < STEP_EFFORT && update < UPDATES_PER_ATTEMPT;
                effort += market.effort() + 20L * cells) {
            if (rulesOut(market, target)) {
                best.prove(PriceBound.of(
                        problem.instance,
                        furthest(market, target),
                        curves.get(0).prices(),
                        curves.get(1).prices()));
                update /= 2;
                return true;
            }
            double rate = FIRST_RATE * StrictMath.pow(LAST_RATE / FIRST_RATE, (double) update++ / UPDATES_PER_ATTEMPT);
            curves.forEach(curve -> curve.adjust(rate));
        }
        return update < UPDATES_PER_ATTEMPT || retreat(market, target - best.bound());
    }

    private boolean rulesOut(PriceMarket open, long target) {
        double dearest = Math.max(curves.get(0).dearest(), curves.get(1).dearest());
        long limit = Math.min(
                open.cells(Machine.FIRST).priceLimit(),
                open.cells(Machine.SECOND).priceLimit());
        curves.forEach(curve -> curve.post(dearest, limit));
        return open.payments(
                        target,
                        (machine, cell, grains, jobs) ->
                                curves.get(machine.number() - 1).buy(cell, grains, jobs))
                > open.total();
    }

    /** The highest target that the same prices rule out. */
    private long furthest(PriceMarket open, long ruledOut) {
        long reach = ruledOut;
        for (long jump = 1; jump > 0; ) {
            boolean further = open.rulesOut(reach + jump);
            reach += further ? jump : 0;
            jump = further ? 2 * jump : jump / 4;
        }
        return reach;
    }

    private boolean retreat(PriceMarket open, long failedStride) {
        update = 0;
        if (failedStride > blur(open) / 4) {
            stride = failedStride / 4;
            return true;
        }
        return refine(open);
    }

    /** By how many ticks rounding to whole cells can understate a placement's path. */
    private static long blur(PriceMarket open) {
        return Arrays.stream(Machine.values())
                .map(open::cells)
                .mapToLong(side -> (side.width() - 1) * side.grain())
                .sum();
    }

    private boolean refine(PriceMarket open) {
        cells *= 2;
        update = 0;
        return blur(open) > 0 && cells <= PriceMarket.MAX_CELLS && openMarket();
    }

    private boolean openMarket() {
        PriceMarket opened = new PriceMarket(problem.instance, cells, cells);
        List<PriceCurve> coarser = curves;
        curves = Arrays.stream(Machine.values())
                .map(machine -> coarser.isEmpty()
                        ? new PriceCurve(opened.cells(machine))
                        : coarser.get(machine.number() - 1).refined(opened.cells(machine)))
                .toList();
        market = opened;
        stride = (best.makespan() - best.bound()) / 8;
        return opened.effort() <= MAX_EFFORT;
    }

    @Override
    public double share() {
        return market == null ? share : share * Math.min(1, (double) STEP_EFFORT / (double) market.effort());
    }
}
