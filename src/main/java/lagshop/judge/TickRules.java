package lagshop.judge;

import java.util.function.Function;
import lagshop.model.Instance;
import lagshop.model.Machine;

/**
 * {@link TimeRules} for start times in whole ticks, as a solver's are: in linear time and without allocation. It can only
 * pass a schedule. Any other is left to those rules, which word the violations.
 */
final class TickRules {
    interface Starts {
        long ticks(Machine machine, int job);
    }

    private TickRules() {}

    /** The busy orders are a hint, and are not trusted: a wrong one fails a schedule but never passes one. */
    static boolean pass(Instance instance, Starts starts, Function<Machine, int[]> busyOrder) {
        int busy1 = 0;
        int busy2 = 0;
        for (int job = 0; job < instance.size(); job++) {
            long start = starts.ticks(Machine.FIRST, job);
            if (start < 0 || starts.ticks(Machine.SECOND, job) < start + instance.p1(job) + instance.delay(job)) {
                return false;
            }
            busy1 += Long.signum(instance.p1(job));
            busy2 += Long.signum(instance.p2(job));
        }
        return runInTurn(instance, starts, Machine.FIRST, busyOrder.apply(Machine.FIRST), busy1)
                && runInTurn(instance, starts, Machine.SECOND, busyOrder.apply(Machine.SECOND), busy2);
    }

    /** Operations of positive length that do not overlap are distinct, so counting them shows that none is missing. */
    private static boolean runInTurn(Instance instance, Starts starts, Machine machine, int[] order, int count) {
        long free = 0;
        for (int job : order) {
            long start = starts.ticks(machine, job);
            long length = instance.length(machine, job);
            if (start < free || length == 0) {
                return false;
            }
            free = start + length;
        }
        return order.length == count;
    }
}
