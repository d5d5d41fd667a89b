package lagshop.proof.internal;

/**
 * What the jobs of a prefix leave of side 1 for a load of other jobs. The masks stand in place of branches, which would
 * often be mispredicted.
 */
public final class Profile {
    /** Pairs of a slack and a work, both falling: a load above the slack has to wait for that work. */
    private final long[] pairs;

    private int size;

    /** From the prefix's operations on side 1 by falling deadline, and the load of all other jobs. */
    Profile(long[] deadline, long[] length, long largestLoad) {
        pairs = new long[2 * deadline.length];
        long work = 0;
        for (long own : length) {
            work += own;
        }
        long least = largestLoad;
        for (int at = 0; at < deadline.length; work -= length[at++]) {
            if (deadline[at] - work < least) {
                least = Math.max(-1, deadline[at] - work);
                pairs[size++] = least;
                pairs[size++] = work;
            }
        }
    }

    public int steps() {
        return size / 2;
    }

    public long slack(int step) {
        return pairs[2 * step];
    }

    public long work(int step) {
        return step < steps() ? pairs[2 * step + 1] : 0;
    }

    /** Whether no load waits longer here than in the other, so that whatever can follow that prefix can follow this one. */
    public boolean covers(Profile other) {
        int step = 0;
        for (int at = 0; at < size; at += 2) {
            while (step < other.steps() && other.slack(step) > pairs[at]) {
                step++;
            }
            if (other.work(step) < pairs[at + 1]) {
                return false;
            }
        }
        return true;
    }

    /** The earliest time by which the load can be due. */
    long end(long load) {
        long work = 0;
        for (int at = size - 2; at >= 0; at -= 2) {
            work += (pairs[at + 1] - work) & (pairs[at] - load) >> 63;
        }
        return load + work;
    }

    /** The largest load whose {@link #end} is at most the time. */
    long capacity(long time) {
        long load = time;
        for (int at = 0; at < size; at += 2) {
            long most = time - pairs[at + 1];
            most += (pairs[at] - most) & (most - pairs[at]) >> 63;
            load += (most - load) & (most - load) >> 63;
        }
        return load;
    }
}
