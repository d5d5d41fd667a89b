package lagshop.solve.search.internal.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import lagshop.proof.internal.Limits;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.exact.Deadlines.Change;

/**
 * Job i <em>leads</em> job j if it is no longer on side 0 and no shorter on side 1, both with and without its delay.
 * Were j before i on side 0 and after it on side 1, swapping them on both would lengthen no path beyond the target. So
 * i's deadline on side 0 need not exceed j's, and j's on side 1 need not exceed i's, by more than its extra room.
 * Identical jobs lead by index, which breaks their symmetry. docs/proof-format.md has the proof.
 */
final class Dominance {
    /** With more jobs, the pairs cost more than they save. */
    private static final int MAX_JOBS = 200;

    private final Deadlines deadlines;

    /** For each operation, the jobs whose deadlines on that side follow its own down. */
    private final int[][] followers;

    Dominance(TwoSidedInstance problem, long target, Deadlines deadlines) {
        Limits limits = new Limits(problem.instance, target);
        this.deadlines = deadlines;
        followers = new int[deadlines.limit.length][];
        int candidates = problem.size <= MAX_JOBS ? problem.size : 0;
        Arrays.setAll(
                followers,
                operation -> IntStream.range(0, candidates)
                        .filter(job -> limits.follows(Deadlines.operation(job, Deadlines.side(operation)), operation))
                        .toArray());
    }

    /** Draws the consequences of a change. Returns an operation that cannot follow it down, or else −1. */
    int propagate(Change change) {
        for (int job : followers[change.operation]) {
            int operation = Deadlines.operation(job, Deadlines.side(change.operation));
            long allowance = allowance(change.operation, operation);
            if (deadlines.earliest(operation) > change.limit + allowance) {
                return operation;
            }
            if (!deadlines.holds(operation, change.limit + allowance)) {
                deadlines.lower(operation, change.limit + allowance, new Deadlines.Lead(change.operation, allowance));
            }
        }
        return -1;
    }

    /** By how much the follower's deadline may exceed the other's. */
    long allowance(int operation, int follower) {
        return Math.max(0, deadlines.room[Deadlines.job(follower)] - deadlines.room[Deadlines.job(operation)]);
    }
}
