package lagshop.bound;

import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Machine;

/**
 * One machine's work, cut into cells of equal width that each carry a price. Machine 1 counts from the start and machine
 * 2 from the end. The unit is the grain: the greatest common divisor of the machine's operations. Cells count from 1.
 */
public final class PriceCells {
    private final long grain;
    private final long work;
    private final long width;
    private final long[] price;
    private final long[] priceUpTo;

    /** At most {@code wanted} cells, and fewer if fewer of that width cover the work. */
    PriceCells(Instance instance, Machine machine, int wanted) {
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

    /** A cell's width in grains. */
    public long width() {
        return width;
    }

    /** A grain in ticks. */
    public long grain() {
        return grain;
    }

    /** The highest price per grain at which every sum still fits a long. */
    public long priceLimit() {
        return (1L << 60) / work;
    }

    /**
     * Sets the price per grain of each cell.
     *
     * @throws BadInputException unless there is one for each cell, and they fall or stay level from the limit down to 0
     */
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

    /** The price of all the machine's work. */
    long total() {
        return priceUpTo[count()] - (count() * width - work) * price[count()];
    }

    int cellOf(long grains) {
        return (int) ((grains + width - 1) / width);
    }

    /** The earliest time, in ticks, at which an operation of this many grains can end within the cell. */
    long earliestEnd(int cell, long grains) {
        return Math.max(grains, (cell - 1) * width + 1) * grain;
    }

    /** The last cell in which an operation that fits within so many ticks can end within them. */
    int lastCellBy(long ticks) {
        return ticks < grain ? 0 : (int) Math.min(count(), (ticks - grain) / (width * grain) + 1);
    }

    long price(int cell) {
        return price[cell];
    }

    long cost(int cell, long grains) {
        return grains < width ? grains * price[cell] : cost(cell, (int) (grains / width), grains % width);
    }

    /** The price of so many whole cells and further grains, up to the end of the cell: the least for any end in it. */
    long cost(int cell, int wholeCells, long furtherGrains) {
        return priceUpTo[cell] - priceUpTo[cell - wholeCells] + furtherGrains * price[cell - wholeCells];
    }
}
