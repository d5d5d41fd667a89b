package lagshop.solve.search.internal;

import java.util.List;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.bound.Witness;
import lagshop.model.Orders;
import lagshop.proof.Proof;
import org.jspecify.annotations.Nullable;

/** The best schedule and the best bounds so far, which all workers share. It measures each schedule itself. */
public final class Incumbent {
    /** Told the starting values, and then each improvement, in ticks. */
    public interface Listener {
        void improved(long makespan, long bound);
    }

    /** The orders, their makespan in ticks and the bounds, all as of one moment. */
    public record Snapshot(Orders orders, long makespan, Bounds bounds) {}

    private final TwoSidedInstance problem;
    private final Listener listener;
    private Orders orders;
    private Bounds bounds;
    private boolean closed;
    private volatile long makespan;
    private volatile long bound;
    private volatile int proofBytes;

    public Incumbent(TwoSidedInstance problem, Orders orders, Bounds bounds, Listener listener) {
        this.problem = problem;
        this.listener = listener;
        this.orders = orders;
        this.bounds = bounds;
        makespan = orders.makespan(problem.instance);
        bound = bounds.ticks();
        announce();
    }

    public long makespan() {
        return makespan;
    }

    public long bound() {
        return bound;
    }

    public boolean optimal() {
        return bound >= makespan;
    }

    /** A local search's target. With fine ticks, one just a tick below its makespan would make each gain negligible. */
    public long justBelow(long own) {
        return own - Math.max(1, Math.min((long) (problem.meanLength() / 100), (own - bound) / 8));
    }

    public synchronized Orders orders() {
        return orders;
    }

    /** Keeps a copy of the orders if they are the best yet, and tells whether they were. */
    public boolean offer(int[][] sides) {
        long offered = problem.makespan(sides);
        return offered < makespan && accept(TwoSidedInstance.orders(sides), offered);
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
    public void prove(Witness witness) {
        merge(new Bounds(List.of(Bound.of(problem.instance, witness)), 0));
    }

    /** Exhaustive search has found no schedule within the target. */
    public synchronized void ruleOut(long target, @Nullable Proof proof) {
        merge(new Bounds(bounds.witnessed(), target + 1, proof));
    }

    /** Asks the exhaustive searches that begin from now on for proofs of up to this size. */
    public void wantProofs(int maxBytes) {
        proofBytes = maxBytes;
    }

    /** 0 if no proof is wanted. */
    public int proofBytes() {
        return proofBytes;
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

    public synchronized Snapshot result() {
        return new Snapshot(orders, makespan, bounds);
    }

    /** The final result. A step that is still under way can no longer change it, or reach the listener. */
    public synchronized Snapshot close() {
        closed = true;
        return result();
    }
}
