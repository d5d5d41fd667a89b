package lagshop.solve.search;

/** Hears of a search's progress. Calls come one at a time, on the search's threads, and hold it up: keep them short. */
@FunctionalInterface
public interface SearchListener {
    /** Called with the starting values, then whenever either gets better. Both are in ticks. */
    void improved(long makespan, long bound);
}
