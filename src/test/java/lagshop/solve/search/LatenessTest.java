package lagshop.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.solve.search.Lateness.Move;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LatenessTest {
    @Property(seed = "37", tries = 300)
    void eachMoveAgreesWithAnEvaluationFromScratch(
            @ForAll(supplier = Drawn.AnyTimes.class) Instance instance, @ForAll Random random) {
        Shop shop = new Shop(instance);
        int[][] orders = Shop.sides(Instances.shuffledOrders(instance, random));
        long target = shop.makespan(orders) * 9 / 10;
        Lateness schedule = new Lateness(shop, orders, target);
        for (int trial = 0; trial < 30 && shop.size > 1; trial++) {
            int to = 1 + random.nextInt(shop.size - 1);
            boolean anyMove = trial % 2 == 0;
            double before = overshoot(shop.paths(orders), target);
            schedule.tryMove(
                    List.of(Move.values()).get(random.nextInt(3)),
                    random.nextInt(2),
                    random.nextInt(to),
                    to,
                    anyMove ? Double.MAX_VALUE : 0);
            long[] paths = shop.paths(orders);
            assertThat(IntStream.range(0, shop.size).mapToLong(schedule::path).toArray())
                    .isEqualTo(paths);
            assertThat(schedule.meetsTarget()).isEqualTo(shop.makespan(orders) <= target);
            assertThat(anyMove || overshoot(paths, target) <= before).isTrue();
        }
    }

    private static double overshoot(long[] paths, long target) {
        return (double)
                Arrays.stream(paths).map(path -> Math.max(0, path - target)).sum();
    }
}
