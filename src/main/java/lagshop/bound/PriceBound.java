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
import lagshop.model.Times;
import lagshop.proof.internal.CellMarket;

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
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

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

    /**
     * Where a job pays least if its path meets the target: in ticks, its head on machine 1 or its tail on machine 2.
     *
     * @throws BadInputException if the witness does not fit the instance
     */
    public long cheapestEnd(Instance instance, int job, Machine machine) {
        CellMarket market = market(instance).cells;
        long room = Targets.ticks(instance, target, KIND) - instance.delay(job);
        if (instance.p1(job) + instance.p2(job) > room) {
            return 0;
        }
        long grains1 = instance.p1(job) / market.first.grain();
        long grains2 = instance.p2(job) / market.second.grain();
        long head = market.cheapestHead(grains1, grains2, room, instance.p1(job), room - instance.p2(job));
        return machine == Machine.FIRST
                ? head
                : market.second.earliestEnd(market.second.lastCellBy(room - head), grains2);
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
        long total = Math.max(1, market.total());
        Fraction paid = Fraction.of(market.payments(ticks), total).times(100);
        // As many decimals as it takes to see that the jobs pay more than all.
        int decimals = 1;
        while (decimals < 20 && paid.roundedDown(decimals).compareTo(HUNDRED) == 0) {
            decimals++;
        }
        String share = Times.text(paid.roundedDown(decimals)) + "%";
        BigDecimal first =
                Fraction.of(market.cells.first.total(), total).times(100).roundedDown(0);
        return new Explanation(
                "Price bound",
                "Put a price on machine time, dearest at the start of machine 1 and at the end of machine 2. In any schedule"
                        + " the jobs together pay just what all the work is worth: about " + Times.text(first)
                        + "% of that on machine 1, and "
                        + Times.text(HUNDRED.subtract(first)) + "% on machine 2. To finish by " + instance.text(ticks)
                        + " they would pay at least " + share
                        + ", even if each had its cheapest times. So no schedule finishes before "
                        + instance.text(ticks + 1) + ".",
                List.of(new Sum(List.of(new Term("the least that the jobs pay", "what the work is worth")), share)));
    }
}
