package lagshop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OrdersTest {
    @Test
    void theEarlyScheduleEndsWithTheLongestPath() {
        // Heads 2, 5 and tails 1, 5. The paths are 2 + 10 + 1 = 13 and 5 + 0 + 5 = 10.
        Instance instance = Instances.of("2 1 10", "3 4 0");
        EarlySchedule schedule = Orders.of(new int[] {0, 1}, new int[] {1, 0}).schedule(instance);
        assertThat(schedule.makespanTicks()).isEqualTo(13);
        assertThat(schedule.criticalJobs()).containsExactly(0);
        assertThat(schedule.startTicks(Machine.FIRST, 1)).isEqualTo(2);
        assertThat(schedule.startTicks(Machine.SECOND, 1)).isEqualTo(13 - 5);
    }

    @Test
    void anOrderMustHoldEachJobOnce() {
        for (int[] order : new int[][] {{}, {0}, {0, 0}, {0, 2}, {-1, 0}, {0, 1, 2}}) {
            assertThatThrownBy(() -> Orders.of(new int[] {0, 1}, order)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Property(seed = "2", tries = 300)
    void theFormulaAgreesWithASimulationAndWithTheMirror(
            @ForAll(supplier = Drawn.AnyTimes.class) Instance instance, @ForAll Random random) {
        Orders orders = Instances.shuffledOrders(instance, random);
        assertThat(orders.makespan(instance))
                .isEqualTo(BruteForce.makespan(instance, orders.first(), orders.second()))
                .isEqualTo(orders.mirror().makespan(instance.mirror()));
    }

    @Property(seed = "3", tries = 200)
    void oneOrderDecidesTheOther(@ForAll(supplier = Drawn.Tiny.class) Instance instance, @ForAll Random random) {
        Orders orders = Instances.shuffledOrders(instance, random);
        assertThat(orders.withBestSecond(instance).makespan(instance))
                .isEqualTo(BruteForce.leastOverOrders(
                        instance.size(), second -> BruteForce.makespan(instance, orders.first(), second)));
        assertThat(orders.withBestFirst(instance).makespan(instance))
                .isEqualTo(BruteForce.leastOverOrders(
                        instance.size(), first -> BruteForce.makespan(instance, first, orders.second())));
    }

    @Property(seed = "4", tries = 300)
    void aSchedulesOwnOrdersAreNeverWorseThanIt(
            @ForAll(supplier = Drawn.AnyTimes.class) Instance instance, @ForAll Random random) {
        EarlySchedule schedule = Instances.shuffledOrders(instance, random).schedule(instance);
        assertThat(schedule.orders().makespan(instance)).isLessThanOrEqualTo(schedule.makespanTicks());
    }
}
