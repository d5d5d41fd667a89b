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

    private final long[][] price;
    private final long[] least;

    /** For limits with the same instance as these. One thread's. */
    public Places(Limits limits) {
        jobs = limits.room.length;
        length = limits.length;
        Arrays.setAll(byFallingLength, side -> Ordering.falling(jobs, job -> length[2 * job + side]));
        unplaced = new int[jobs];
        end = new long[2][jobs + 1];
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
                price[1][place] = -limits.timeOnSide1(end[1][place]);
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

            long first = firstAffordableEnd(limits, 2 * job, least[job] + spare);
            long second = firstAffordableEnd(limits, 2 * job + 1, least[job] + spare);
            changed |= first > limits.earliest(2 * job) || second > limits.earliest(2 * job + 1);
            limits.deny(2 * job, first - 1);
            limits.deny(2 * job + 1, second - 1);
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
            long cheapest = Long.MAX_VALUE;
            int other = lastPlace(operation + 1, limits.limit[operation + 1]);
            for (int place = Math.max(1, lastPlace(operation, limits.earliest(operation))); place <= jobs; place++) {
                long head = end(operation, place);
                if (head > limits.limit[operation]) {
                    break;
                }
                other = lastPlaceUpTo(other, operation + 1, limits.across(operation, head));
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
    private long firstAffordableEnd(Limits limits, int operation, long budget) {
        int side = operation & 1;
        int other = lastPlace(operation ^ 1, limits.limit[operation ^ 1]);
        for (int place = Math.max(1, lastPlace(operation, limits.earliest(operation))); ; place++) {
            other = lastPlaceUpTo(other, operation ^ 1, limits.across(operation, end(operation, place)));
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
        return lastPlaceUpTo(Loads.lastUpTo(end[operation & 1], time), operation, time);
    }

    private int lastPlaceUpTo(int latest, int operation, long time) {
        int place = latest;
        while (place > 0 && end(operation, place) > time) {
            place--;
        }
        return place;
    }
}
