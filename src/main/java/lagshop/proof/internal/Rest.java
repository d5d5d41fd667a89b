package lagshop.proof.internal;

import lagshop.model.Instance;

/** The jobs that the prefixes of one set leave, and what each prefix leaves for them. One thread's. */
public final class Rest {

    private final Instance instance;
    private final long target;
    private final Prefixes prefixes;
    private final int[] jobs;
    private final RestLimits limits;
    private final Settling settling;
    private final Places places;
    private final long[] deadline;
    private final long[] length;

    private final Loads loads;

    public Rest(Instance instance, long target, Prefixes prefixes) {
        this.instance = instance;
        this.target = target;
        this.prefixes = prefixes;
        jobs = new int[instance.size() - prefixes.length];
        long[] lengths = new long[2 * jobs.length];
        long[] work = new long[2];
        long[] onSide1 = new long[jobs.length];
        for (int job = 0, index = 0; index < jobs.length; job++) {
            if ((prefixes.set >> job & 1) == 0) {
                lengths[2 * index] = instance.p1(job);
                lengths[2 * index + 1] = instance.p2(job);
                work[0] += instance.p1(job);
                work[1] += instance.p2(job);
                onSide1[index] = instance.p2(job);
                jobs[index++] = job;
            }
        }
        loads = new Loads(onSide1);
        long[] rooms = new long[jobs.length];

        for (int index = 0; index < jobs.length; index++) {
            rooms[index] = Limits.room(instance, target, jobs[index]) - (instance.total1() - work[0]);
        }

        limits = new RestLimits(rooms, lengths, work);
        settling = Settling.byLoadAlone(jobs.length);
        places = new Places(limits);
        deadline = new long[prefixes.length];
        length = new long[prefixes.length];
    }

    public long largestLoad() {
        return loads.total;
    }

    public Profile profile(int prefix) {
        long head = 0;
        for (int place = 0; place < deadline.length; place++) {
            int job = prefixes.job(prefix, place);
            head += instance.p1(job);
            long due = Limits.room(instance, target, job) - head;
            int at = place;
            // By falling deadline: later jobs tend to be due earlier, and so need not move far.
            for (; at > 0 && deadline[at - 1] < due; at--) {
                deadline[at] = deadline[at - 1];
                length[at] = length[at - 1];
            }
            deadline[at] = due;
            length[at] = instance.p2(job);
        }
        return new Profile(deadline, length, loads);
    }

    /** Adds the prefix to those that go on, if any job may follow it. Returns false if it is a schedule within the target. */
    public boolean open(int prefix, Profile profile, Prefixes goingOn) {
        limits.reset(profile);
        places.count(limits, settling);
        if (limits.contradictory()) {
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
}
