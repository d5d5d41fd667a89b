package lagshop.proof.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Applies the lead and load rules until no limit falls. The result does not depend on their order. */
public final class Settling {
    /** For each side, pairs of a follower and the operation that it follows. */
    private final int[][] leads;

    /** For each side, the operations by rising limit. Few limits change between calls, so it stays nearly sorted. */
    private final int[][] order;

    private final long[] due;
    private final long[] load;

    private Settling(int jobs, int[][] leads) {
        this.leads = leads;
        order = new int[2][jobs];
        Arrays.setAll(order[0], job -> 2 * job);
        Arrays.setAll(order[1], job -> 2 * job + 1);
        due = new long[jobs];
        load = new long[jobs];
    }

    /** For limits with the same instance and target as these. */
    public static Settling of(Limits limits) {
        return new Settling(limits.room.length, new int[][] {leads(limits, 0), leads(limits, 1)});
    }

    /** Dominance may rule out every schedule near a given one, so a local search does without it. */
    public static Settling byLoadAlone(int jobs) {
        return new Settling(jobs, new int[2][0]);
    }

    private static int[] leads(Limits limits, int side) {
        IntStream.Builder pairs = IntStream.builder();
        for (int follower = side; follower < limits.limit.length; follower += 2) {
            for (int operation = side; operation < limits.limit.length; operation += 2) {
                if (limits.follows(follower, operation)) {
                    pairs.add(follower).add(operation);
                }
            }
        }
        return pairs.build().toArray();
    }

    public void settle(Limits limits) {
        while (limits.unsettled != 0 && !limits.contradictory()) {
            int side = Integer.numberOfTrailingZeros(limits.unsettled);
            // Leading is transitive, so one pass is enough. The loads then lower only the other side's limits.
            int[] pairs = leads[side];
            for (int pair = 0; pair < pairs.length; pair += 2) {
                limits.follow(pairs[pair], pairs[pair + 1]);
            }
            limits.unsettled &= ~(1 << side);
            useLoads(limits, sorted(limits, side));
        }
    }

    /** The jobs in the order that meets a side's limits, if any does. */
    public int[] jobs(Limits limits, int side) {
        int[] jobs = sorted(limits, side).clone();
        for (int place = 0; place < jobs.length; place++) {
            jobs[place] >>= 1;
        }
        return jobs;
    }

    private int[] sorted(Limits limits, int side) {
        int[] operations = order[side];
        for (int next = 0; next < operations.length; next++) {
            int operation = operations[next];
            long limit = limits.limit[operation];
            int place = next;
            for (; place > 0 && due[place - 1] > limit; place--) {
                operations[place] = operations[place - 1];
                due[place] = due[place - 1];
            }
            operations[place] = operation;
            due[place] = limit;
        }
        return operations;
    }

    /** For each operation, the latest time that it overloads denies the most. */
    private void useLoads(Limits limits, int[] operations) {
        long work = 0;
        for (int place = 0; place < operations.length; place++) {
            work += limits.length[operations[place]];
            load[place] = work;
            if (work > due[place]) {
                limits.deny(operations[place], work - 1);
                return;
            }
        }
        for (int place = 1; place < operations.length; place++) {
            int operation = operations[place];
            long length = limits.length[operation];
            long harmless = limits.earliest(operation) - length;
            for (int before = place - 1; before >= 0 && load[before] > harmless; before--) {
                if (load[before] + length > due[before]) {
                    limits.deny(operation, load[before] + length - 1);
                    break;
                }
            }
        }
    }
}
