package lagshop.proof.internal;

import java.util.Arrays;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Machine;

/** One side's work in cells of equal width, which count from 1. Prices are per grain, the greatest common divisor of its operations. */
public final class CellPrices {
    private final long grain;
    private final long work;
    private final long width;
    private final long[] price;
    private final long[] priceUpTo;

    /** At most {@code wanted} cells, and fewer if fewer of that width cover the work. */
    CellPrices(Instance instance, Machine machine, int wanted) {
        long divisor = 0;
        for (int job = 0; job < instance.size() && divisor != 1; job++) {
            divisor = greatestCommonDivisor(instance.length(machine, job), divisor);
        }
        grain = Math.max(1, divisor);
        work = Math.max(1, (machine == Machine.FIRST ? instance.total1() : instance.total2()) / grain);
        width = (work + wanted - 1) / wanted;
        price = new long[cellOf(work) + 1];
        priceUpTo = new long[price.length];
    }

    private static long greatestCommonDivisor(long one, long other) {
        return other == 0 ? one : greatestCommonDivisor(other, one % other);
    }

    public int count() {
        return price.length - 1;
    }

    /** In grains. */
    public long width() {
        return width;
    }

    /** In ticks. */
    public long grain() {
        return grain;
    }

    /** The highest price per grain at which every sum still fits a long. */
    public long priceLimit() {
        return (1L << 60) / work;
    }

    /** Throws a {@link BadInputException} unless each cell has one, and they never rise. */
    public void setPrices(long[] prices) {
        if (prices.length != count()) {
            throw new BadInputException(
                    "The price bound gives " + prices.length + " prices for " + count() + " cells.");
        }
        for (int cell = 1; cell <= count(); cell++) {
            long ceiling = cell == 1 ? priceLimit() : price[cell - 1];
            price[cell] = prices[cell - 1];
            if (price[cell] < 0 || price[cell] > ceiling) {
                throw new BadInputException("The price bound's prices may not rise: price " + cell + " is "
                        + price[cell] + "; expected 0 to " + ceiling + ".");
            }
            priceUpTo[cell] = priceUpTo[cell - 1] + price[cell] * width;
        }
    }

    /** The same from the drop after each cell, where the last is to 0. */
    public void setDrops(long[] drops) {
        long[] prices = drops.clone();
        for (int cell = prices.length - 2; cell >= 0; cell--) {
            prices[cell] += prices[cell + 1];
        }
        setPrices(prices);
    }

    public long[] drops() {
        long[] drops = new long[count()];
        Arrays.setAll(drops, cell -> price[cell + 1] - (cell + 1 < drops.length ? price[cell + 2] : 0));
        return drops;
    }

    /** The price of all the machine's work. */
    public long total() {
        return priceUpTo[count()] - (count() * width - work) * price[count()];
    }

    public int cellOf(long grains) {
        return (int) ((grains + width - 1) / width);
    }

    /** The earliest time, in ticks, at which an operation of this many grains can end within the cell. */
    public long earliestEnd(int cell, long grains) {
        return Math.max(grains, (cell - 1) * width + 1) * grain;
    }

    /** The last cell in which an operation that fits within so many ticks can end within them. */
    public int lastCellBy(long ticks) {
        return ticks < grain ? 0 : (int) Math.min(count(), (ticks - grain) / (width * grain) + 1);
    }

    public long price(int cell) {
        return price[cell];
    }

    public long cost(int cell, long grains) {
        return grains < width ? grains * price[cell] : cost(cell, (int) (grains / width), grains % width);
    }

    /** The price of so many whole cells and further grains, up to the end of the cell: the least for any end in it. */
    long cost(int cell, int wholeCells, long furtherGrains) {
        return priceUpTo[cell] - priceUpTo[cell - wholeCells] + furtherGrains * price[cell - wholeCells];
    }
}
