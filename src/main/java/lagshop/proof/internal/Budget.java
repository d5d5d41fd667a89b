package lagshop.proof.internal;

/**
 * How long the jobs that a prefix leaves can wait in all, each weighted by its p2. Their rooms must hold their ends and
 * their waits, and no order brings the weighted sum of the ends below that of Smith's rule. One thread's.
 */
final class Budget {
    /** Times are cut to so many bits, so that their products fit a long. */
    private static final int BITS = 30;

    private final Limits limits;
    private final int jobs;
    private final int shift;
    private final long amount;
    private final long totalWeight;

    /** For each set of jobs, its load and its weight. Many sets of prefixes never need them. */
    private long[] load = new long[0];

    private long[] weight = load;

    // For each step of the profile, the jobs that must end within its slack, and those that cannot.
    private final int[] within;
    private final int[] beyond;

    private int[] byLimit = new int[0];

    /** How many sets of jobs it has tried. Nothing in a proof tells that beforehand. */
    long tries;

    /** The work is that of both machines, in the whole instance. */
    Budget(Limits limits, long work, int maxSteps) {
        this.limits = limits;
        jobs = limits.room.length;
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(work) - BITS);
        within = new int[maxSteps];
        beyond = new int[maxSteps];
        long left = 0;
        long tail = 0;
        for (int job = 0; job < jobs; job++) {
            tail += cut(job, 1);
            left += cut(job, 1) * ((Math.max(0, limits.room[job]) >> shift) - cut(job, 0) - tail);
            for (int other = 0; other < job; other++) {
                left -= Math.min(cut(job, 0) * cut(other, 1), cut(other, 0) * cut(job, 1));
            }
        }
        amount = left;
        totalWeight = tail;
    }

    private long cut(int job, int side) {
        return limits.length[2 * job + side] >> shift;
    }

    /** What would be left if the jobs filled every slack exactly. No order leaves more. */
    long mostLeft(Profile profile) {
        long left = amount;
        for (int step = 0; step < profile.steps(); step++) {
            left -= rise(profile, step) * (totalWeight - (profile.slack(step) >> shift));
        }
        return left;
    }

    private long rise(Profile profile, int step) {
        return (profile.work(step) >> shift) - (profile.work(step + 1) >> shift);
    }

    /** Whether some order of side 1 meets the limits and keeps to the budget. The limits must be settled. */
    boolean allowsAnOrder(Profile profile, Settling settling) {
        byLimit = settling.jobs(limits, 1);
        if (costOfOrderByLimit(profile) <= amount) {
            return true;
        }
        if (load.length == 0) {
            load = sums(0);
            weight = shift == 0 ? load : sums(shift);
        }
        for (int step = 0; step < profile.steps(); step++) {
            long slack = profile.slack(step);
            int must = 0;
            int cannot = 0;
            for (int job = 0; job < jobs; job++) {
                must |= (int) ((limits.limit[2 * job + 1] - slack - 1) >>> 63) << job;
                cannot |= (int) ((slack - limits.earliest(2 * job + 1)) >>> 63) << job;
            }
            within[step] = must;
            beyond[step] = cannot;
        }
        return fills(profile, 0, (1 << jobs) - 1, mostLeft(profile));
    }

    private long costOfOrderByLimit(Profile profile) {
        long cost = 0;
        long end = 0;
        for (int job : byLimit) {
            end += limits.length[2 * job + 1];
            cost += cut(job, 1) * ((profile.end(end) - end) >> shift);
        }
        return cost;
    }

    private long[] sums(int by) {
        long[] sums = new long[1 << jobs];
        for (int set = 1; set < sums.length; set++) {
            sums[set] = sums[set & set - 1] + (limits.length[2 * Integer.numberOfTrailingZeros(set) + 1] >> by);
        }
        return sums;
    }

    /**
     * An order's cost depends only on which jobs end within each slack. This chooses them for one step after another, from
     * those of the step before, and pays for what they leave of the slack.
     */
    private boolean fills(Profile profile, int step, int from, long left) {
        if (step == profile.steps()) {
            return left >= 0;
        }
        if (tries > ProofOutline.MAX_TRIES) {
            // The caller gives up too, and to allow an order is never wrong.
            return true;
        }
        if ((within[step] & ~from) != 0) {
            return false;
        }
        long slack = profile.slack(step);
        long rise = rise(profile, step);
        int free = from & ~within[step] & ~beyond[step];
        int some = 0;
        do {
            tries++;
            int set = within[step] | some;
            long after = left - rise * ((slack >> shift) - weight[set]);
            if ((after | slack - load[set]) >= 0 && othersMeetLimits(set) && fills(profile, step + 1, set, after)) {
                return true;
            }
            some = some - free & free;
        } while (some != 0);
        return false;
    }

    private boolean othersMeetLimits(int first) {
        long end = load[first];
        long late = 0;
        for (int job : byLimit) {
            long isOther = (first >> job & 1) - 1L;
            end += limits.length[2 * job + 1] & isOther;
            late |= limits.limit[2 * job + 1] - end & isOther;
        }
        return late >= 0;
    }
}
