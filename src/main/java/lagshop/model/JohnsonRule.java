package lagshop.model;

/** Johnson's rule as a sort key. Its usual pairwise form is no valid comparator on jobs with p1 = p2. */
public final class JohnsonRule {
    private JohnsonRule() {}

    /** Rises through the jobs with p1 ≤ p2 by rising p1 + delay, then through the rest by falling p2 + delay. */
    public static long key(long p1, long p2, long delay) {
        return p1 <= p2 ? p1 + delay : 2 * Times.MAX_TOTAL_TICKS + 1 - (p2 + delay);
    }
}
