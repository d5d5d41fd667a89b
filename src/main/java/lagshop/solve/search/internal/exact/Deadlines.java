package lagshop.solve.search.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lagshop.solve.search.internal.TwoSidedInstance;
import org.jspecify.annotations.Nullable;

/**
 * The state of a {@link DeadlineSearch}. A schedule meets the target exactly if each job's room (the target less its
 * delay) can be split into a deadline on each side, such that each side can meet its deadlines. This holds an upper
 * limit on every deadline, and the trail of changes that led there.
 *
 * <p>Operation 2·job + side is a job on one side. A <em>fact</em> says that an operation's deadline is at most some
 * limit. Its opposite is a fact about the job's other operation, since the two deadlines add up to the room.
 */
final class Deadlines {
    /** Why a limit fell. */
    sealed interface Reason permits Nogood, Overload, Lead, Chosen {}

    /** On the job's other side, the jobs due by this time leave no space for it. */
    record Overload(long time) implements Reason {}

    /** By {@link Dominance}, the deadline is at most that of the other operation plus the allowance. */
    record Lead(int operation, long allowance) implements Reason {}

    /** A branch, or a limit that holds from the start. */
    enum Chosen implements Reason {
        FREELY
    }

    /** One fall of a limit, and what {@link ConflictAnalysis} notes on it. */
    static final class Change {
        final int operation;
        final long limit;
        final int index;
        final int level;
        final Reason reason;
        final @Nullable Change previous;
        boolean blamed;

        /** The loosest limit that would still cause the conflict. */
        long needed;

        private Change(int operation, long limit, int index, int level, Reason reason, @Nullable Change previous) {
            this.operation = operation;
            this.limit = limit;
            this.index = index;
            this.level = level;
            this.reason = reason;
            this.previous = previous;
        }
    }

    final long[] room;
    final long[] limit;
    final List<Change> trail = new ArrayList<>();

    /** For each side, whether a limit changed since its load was last checked. */
    final boolean[] unchecked = {true, true};

    private final Change[] latest;
    private int level;

    Deadlines(TwoSidedInstance problem, long target) {
        room = new long[problem.size];
        limit = new long[2 * problem.size];
        latest = new Change[limit.length];
        Arrays.setAll(room, job -> Math.min(target - problem.delay[job], problem.work[0] + problem.work[1]));
        for (int operation = 0; operation < limit.length; operation++) {
            int side = side(operation);
            int job = job(operation);
            lower(operation, Math.min(problem.work[side], room[job] - problem.length[1 - side][job]), Chosen.FREELY);
        }
    }

    static int operation(int job, int side) {
        return 2 * job + side;
    }

    static int job(int operation) {
        return operation >> 1;
    }

    static int side(int operation) {
        return operation & 1;
    }

    static int other(int operation) {
        return operation ^ 1;
    }

    /** How many branches are open. */
    int level() {
        return level;
    }

    /** The least deadline that the operation can still get. */
    long earliest(int operation) {
        return room[job(operation)] - limit[other(operation)];
    }

    boolean holds(int operation, long atMost) {
        return limit[operation] <= atMost;
    }

    void lower(int operation, long atMost, Reason reason) {
        latest[operation] = new Change(operation, atMost, trail.size(), level, reason, latest[operation]);
        trail.add(latest[operation]);
        limit[operation] = atMost;
        unchecked[side(operation)] = true;
    }

    /** Records that the operation's deadline is above the given one. */
    void deny(int operation, long atMost, Reason reason) {
        lower(other(operation), room[job(operation)] - atMost - 1, reason);
    }

    void openBranch() {
        level++;
    }

    void undoTo(int keptLevel) {
        for (int index = trail.size() - 1; trail.get(index).level > keptLevel; index--) {
            Change undone = trail.remove(index);
            latest[undone.operation] = Objects.requireNonNull(undone.previous);
            limit[undone.operation] = latest[undone.operation].limit;
        }
        level = keptLevel;
        Arrays.fill(unchecked, true);
    }

    Change latest(int operation) {
        return latest[operation];
    }

    /** The change that first made a fact hold, which must hold now. */
    Change cause(int operation, long atMost) {
        Change change = latest[operation];
        while (change.previous != null && change.previous.limit <= atMost) {
            change = change.previous;
        }
        return change;
    }
}
