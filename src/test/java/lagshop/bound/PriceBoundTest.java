package lagshop.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PriceBoundTest {
    private static final Instance THREE_JOBS = Instances.of("2 2 2", "2 2 2", "2 2 0");

    private static PriceBound bound(long target, long[] prices1, long[] prices2) {
        return PriceBound.of(THREE_JOBS, target, prices1, prices2);
    }

    @Test
    void itRulesOutATargetThatCostsMoreThanTheWorkIsWorth() {
        // Only the first place on each side has a price. To finish by 7, J1 and J2 each need both, and J3 needs one.
        PriceBound bound = bound(7, new long[] {1, 0, 0}, new long[] {1, 0, 0});
        assertThat(Bound.of(THREE_JOBS, bound).ticks()).isEqualTo(8);
        assertThat(bound.explain(THREE_JOBS).words())
                .contains("finish by 7 they would pay at least 250%,", "no schedule finishes before 8");
    }

    @Test
    void pricesThatProveNothingAreRefused() {
        long[] falling = {1, 0, 0};
        // By 8, J1 and J2 pay 1 each and J3 nothing: no more than the work is worth.
        assertRefused(bound(8, falling, falling), "do not rule out a makespan of 8");
        assertRefused(bound(7, new long[] {0, 1, 0}, falling), "may not rise");
        assertRefused(bound(7, new long[] {1, 0, -1}, falling), "price 3 is -1");
        assertRefused(bound(7, new long[] {Long.MAX_VALUE, 0, 0}, falling), "price 1 is");
        assertRefused(bound(7, new long[] {1, 0, 0, 0}, falling), "4 prices for 3 cells");
        assertRefused(bound(7, new long[0], falling), "1 to 4096 prices");
        assertRefused(bound(5, falling, falling), "below the length of the longest job");
        assertRefused(bound(Long.MAX_VALUE, falling, falling), "target is");
    }

    private static void assertRefused(PriceBound bound, String cause) {
        assertThatThrownBy(() -> bound.evaluate(THREE_JOBS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    /** The verifier takes prices from anyone: on any cells, in steps or slopes, up to the limit. */
    @Property(seed = "38", tries = 5000)
    void noPricesRuleOutTheOptimum(@ForAll(supplier = Drawn.Tiny.class) Instance instance, @ForAll Random random) {
        long optimum = BruteForce.optimum(instance);
        for (int trial = 0; trial < 20; trial++) {
            PriceMarket market = new PriceMarket(instance, 1 + random.nextInt(40), 1 + random.nextInt(40));
            long highest = Math.min(
                    market.cells(Machine.FIRST).priceLimit(),
                    market.cells(Machine.SECOND).priceLimit());
            long levels = 1L + random.nextInt(trial + 1);
            for (Machine machine : Machine.values()) {
                PriceCells cells = market.cells(machine);
                cells.setPrices(random.longs(cells.count(), 0, levels + 1)
                        .sorted()
                        .map(level -> highest / levels * (levels - level))
                        .toArray());
            }
            assertThat(market.payments(optimum)).isBetween(0L, market.total());
        }
    }
}
