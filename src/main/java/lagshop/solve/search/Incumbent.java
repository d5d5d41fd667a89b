package lagshop.solve.search;

import java.util.List;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.bound.Witness;
import lagshop.model.Orders;

/** The best schedule and the best bounds so far, which all workers share. It measures each schedule itself. */
final class Incumbent {
    private final Shop shop;
    private final SearchListener listener;
    private Orders orders;
    private Bounds bounds;
    private boolean closed;
    private volatile long makespan;
    private volatile long bound;

    Incumbent(Shop shop, Orders orders, Bounds bounds, SearchListener listener) {
        this.shop = shop;
        this.listener = listener;
        this.orders = orders;
        this.bounds = bounds;
        makespan = orders.makespan(shop.instance);
        bound = bounds.ticks();
        announce();
    }

    long makespan() {
        return makespan;
    }

    long bound() {
        return bound;
    }

    boolean optimal() {
        return bound >= makespan;
    }

    synchronized Orders orders() {
        return orders;
    }

    /** Keeps a copy of the orders if they are the best yet, and tells whether they were. */
    boolean offer(int[][] sides) {
        long offered = shop.makespan(sides);
        return offered < makespan && accept(Shop.orders(sides), offered);
    }

    private synchronized boolean accept(Orders better, long offered) {
        if (closed || offered >= makespan) {
            return false;
        }
        orders = better;
        makespan = offered;
        announce();
        return true;
    }

    /** Evaluates the witness exactly, and keeps it if it is the best of its kind. */
    void prove(Witness witness) {
        merge(new Bounds(List.of(Bound.of(shop.instance, witness)), 0));
    }

    /** Exhaustive search has found no schedule within the target. */
    synchronized void ruleOut(long target) {
        merge(new Bounds(bounds.witnessed(), target + 1));
    }

    private synchronized void merge(Bounds found) {
        if (closed) {
            return;
        }
        bounds = bounds.merge(found);
        if (bounds.ticks() > bound) {
            bound = bounds.ticks();
            announce();
        }
    }

    private void announce() {
        if (bound > makespan) {
            throw new IllegalStateException("A lower bound of " + bound + " ticks is above a makespan of " + makespan);
        }
        listener.improved(makespan, bound);
    }

    synchronized SearchResult result() {
        return new SearchResult(orders, makespan, bounds);
    }

    /** The final result. A step that is still under way can no longer change it, or reach the listener. */
    synchronized SearchResult close() {
        closed = true;
        return result();
    }
}
