package lagshop.solve.search.internal.exact;

import java.util.Optional;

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

    /** A search that another thread can advance towards the same outcome, with the same log. Any thread may ask. */
    default Optional<TargetSearch> partner() {
        return Optional.empty();
    }

    /** The schedule, once it is {@link Outcome#FOUND}. */
    int[][] orders();
}
