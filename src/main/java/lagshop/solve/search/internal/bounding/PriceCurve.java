package lagshop.solve.search.internal.bounding;

import java.util.Arrays;
import lagshop.bound.PriceCells;

/** One machine's falling prices while {@link PriceAscent} looks for them, kept as the drop after each cell. */
final class PriceCurve {
    private static final double MOMENTUM = 0.7;
    private static final double LONGEST_PUSH = 3;
    private static final double LEAST_DROP = 1e-7;
    private static final long HIGHEST_PRICE = 1L << 30;

    private final PriceCells cells;
    private final double[] drop;
    private final double[] push;
    private final double[] bought;
    private final long[] prices;

    /** Starts from a price that falls evenly with time. */
    PriceCurve(PriceCells cells) {
        this.cells = cells;
        drop = new double[cells.count()];
        push = new double[cells.count()];
        bought = new double[cells.count()];
        prices = new long[cells.count()];
        Arrays.fill(drop, (double) cells.width() * (double) cells.grain());
    }

    /** The same curve on narrower cells. */
    PriceCurve refined(PriceCells narrower) {
        PriceCurve curve = new PriceCurve(narrower);
        double ratio = (double) narrower.width() / (double) cells.width();
        Arrays.setAll(curve.drop, cell -> ratio * drop[Math.min(drop.length - 1, (int) ((cell + 0.5) * ratio))]);
        return curve;
    }

    double dearest() {
        double sum = 0;
        for (double value : drop) {
            sum += value;
        }
        return sum;
    }

    /** Rounds the prices to whole numbers, on a scale that both machines share, and sets them in the {@code PriceMarket}. */
    void post(double dearest, long limit) {
        double scale = (double) (Math.min(limit, HIGHEST_PRICE) - 1);
        double price = 0;
        for (int cell = drop.length - 1; cell >= 0; cell--) {
            drop[cell] /= dearest;
            price += drop[cell];
            prices[cell] = (long) (price * scale);
        }
        cells.setPrices(prices);
        Arrays.fill(bought, 0);
    }

    long[] prices() {
        return prices;
    }

    void buy(int lastCell, long grains, int jobs) {
        double left = (double) grains / (double) cells.width();
        for (int cell = lastCell - 1; cell >= 0 && left > 0; cell--, left--) {
            bought[cell] += Math.min(1, left) * jobs;
        }
    }

    /** Moves each drop with the work bought up to its cell, beyond what fits there. */
    void adjust(double rate) {
        double excess = 0;
        double variance = 0;
        for (int cell = 0; cell < drop.length; cell++) {
            excess += bought[cell] - 1;
            push[cell] = MOMENTUM * push[cell] + excess;
            variance += push[cell] * push[cell];
        }
        double spread = Math.sqrt(variance / drop.length) + 1e-9;
        for (int cell = 0; cell < drop.length; cell++) {
            double change = rate * Math.max(-LONGEST_PUSH, Math.min(LONGEST_PUSH, push[cell] / spread));
            drop[cell] = Math.max(LEAST_DROP, drop[cell] * MultiplicativeUpdate.factor(change));
        }
    }
}
