package lagshop.proof.internal;

import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.model.Machine;

/**
 * An upper limit on each operation's deadline, and the rules that lower them. A job's two deadlines add up to its
 * room, so each limit is also a floor under the other deadline. Each rule tells whether its conditions held.
 */
public sealed class Limits permits RestLimits {
    static final int BOTH_SIDES = 0b11;

    final long[] room;
    final long[] length;
    final long[] limit;
    final long[] work;

    /** Bit s is set if a limit on side s has fallen since {@link Settling} last saw that side. */
    int unsettled;

    boolean contradictory;

    public Limits(Instance instance, long target) {
        this(new long[instance.size()], new long[2 * instance.size()], new long[] {instance.total1(), instance.total2()
        });
        for (int job = 0; job < room.length; job++) {
            room[job] = room(instance, target, job);
            length[2 * job] = instance.length(Machine.FIRST, job);
            length[2 * job + 1] = instance.length(Machine.SECOND, job);
            limit[2 * job] = Math.min(work[0], room[job] - length[2 * job + 1]);
            limit[2 * job + 1] = Math.min(work[1], room[job] - length[2 * job]);
            contradictory |= limit[2 * job] + limit[2 * job + 1] < room[job];
        }
    }

    Limits(long[] room, long[] length, long[] work) {
        this.room = room;
        this.length = length;
        this.work = work;
        limit = new long[length.length];
        unsettled = BOTH_SIDES;
    }

    static long room(Instance instance, long target, int job) {
        return Math.min(target - instance.delay(job), instance.total1() + instance.total2());
    }

    Limits(Limits other) {
        room = other.room;
        length = other.length;
        limit = other.limit.clone();
        unsettled = other.unsettled;
        work = other.work;
        contradictory = other.contradictory;
    }

    public long room(int job) {
        return room[job];
    }

    public long of(int operation) {
        return limit[operation];
    }

    /** The least deadline that the operation can still get. */
    public long earliest(int operation) {
        return room[operation >> 1] - limit[operation ^ 1];
    }

    /** One fact for each limit. */
    public Facts facts() {
        return new Facts(IntStream.range(0, limit.length).toArray(), limit.clone());
    }

    public boolean contradictory() {
        return contradictory;
    }

    public void lower(int operation, long atMost) {
        if (atMost < limit[operation]) {
            limit[operation] = atMost;
            unsettled |= 1 << (operation & 1);
            contradictory |= atMost < earliest(operation);
        }
    }

    /** The operation's deadline is above this. */
    void deny(int operation, long atMost) {
        lower(operation ^ 1, across(operation, atMost + 1));
    }

    /** The latest deadline that is left for the job's other operation, if this one's is no earlier than the time. */
    long across(int operation, long time) {
        return room[operation >> 1] - time;
    }

    /** How much other work side 1 must do before it ends this load. */
    long waitOnSide1(long load) {
        return 0;
    }

    boolean useNogood(Facts facts) {
        int open = -1;
        for (int fact = 0; fact < facts.size(); fact++) {
            if (limit[facts.operations()[fact]] > facts.limits()[fact]) {
                if (open >= 0) {
                    return false;
                }
                open = fact;
            }
        }
        if (open < 0) {
            contradictory = true;
        } else {
            deny(facts.operations()[open], facts.limits()[open]);
        }
        return true;
    }

    boolean useLoad(int operation, long time) {
        long due = 0;
        for (int other = operation % 2; other < limit.length; other += 2) {
            due += other == operation || limit[other] <= time ? length[other] : 0;
        }
        if (due > time) {
            deny(operation, due - 1);
        }
        return due > time;
    }

    boolean useLead(int operation, int job) {
        int follower = 2 * job + operation % 2;
        if (!follows(follower, operation)) {
            return false;
        }
        follow(follower, operation);
        return true;
    }

    /** Whether dominance ties one operation's deadline to that of another on its side. */
    public boolean follows(int follower, int operation) {
        return operation % 2 == 0 ? leads(follower / 2, operation / 2) : leads(operation / 2, follower / 2);
    }

    void follow(int follower, int operation) {
        lower(follower, limit[operation] + Math.max(0, room[follower >> 1] - room[operation >> 1]));
    }

    private boolean leads(int one, int other) {
        long shorter = length[2 * other] - length[2 * one];
        long longer = length[2 * one + 1] - length[2 * other + 1];
        long extraRoom = room[other] - room[one];
        return shorter >= Math.max(0, extraRoom)
                && longer >= Math.max(0, -extraRoom)
                && (shorter + longer > 0 || one < other);
    }
}
