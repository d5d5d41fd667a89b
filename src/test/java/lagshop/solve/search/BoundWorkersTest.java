package lagshop.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lagshop.bound.Bounds;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import lagshop.testing.BenchmarkInstances;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The workers that look for witnesses, each on its own. */
class BoundWorkersTest {
    @Property(seed = "36", tries = 1500)
    void noWitnessThatIsFoundProvesMoreThanTheOptimum(@ForAll(supplier = Drawn.Tiny.class) Instance instance) {
        Shop shop = new Shop(instance);
        Incumbent best = start(shop);
        if (!best.optimal()) {
            finish(
                    instance.hasFixedTimes()
                            ? new PlacePricing(shop, best, List.of())
                            : new WeightAscent(shop, best, List.of()),
                    100);
            finish(new PriceAscent(shop, best, 1), 4);
        }
        assertThat(best.bound()).isLessThanOrEqualTo(BruteForce.optimum(instance));
    }

    @Test
    void pricesForEachPlaceCloseWhatTheWindowLeavesOpen() {
        Shop shop = new Shop(BenchmarkInstances.read("fixed-clustered-20"));
        Incumbent best = start(shop);
        assertThat(best.bound()).isEqualTo(521);
        finish(new PlacePricing(shop, best, List.of()), 1000);
        assertThat(best.result().bounds().best()).hasToString("price 531");
    }

    @Test
    void onGeneralTimesPricesGoBeyondWeights() {
        Shop shop = new Shop(BenchmarkInstances.read("general-narrow-50"));
        Incumbent best = start(shop);
        finish(new WeightAscent(shop, best, List.of()), 1000);
        assertThat(best.result().bounds().best()).hasToString("weighted 3768");
        finish(new PriceAscent(shop, best, 1), 500);
        assertThat(best.bound()).isGreaterThan(3805);
    }

    private static Incumbent start(Shop shop) {
        return new Incumbent(
                shop,
                Algorithm.bestFor(shop.instance).solve(shop.instance),
                Bounds.of(shop.instance),
                (makespan, bound) -> {});
    }

    private static void finish(Worker worker, int steps) {
        int left = steps;
        while (left > 0 && worker.step()) {
            left--;
        }
    }
}
