package lagshop.bound;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.bound.internal.BlockSchedules;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;

/**
 * If some schedule meets the target T, the block schedule of the instance or of its mirror takes at most 3T/2. So if
 * both take longer, the optimum is at least a tick above T.
 */
public record BlockBound(BigDecimal target) implements Witness {
    static final String KIND = "block";

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Fraction evaluate(Instance instance) {
        long ticks = Targets.ticks(instance, target, KIND);
        long makespan = makespan(instance, ticks);
        if (BlockSchedules.withinPromise(makespan, ticks)) {
            throw new BadInputException("The block bound does not rule out a makespan of " + instance.text(ticks)
                    + ": a block schedule takes " + instance.text(makespan) + ", which is within 3/2 of it.");
        }
        return Fraction.of(ticks + 1, 1);
    }

    private static long makespan(Instance instance, long ticks) {
        return Math.min(
                new BlockSchedules(instance).makespan(ticks), new BlockSchedules(instance.mirror()).makespan(ticks));
    }

    @Override
    public int[] jobs(Instance instance) {
        return IntStream.range(0, instance.size()).toArray();
    }

    @Override
    public Explanation explain(Instance instance) {
        long ticks = Targets.ticks(instance, target, KIND);
        return new Explanation(
                "Block bound",
                "If any schedule finished by " + instance.text(ticks)
                        + ", the block schedule for that target, or its mirror's, would take at most half as long again."
                        + " The better of the two takes " + instance.text(makespan(instance, ticks))
                        + ". So no schedule finishes before " + instance.text(ticks + 1) + ".",
                List.of(Sum.of(instance, Fraction.of(3 * ticks, 2), new Term("3 × " + instance.text(ticks), "2"))));
    }
}
