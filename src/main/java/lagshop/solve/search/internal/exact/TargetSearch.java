package lagshop.solve.search.internal.exact;

/** An exhaustive search for a schedule within one target makespan, which can pause. */
public interface TargetSearch {
    enum Outcome {
        UNDECIDED,
        FOUND,
        IMPOSSIBLE,
        /** Going on would take too much memory. */
        ABANDONED
    }

    /** Begins a search that logs to its own proof. */
    @FunctionalInterface
    interface Start {
        TargetSearch at(long target, ProofLog log);
    }

    /** Searches on for about one {@code Worker.STEP_EFFORT}. */
    Outcome advance();

    /** The schedule, once it is {@link Outcome#FOUND}. */
    int[][] orders();
}
