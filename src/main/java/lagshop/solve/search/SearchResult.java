package lagshop.solve.search;

import lagshop.bound.Bounds;
import lagshop.model.Orders;

/**
 * The best that a search has found.
 *
 * @param makespan of the orders, in ticks
 * @param bounds the witnessed bounds, and apart from them the one from exhaustive search
 */
public record SearchResult(Orders orders, long makespan, Bounds bounds) {
    public boolean optimal() {
        return makespan == bounds.ticks();
    }
}
