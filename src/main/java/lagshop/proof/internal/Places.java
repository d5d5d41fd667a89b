package lagshop.proof.internal;

import java.util.Arrays;
import lagshop.model.Ordering;

/** The price rule: each job takes a place in each side's order, and together they can pay no more than all places cost. */
public final class Places {
    private final int jobs;
    private final long[] length;
    private final int[][] byFallingLength = new int[2][];
    private final int[] unplaced;

    /** For each side, the earliest that each place can end. Places count from 1. */
    private final long[][] end;

    /** For each side, how long each place waits for a prefix, if there is one. */
    private final long[][] wait;

    // For each operation, the places worth trying.
    private final int[] first;
    private final int[] last;

    private final long[][] price;
    private final long[] least;

    /** For limits with the same instance as these. One thread's. */
    public Places(Limits limits) {
        jobs = limits.room.length;
        length = limits.length;
        Arrays.setAll(byFallingLength, side -> Ordering.falling(jobs, job -> length[2 * job + side]));
        unplaced = new int[jobs];
        end = new long[2][jobs + 1];
        wait = new long[2][jobs + 1];
        first = new int[2 * jobs];
        last = new int[2 * jobs];
        least = new long[jobs];
        price = new long[2][jobs + 2];
    }

    /** The count rule: between two settlings, each place costs minus its earliest end. Tells whether the prices changed anything. */
    public boolean count(Limits limits, Settling settling) {
        settling.settle(limits);
        boolean changed = false;
        if (!limits.contradictory() && fillFromTheEnd(limits)) {
            for (int place = 1; place <= jobs; place++) {
                price[0][place] = -end[0][place];
                wait[1][place] = limits.waitOnSide1(end[1][place]);
                price[1][place] = -end[1][place] - wait[1][place];
            }
            changed = apply(limits);
        }
        settling.settle(limits);
        return changed;
    }

    void price(Limits limits, long[] drops) {
        for (int side = 0; side < 2; side++) {
            for (int place = jobs; place >= 1; place--) {
                price[side][place] = price[side][place + 1] + drops[side * jobs + place - 1];
            }
        }
        if (fillFromTheEnd(limits)) {
            apply(limits);
        }
    }

    private boolean apply(Limits limits) {
        long spare = spare(limits);
        if (spare < 0) {
            limits.contradictory = true;
            return true;
        }
        boolean changed = false;
        for (int job = 0; job < jobs; job++) {
            long head = firstAffordableEnd(2 * job, limits.room[job], least[job] + spare);
            long tail = firstAffordableEnd(2 * job + 1, limits.room[job], least[job] + spare);
            changed |= head > limits.earliest(2 * job) || tail > limits.earliest(2 * job + 1);
            limits.deny(2 * job, head - 1);
            limits.deny(2 * job + 1, tail - 1);
        }
        return changed;
    }

    private boolean fillFromTheEnd(Limits limits) {
        limits.contradictory = !fillFromTheEnd(limits, 0) || !fillFromTheEnd(limits, 1);
        return !limits.contradictory;
    }

    /** Gives each place, from the last, the longest operation that may end there. False if at some place none may. */
    private boolean fillFromTheEnd(Limits limits, int side) {
        System.arraycopy(byFallingLength[side], 0, unplaced, 0, jobs);
        long time = limits.work[side];
        for (int placed = 0; placed < jobs; placed++) {
            end[side][jobs - placed] = time;
            int job = unplaced[placed];
            for (int next = placed + 1; limits.limit[2 * job + side] < time; next++) {
                if (next == jobs) {
                    return false;
                }
                int passed = job;
                job = unplaced[next];
                unplaced[next] = passed;
            }
            time -= length[2 * job + side];
        }
        return true;
    }

    /** The price of all places less the jobs' least payments; negative also if a job fits no places. */
    private long spare(Limits limits) {
        long spare = 0;
        for (int job = 0; job < jobs; job++) {
            int operation = 2 * job;
            findRange(limits, operation);
            findRange(limits, operation + 1);
            long cheapest = Long.MAX_VALUE;
            int other = last[operation + 1];
            for (int place = first[operation]; place <= last[operation]; place++) {
                other = lastPlaceBeside(operation, place, other, limits.room[job]);
                if (other > 0) {
                    cheapest = Math.min(cheapest, price[0][place] + price[1][other]);
                }
            }
            if (cheapest == Long.MAX_VALUE) {
                return -1;
            }
            least[job] = cheapest;
            spare += price[0][job + 1] + price[1][job + 1] - cheapest;
        }
        return spare;
    }

    /** The places before the one for the earliest deadline cost more, and leave the other side nothing more. */
    private void findRange(Limits limits, int operation) {
        first[operation] = Math.max(1, lastPlace(operation, limits.earliest(operation)));
        last[operation] = lastPlace(operation, limits.limit[operation]);
    }

    private long firstAffordableEnd(int operation, long room, long budget) {
        int side = operation & 1;
        int other = last[operation ^ 1];
        for (int place = first[operation]; ; place++) {
            other = lastPlaceBeside(operation, place, other, room);
            if (price[side][place] + price[1 - side][other] <= budget) {
                return end(operation, place);
            }
        }
    }

    private long end(int operation, int place) {
        long[] ends = end[operation & 1];
        return Math.max(ends[place], ends[place - 1] + length[operation]);
    }

    /** The last place in which the operation can end by the time, or 0. */
    private int lastPlace(int operation, long time) {
        long[] ends = end[operation & 1];
        int place = 0;
        for (int left = ends.length; left > 1; left -= left >> 1) {
            // A binary search, with a mask in place of a branch that would be mispredicted half the time.
            place += (left >> 1) & (int) ((ends[place + (left >> 1)] - time - 1) >> 63);
        }
        while (place > 0 && end(operation, place) > time) {
            place--;
        }
        return place;
    }

    /** The last place up to the latest that the job's other operation can take beside this one's, or 0. */
    private int lastPlaceBeside(int operation, int place, int latest, long room) {
        int side = operation & 1;
        long left = room - end(operation, place) - wait[side][place];
        int other = latest;
        while (other > 0 && end(operation ^ 1, other) + wait[1 - side][other] > left) {
            other--;
        }
        return other;
    }
}
