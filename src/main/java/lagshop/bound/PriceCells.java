package lagshop.bound;

import lagshop.model.BadInputException;
import lagshop.proof.internal.CellPrices;

/**
 * One machine's work, cut into cells of equal width that each carry a price. Machine 1 counts from the start and machine
 * 2 from the end. The unit is the grain: the greatest common divisor of the machine's operations.
 */
public final class PriceCells {
    private final CellPrices cells;

    PriceCells(CellPrices cells) {
        this.cells = cells;
    }

    public int count() {
        return cells.count();
    }

    /** A cell's width in grains. */
    public long width() {
        return cells.width();
    }

    /** A grain in ticks. */
    public long grain() {
        return cells.grain();
    }

    /** The highest price per grain at which every sum still fits a long. */
    public long priceLimit() {
        return cells.priceLimit();
    }

    /**
     * Sets the price per grain of each cell.
     *
     * @throws BadInputException unless there is one for each cell, and they fall or stay level from the limit down to 0
     */
    public void setPrices(long[] prices) {
        cells.setPrices(prices);
    }
}
