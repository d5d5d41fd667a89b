package lagshop.proof.internal;

import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.model.Machine;

/**
 * An upper limit on each operation's deadline, and the rules that lower them. A job's two deadlines add up to its
 * room, so each limit is also a floor under the other deadline. Each rule tells whether its conditions held.
 */
public final class Limits {
    final long[] room;
    final long[] length;
    final long[] limit;

    /** Bit s is set if a limit on side s has fallen since {@link Settling} last saw that side. */
    int unsettled;

    private final boolean hasPlaces;
    private boolean contradictory;

    public Limits(Instance instance, long target) {
        room = new long[instance.size()];
        length = new long[2 * room.length];
        limit = new long[2 * room.length];
        for (int job = 0; job < room.length; job++) {
            room[job] = Math.min(target - instance.delay(job), instance.total1() + instance.total2());
            length[2 * job] = instance.length(Machine.FIRST, job);
            length[2 * job + 1] = instance.length(Machine.SECOND, job);
            limit[2 * job] = instance.total1();
            limit[2 * job + 1] = instance.total2();
            deny(2 * job, length[2 * job] - 1);
            deny(2 * job + 1, length[2 * job + 1] - 1);
        }
        hasPlaces = instance.hasFixedTimes() && length[0] > 0 && length[1] > 0;
        unsettled = 0b11;
    }

    Limits(Limits other) {
        room = other.room;
        length = other.length;
        limit = other.limit.clone();
        unsettled = other.unsettled;
        hasPlaces = other.hasPlaces;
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
        lower(operation ^ 1, room[operation >> 1] - atMost - 1);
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
        long work = 0;
        for (int other = operation % 2; other < limit.length; other += 2) {
            work += other == operation || limit[other] <= time ? length[other] : 0;
        }
        if (work > time) {
            deny(operation, work - 1);
        }
        return work > time;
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
    boolean follows(int follower, int operation) {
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

    boolean usePrices(long[] drops) {
        if (!hasPlaces) {
            return false;
        }
        int jobs = room.length;
        long[][] price = new long[2][jobs + 2];
        long unpaid = 0;
        for (int side = 0; side < 2; side++) {
            for (int place = jobs; place >= 1; place--) {
                price[side][place] = price[side][place + 1] + drops[side * jobs + place - 1];
                unpaid += price[side][place];
            }
        }
        for (int job = 0; job < jobs; job++) {
            long earliest = room[job] - limit[2 * job + 1];
            long cheapest = Long.MAX_VALUE;
            for (long place = earliest / length[0]; place * length[0] <= limit[2 * job]; place++) {
                long otherPlace = (room[job] - Math.max(earliest, place * length[0])) / length[1];
                cheapest = Math.min(cheapest, price[0][(int) place] + price[1][(int) otherPlace]);
            }
            unpaid -= cheapest;
        }
        contradictory = unpaid < 0;
        return contradictory;
    }
}
