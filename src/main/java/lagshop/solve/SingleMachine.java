package lagshop.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import lagshop.model.EarlySchedule;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Orders;
import lagshop.model.Schedule;

/**
 * 1 | l_j | Cmax, where both operations of every job share one machine. Its optimum is the larger of all the work and
 * the two-machine optimum: keep both orders, and start the second operations no earlier than the first ones end.
 */
public final class SingleMachine {
    private SingleMachine() {}

    /** Turns a makespan or a lower bound for two machines, in ticks, into the same for one. */
    public static long ticks(Instance instance, long onTwoMachines) {
        return Math.max(instance.total1() + instance.total2(), onTwoMachines);
    }

    /** The early schedule of the orders, with the second operations put off until the machine is free. */
    public static Schedule schedule(Instance instance, Orders orders) {
        EarlySchedule early = orders.schedule(instance);
        long wait = ticks(instance, early.makespanTicks()) - early.makespanTicks();
        BigDecimal[] starts1 = new BigDecimal[instance.size()];
        BigDecimal[] starts2 = new BigDecimal[instance.size()];
        Arrays.setAll(starts1, job -> early.start(Machine.FIRST, job));
        Arrays.setAll(starts2, job -> instance.time(early.startTicks(Machine.SECOND, job) + wait));
        return Schedule.of(instance, starts1, starts2);
    }
}
