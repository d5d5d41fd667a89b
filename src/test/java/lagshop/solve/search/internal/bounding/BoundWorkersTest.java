package lagshop.solve.search.internal.bounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import lagshop.bound.Bounds;
import lagshop.model.Instance;
import lagshop.proof.Mutations;
import lagshop.solve.Algorithm;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.fluid.FluidSearch;
import lagshop.testing.BenchmarkInstances;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.OddShape;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The workers that look for bounds, each on its own. */
class BoundWorkersTest {
    @Property(seed = "36", tries = 600)
    void noWitnessThatIsFoundProvesMoreThanTheOptimum(@ForAll(supplier = Drawn.Tiny.class) Instance instance) {
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        Incumbent best = start(problem);
        if (!best.optimal()) {
            finish(
                    instance.hasFixedTimes()
                            ? new PlacePricing(problem, best, List.of())
                            : new WeightAscent(problem, best),
                    100);
            finish(new FluidSearch(problem, best, new SplittableRandom(1)), 6);
        }
        assertThat(best.bound()).isLessThanOrEqualTo(BruteForce.optimum(instance));
    }

    @Test
    void pricesForEachPlaceCloseWhatTheWindowLeavesOpen() {
        TwoSidedInstance problem = new TwoSidedInstance(BenchmarkInstances.read("fixed-clustered-20"));
        Incumbent best = start(problem);
        assertThat(best.bound()).isEqualTo(521);
        finish(new PlacePricing(problem, best, List.of()), 1000);
        assertThat(best.result().bounds().best()).hasToString("price 531");
    }

    @Test
    void onGeneralTimesPricesGoBeyondWeights() {
        TwoSidedInstance problem = new TwoSidedInstance(BenchmarkInstances.read("general-narrow-50"));
        Incumbent best = start(problem);
        finish(new WeightAscent(problem, best), 1000);
        assertThat(best.result().bounds().best()).hasToString("weighted 3768");
        finish(new FluidSearch(problem, best, new SplittableRandom(1)), 500);
        assertThat(best.bound()).isGreaterThan(3815);
    }

    @Test
    void branchingOnVeryLongJobsGoesBeyondAnyPrices() {
        TwoSidedInstance problem = new TwoSidedInstance(OddShape.FEW_GIANTS.generate(200, 3));
        Incumbent priced = start(problem);
        finish(new FluidSearch(problem, priced, new SplittableRandom(1)), 2000);

        Bounds branched = Mutations.boundsByBranching(problem.instance, priced.orders(), 32);

        assertThat(branched.ticks()).isGreaterThan(priced.bound() * 1003 / 1000);
        branched.proof().check(problem.instance, branched.ticks());
    }

    private static Incumbent start(TwoSidedInstance problem) {
        return new Incumbent(
                problem,
                Algorithm.bestFor(problem.instance).solve(problem.instance),
                Bounds.of(problem.instance),
                (makespan, bound) -> {});
    }

    private static void finish(Worker worker, int steps) {
        int left = steps;
        while (left > 0 && worker.step()) {
            left--;
        }
    }
}
