package lagshop.bench;

/** What one run of a solver reached, in ticks. */
record Reached(long makespan, long bound) {
    static final long NO_SCHEDULE = Long.MAX_VALUE;

    boolean optimal() {
        return makespan == bound;
    }

    double gapPercent() {
        return makespan == NO_SCHEDULE
                ? Double.POSITIVE_INFINITY
                : 100.0 * (double) (makespan - bound) / (double) bound;
    }

    boolean contradicts(Reached other) {
        return bound > other.makespan || other.bound > makespan;
    }

    @Override
    public String toString() {
        return (makespan == NO_SCHEDULE ? "none" : Long.toString(makespan)) + (optimal() ? " optimal" : " / " + bound);
    }
}
