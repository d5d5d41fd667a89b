package lagshop.proof.internal;

import lagshop.model.Instance;
import lagshop.model.Machine;

/**
 * An upper limit on each operation's deadline, and the four rules that lower them. A job's two deadlines add up to its
 * room, so each limit is also a floor under the other deadline. Each rule tells whether its conditions held.
 */
final class Limits {
    private final long[] room;
    private final long[] length;
    private final long[] limit;
    private final boolean hasPlaces;
    private boolean contradictory;

    Limits(Instance instance, long target) {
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
    }

    void resetTo(Limits other) {
        System.arraycopy(other.limit, 0, limit, 0, limit.length);
        contradictory = other.contradictory;
    }

    boolean contradictory() {
        return contradictory;
    }

    void lower(int operation, long atMost) {
        limit[operation] = Math.min(limit[operation], atMost);
        contradictory |= limit[operation] + limit[operation ^ 1] < room[operation / 2];
    }

    /** The operation's deadline is above this. */
    void deny(int operation, long atMost) {
        lower(operation ^ 1, room[operation / 2] - atMost - 1);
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
        int side = operation % 2;
        if (!(side == 0 ? leads(job, operation / 2) : leads(operation / 2, job))) {
            return false;
        }
        lower(2 * job + side, limit[operation] + Math.max(0, room[job] - room[operation / 2]));
        return true;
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
