package lagshop.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.proof.internal.CellPrices;
import lagshop.solve.internal.Block;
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

    /** Against the rule as the manual states it, on jobs that are short and alike enough to share a hull. */
    @Property(seed = "39", tries = 1500)
    void eachJobPaysForTheCheapestPairOfCellsThatFits(@ForAll Random random) {
        int size = 2 + random.nextInt(40);
        long unit = random.nextBoolean() ? 1 : 1L + random.nextInt(1_000_000);
        long[] p1 = random.longs(size, 0, 12).map(time -> time * time * unit).toArray();
        long[] p2 = random.longs(size, 0, 60).toArray();
        long spread = 1L + random.nextInt(200);
        Instance instance = Instance.of(
                p1, p2, random.longs(size, 0, 3).map(level -> level * spread).toArray());
        PriceMarket market = new PriceMarket(instance, 1 + random.nextInt(25), 1 + random.nextInt(25));
        CellPrices first = market.cells.first;
        CellPrices second = market.cells.second;
        long highest = random.nextBoolean() ? 6 : Math.min(first.priceLimit(), second.priceLimit());
        for (CellPrices cells : List.of(first, second)) {
            cells.setPrices(random.longs(cells.count(), -highest, 1)
                    .sorted()
                    .map(price -> -price)
                    .toArray());
        }
        long target = Block.lambda(instance) + random.nextInt(1500) - random.nextLong(1 + instance.total1());
        long step = Math.max(1, (second.width() - 1) * second.grain() / 4);
        long expected = 0;
        for (int job = 0; job < size; job++) {
            target = Math.max(target, p1[job] + instance.delay(job) + p2[job]);
        }
        for (int job = 0; job < size; job++) {
            long room = target - instance.delay(job) / step * step;
            expected += cheapest(first, p1[job] / first.grain(), second, p2[job] / second.grain(), room);
        }
        assertThat(market.payments(target)).isEqualTo(expected);
    }

    private static long cheapest(CellPrices first, long grains1, CellPrices second, long grains2, long room) {
        long cheapest = Long.MAX_VALUE;
        for (int one = first.cellOf(grains1); one <= first.count(); one++) {
            for (int two = second.cellOf(grains2); two <= second.count(); two++) {
                if (first.earliestEnd(one, grains1) + second.earliestEnd(two, grains2) <= room) {
                    cheapest = Math.min(cheapest, first.cost(one, grains1) + second.cost(two, grains2));
                }
            }
        }
        return cheapest;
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
                CellPrices cells = market.cells.side(machine == Machine.FIRST ? 0 : 1);
                cells.setPrices(random.longs(cells.count(), 0, levels + 1)
                        .sorted()
                        .map(level -> highest / levels * (levels - level))
                        .toArray());
            }
            assertThat(market.payments(optimum)).isBetween(0L, market.total());
        }
    }
}
