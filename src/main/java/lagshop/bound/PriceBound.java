package lagshop.bound;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Machine;

/**
 * Puts a falling price on machine 1's time from the start, and on machine 2's from the end. In an early schedule the
 * jobs buy each moment of work once. If their cheapest placements with head + delay + tail ≤ target cost more than all
 * the work is worth, no schedule meets the target, and the optimum is at least a tick more.
 *
 * @param prices1 the price per grain in each of machine 1's {@link PriceCells}
 * @param prices2 the same for machine 2
 */
public record PriceBound(BigDecimal target, List<Long> prices1, List<Long> prices2) implements Witness {
    static final String KIND = "price";

    public PriceBound {
        prices1 = List.copyOf(prices1);
        prices2 = List.copyOf(prices2);
    }

    /** The witness for a target in ticks. */
    public static PriceBound of(Instance instance, long target, long[] prices1, long[] prices2) {
        return new PriceBound(
                instance.time(target),
                Arrays.stream(prices1).boxed().toList(),
                Arrays.stream(prices2).boxed().toList());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Fraction evaluate(Instance instance) {
        long ticks = Targets.ticks(instance, target, KIND);
        if (!market(instance).rulesOut(ticks)) {
            throw new BadInputException(
                    "The price bound's prices do not rule out a makespan of " + instance.text(ticks) + ".");
        }
        return Fraction.of(ticks + 1, 1);
    }

    private PriceMarket market(Instance instance) {
        PriceMarket market = new PriceMarket(instance, prices1.size(), prices2.size());
        for (Machine machine : Machine.values()) {
            List<Long> prices = machine == Machine.FIRST ? prices1 : prices2;
            market.cells(machine)
                    .setPrices(prices.stream().mapToLong(Long::longValue).toArray());
        }
        return market;
    }

    @Override
    public int[] jobs(Instance instance) {
        return IntStream.range(0, instance.size()).toArray();
    }

    @Override
    public Explanation explain(Instance instance) {
        long ticks = Targets.ticks(instance, target, KIND);
        PriceMarket market = market(instance);
        return new Explanation(
                "Price bound",
                "Put a price on machine time, dearest at the start of machine 1 and at the end of machine 2. All the work"
                        + " is then worth " + market.total()
                        + ", and that is what the jobs of any schedule pay together."
                        + " To finish by " + instance.text(ticks) + " they would pay at least " + market.payments(ticks)
                        + ", even if each had its cheapest times. So no schedule finishes by then.",
                List.of(Sum.of(
                        instance, evaluate(instance), Term.of(instance.text(ticks)), Term.of(instance.text(1)))));
    }
}
