package lagshop.bound;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.JohnsonRule;
import lagshop.model.Ordering;
import lagshop.model.Times;

/** Keeps the jobs with delay ≥ θ and cuts their delays to θ. With equal delays, Johnson's single order is optimal. */
public record ThresholdBound(BigDecimal theta) implements Witness {
    static final String KIND = "threshold";

    static ThresholdBound best(Instance instance) {
        return new ThresholdBound(instance.time(ThresholdSearch.best(instance, johnsonOrder(instance))));
    }

    private static int[] johnsonOrder(Instance instance) {
        return Ordering.rising(instance.size(), job -> JohnsonRule.key(instance.p1(job), instance.p2(job), 0));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Fraction evaluate(Instance instance) {
        return Fraction.of(makespanWithoutDelays(instance) + ticks(instance), 1);
    }

    private long makespanWithoutDelays(Instance instance) {
        long end1 = 0;
        long end2 = 0;
        for (int job : jobs(instance)) {
            end1 += instance.p1(job);
            end2 = Math.max(end1, end2) + instance.p2(job);
        }
        return end2;
    }

    @Override
    public int[] jobs(Instance instance) {
        long least = ticks(instance);
        return Arrays.stream(johnsonOrder(instance))
                .filter(job -> instance.delay(job) >= least)
                .toArray();
    }

    private long ticks(Instance instance) {
        BigDecimal checked = Times.checked(theta, instance.decimals(), () -> "The threshold");
        if (checked.signum() < 0 || checked.compareTo(instance.time(instance.longestDelay())) > 0) {
            throw new BadInputException(
                    "The threshold is " + checked + "; expected a value from 0 to the longest delay.");
        }
        return instance.ticks(checked);
    }

    @Override
    public Explanation explain(Instance instance) {
        int count = jobs(instance).length;
        String cut = instance.text(ticks(instance));
        String rest = instance.text(makespanWithoutDelays(instance));
        return new Explanation(
                "Threshold bound",
                "Keep the " + (count == 1 ? "one job" : count + " jobs") + " with a delay of at least " + cut
                        + ", and cut each delay to " + cut
                        + ". With equal delays Johnson's order is optimal, and it needs " + rest
                        + " besides the delay.",
                List.of(Sum.of(instance, evaluate(instance), Term.of(rest), Term.of(cut))));
    }
}
