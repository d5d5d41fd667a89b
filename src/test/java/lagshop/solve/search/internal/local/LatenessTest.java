package lagshop.solve.search.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.local.Lateness.Move;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LatenessTest {
    @Property(seed = "37", tries = 300)
    void eachMoveAgreesWithAnEvaluationFromScratch(
            @ForAll(supplier = Drawn.AnyTimes.class) Instance instance, @ForAll Random random) {
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        int[][] orders = TwoSidedInstance.sides(Instances.shuffledOrders(instance, random));
        long target = problem.makespan(orders) * 9 / 10;
        Lateness schedule = new Lateness(problem, orders, target);
        for (int trial = 0; trial < 30 && problem.size > 1; trial++) {
            int to = 1 + random.nextInt(problem.size - 1);
            boolean anyMove = trial % 2 == 0;
            double before = cost(problem, problem.paths(orders), target);
            schedule.tryMove(
                    List.of(Move.values()).get(random.nextInt(3)),
                    random.nextInt(2),
                    random.nextInt(to),
                    to,
                    anyMove ? Double.MAX_VALUE : 0);
            long[] paths = problem.paths(orders);
            assertThat(IntStream.range(0, problem.size)
                            .mapToLong(schedule::path)
                            .toArray())
                    .isEqualTo(paths);
            assertThat(schedule.meetsTarget()).isEqualTo(problem.makespan(orders) <= target);
            assertThat(anyMove || cost(problem, paths, target) <= before * (1 + 1e-12))
                    .isTrue();
        }
    }

    /** Each job's overshoot, weighted by its length. A double rounds such products, hence the margin above. */
    private static double cost(TwoSidedInstance problem, long[] paths, long target) {
        return IntStream.range(0, problem.size)
                .mapToDouble(job -> (double) Math.max(0, paths[job] - target)
                        * (double) (problem.length[0][job] + problem.length[1][job] + 1))
                .sum();
    }
}
