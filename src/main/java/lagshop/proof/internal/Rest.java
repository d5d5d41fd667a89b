package lagshop.proof.internal;

import java.util.Arrays;
import lagshop.model.Instance;

/** The jobs that the prefixes of one set leave, and what each prefix leaves for them. One thread's. */
public final class Rest {
    /** A job's number takes so many bits below its deadline, so that one sort orders both. */
    private static final int JOB_BITS = 5;

    private final Prefixes prefixes;
    private final Limits whole;
    private final int[] jobs;
    private final RestLimits limits;
    private final Settling settling;
    private final Budget budget;
    private final Places places;
    private final long[] deadline;
    private final long[] length;

    public Rest(Instance instance, long target, Prefixes prefixes) {
        this.prefixes = prefixes;
        whole = new Limits(instance, target);
        jobs = new int[instance.size() - prefixes.length];
        long[] lengths = new long[2 * jobs.length];
        long[] work = new long[2];
        for (int job = 0, index = 0; index < jobs.length; job++) {
            if ((prefixes.set >> job & 1) == 0) {
                lengths[2 * index] = instance.p1(job);
                lengths[2 * index + 1] = instance.p2(job);
                work[0] += instance.p1(job);
                work[1] += instance.p2(job);
                jobs[index++] = job;
            }
        }
        long[] rooms = new long[jobs.length];
        Arrays.setAll(rooms, index -> whole.room[jobs[index]] - (instance.total1() - work[0]));
        limits = new RestLimits(rooms, lengths, work);
        settling = Settling.byLoadAlone(jobs.length);
        budget = new Budget(limits, instance.total1() + instance.total2(), prefixes.length);
        places = new Places(limits);
        deadline = new long[prefixes.length];
        length = new long[prefixes.length];
    }

    public long largestLoad() {
        return limits.work[1];
    }

    /** The work of the budget tests so far. */
    public long tries() {
        return budget.tries;
    }

    public Profile profile(int prefix) {
        long head = 0;
        for (int place = 0; place < deadline.length; place++) {
            int job = prefixes.job(prefix, place);
            head += whole.length[2 * job];
            long key = (whole.room[job] - head) << JOB_BITS | job;
            // By falling deadline, and with masks in place of branches, which would often be mispredicted.
            for (int at = 0; at < place; at++) {
                long excess = key - deadline[at];
                excess &= ~excess >> 63;
                deadline[at] += excess;
                key -= excess;
            }
            deadline[place] = key;
        }
        for (int at = 0; at < deadline.length; at++) {
            length[at] = whole.length[2 * ((int) deadline[at] & (1 << JOB_BITS) - 1) + 1];
            deadline[at] >>= JOB_BITS;
        }
        return new Profile(deadline, length, largestLoad());
    }

    /** Adds the prefix to those that go on, if any job may follow it. Returns false if it is a schedule within the target. */
    public boolean open(int prefix, Profile profile, Prefixes goingOn) {
        if (!mayBeCompleted(profile)) {
            return true;
        }
        int next = 0;
        for (int index = 0; index < jobs.length; index++) {
            next |= limits.earliest(2 * index) == limits.length[2 * index] ? 1 << jobs[index] : 0;
        }
        if (next != 0) {
            goingOn.add(prefixes, prefix, next);
        }
        return jobs.length > 0;
    }

    private boolean mayBeCompleted(Profile profile) {
        if (budget.mostLeft(profile) < 0) {
            return false;
        }
        limits.reset(profile);
        settling.settle(limits);
        if (limits.contradictory() || !budget.allowsAnOrder(profile, settling)) {
            return false;
        }
        places.count(limits, settling);
        return !limits.contradictory();
    }
}
