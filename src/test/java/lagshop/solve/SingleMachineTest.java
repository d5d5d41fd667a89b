package lagshop.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import lagshop.judge.Judge;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SingleMachineTest {
    @Property(seed = "39", tries = 500)
    void noSecondOperationStartsUntilTheFirstOnesAreDone(
            @ForAll(supplier = Drawn.AnyTimes.class) Instance instance, @ForAll Random random) {
        Orders orders = Instances.shuffledOrders(instance, random);
        Schedule schedule = SingleMachine.schedule(instance, orders);
        assertThat(Judge.check(schedule).requireMakespan())
                .isEqualByComparingTo(instance.time(SingleMachine.ticks(instance, orders.makespan(instance))));
        assertThat(schedule.start(Machine.SECOND, orders.second()[0]))
                .isGreaterThanOrEqualTo(schedule.end(Machine.FIRST, orders.first()[instance.size() - 1]));
    }

    @Property(seed = "40", tries = 500)
    void noInterleavingOfTheOperationsDoesBetter(@ForAll("threeJobs") Instance instance) {
        assertThat(SingleMachine.ticks(instance, BruteForce.optimum(instance)))
                .isEqualTo(BruteForce.leastOverOrders(2 * instance.size(), order -> makespan(instance, order)));
    }

    /** Each job comes twice in the order, first for its first operation. */
    private static long makespan(Instance instance, int[] order) {
        long[] ready = new long[instance.size()];
        Arrays.fill(ready, -1);
        long clock = 0;
        for (int operation : order) {
            int job = operation / 2;
            if (ready[job] < 0) {
                clock += instance.p1(job);
                ready[job] = clock + instance.delay(job);
            } else {
                clock = Math.max(clock, ready[job]) + instance.p2(job);
            }
        }
        return clock;
    }

    @Provide
    Arbitrary<Instance> threeJobs() {
        return Instances.any(3);
    }
}
