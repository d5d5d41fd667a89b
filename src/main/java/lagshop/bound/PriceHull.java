package lagshop.bound;

import lagshop.proof.internal.CellPrices;

/**
 * Finds the cheapest pair of cells for many jobs with one room. An operation shorter than a cell pays its length times
 * that cell's price, so the cheapest pair lies on the lower convex hull of the pairs' prices.
 */
final class PriceHull {
    private final CellPrices first;
    private final CellPrices second;
    private final int[] cells;
    private final long[] prices1;
    private final long[] prices2;
    private long room = -1;
    private int size;

    PriceHull(CellPrices first, CellPrices second) {
        this.first = first;
        this.second = second;
        cells = new int[first.count()];
        prices1 = new long[first.count()];
        prices2 = new long[first.count()];
    }

    /** Machine 1's cell in the cheapest pair that fits the room and uses no first cell; 0 if there is no such pair. */
    int cheapest(long jobRoom, long grains1, long grains2) {
        if (jobRoom != room) {
            room = jobRoom;
            build();
        }
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (grains1 * (prices1[middle] - prices1[middle + 1]) > grains2 * (prices2[middle + 1] - prices2[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return size == 0 ? 0 : cells[low];
    }

    /** Along the hull, machine 1's price falls and machine 2's rises, ever more steeply. */
    private void build() {
        size = 0;
        int cell2 = second.count();
        for (int cell1 = 2; cell1 <= first.count(); cell1++) {
            long left = room - first.earliestEnd(cell1, 0);
            while (cell2 > 1 && second.earliestEnd(cell2, 0) > left) {
                cell2--;
            }
            if (cell2 < 2) {
                return;
            }
            long price1 = first.price(cell1);
            long price2 = second.price(cell2);
            if (size == 0 || price1 < prices1[size - 1]) {
                while (size > 1 && !lastStays(price1, price2)) {
                    size--;
                }
                cells[size] = cell1;
                prices1[size] = price1;
                prices2[size++] = price2;
            }
        }
    }

    private boolean lastStays(long price1, long price2) {
        return ProductSum.compare(
                        prices2[size - 1] - prices2[size - 2],
                        prices1[size - 1] - price1,
                        price2 - prices2[size - 1],
                        prices1[size - 2] - prices1[size - 1])
                < 0;
    }
}
