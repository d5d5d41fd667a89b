package lagshop.solve.search.internal;

import java.util.List;

/** One method of the search, cut into steps so that any number of threads can take turns at any number of methods. */
public interface Worker {
    /** The simple operations in a step: about a millisecond. Steps count work, never time, so that a run can repeat. */
    int STEP_EFFORT = 500_000;

    /** Does a step, and tells whether there is more to do. */
    boolean step();

    /** The simple operations that the last step took, where many jobs make that more than {@link #STEP_EFFORT}. */
    default long effort() {
        return STEP_EFFORT;
    }

    /** How much effort this worker should get while it makes progress, against a worker with share 1. */
    double share();

    /** Workers that start once this one has finished. */
    default List<Worker> successors() {
        return List.of();
    }
}
