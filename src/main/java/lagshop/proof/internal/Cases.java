package lagshop.proof.internal;

import java.util.ArrayDeque;
import java.util.Deque;

/** The cases that splits have opened and no contradiction has closed: the current one, and those that wait. */
public final class Cases {
    private final Settling settling;
    private final Deque<Limits> waiting = new ArrayDeque<>();
    private Limits current;

    /** The limits become the first case, and change with it. */
    public Cases(Limits first, Settling settling) {
        this.settling = settling;
        current = first;
    }

    public Limits current() {
        return current;
    }

    public int waiting() {
        return waiting.size();
    }

    /** Goes on with the case that the operation is due by the limit. The case that it is not waits. */
    public void split(int operation, long atMost) {
        Limits denied = new Limits(current);
        denied.deny(operation, atMost);
        waiting.push(denied);
        current.lower(operation, atMost);
        settling.settle(current);
    }

    /** Passes over the cases that have a contradiction, newest first. Tells whether one is left. */
    public boolean anyOpen() {
        while (current.contradictory() && !waiting.isEmpty()) {
            current = waiting.pop();
            settling.settle(current);
        }
        return !current.contradictory();
    }

    /** Takes out the case that has waited longest, settled. */
    public Limits takeOldest() {
        Limits oldest = waiting.removeLast();
        settling.settle(oldest);
        return oldest;
    }
}
