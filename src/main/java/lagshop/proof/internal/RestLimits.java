package lagshop.proof.internal;

/**
 * Limits on the jobs that a prefix leaves, where each side counts only their work. A room then no longer divides evenly, so
 * each operation keeps its own floor.
 */
final class RestLimits extends Limits {
    private final long[] floor;
    private Profile profile = new Profile(new long[0], new long[0], 0);

    /** The rooms are what is left of them once machine 1 has done the prefix. */
    RestLimits(long[] room, long[] length, long[] work) {
        super(room, length, work);
        floor = new long[length.length];
    }

    /** Starts afresh, for another prefix of the same set. */
    void reset(Profile after) {
        profile = after;
        unsettled = BOTH_SIDES;
        contradictory = after.end(0) > 0;
        for (int operation = 0; operation < length.length; operation++) {
            floor[operation] = length[operation];
            limit[operation ^ 1] = across(operation, length[operation]);
            contradictory |= limit[operation ^ 1] < length[operation ^ 1];
        }
    }

    @Override
    public long earliest(int operation) {
        return floor[operation];
    }

    @Override
    void deny(int operation, long atMost) {
        if (atMost >= floor[operation]) {
            floor[operation] = atMost + 1;
            contradictory |= atMost >= limit[operation];
            super.deny(operation, atMost);
        }
    }

    @Override
    long waitOnSide1(long load) {
        return profile.end(load) - load;
    }

    @Override
    long across(int operation, long time) {
        long whole = room[operation >> 1];
        return (operation & 1) == 0 ? profile.capacity(whole - time) : whole - profile.end(time);
    }
}
