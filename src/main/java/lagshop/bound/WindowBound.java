package lagshop.bound;

import java.util.Arrays;
import java.util.List;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;

/**
 * For fixed times a ≥ b and delays d_1 ≥ … ≥ d_n. Among the e jobs of largest delay, drop the s − 1 that machine 1 does
 * first. The t = e − s + 1 that remain hold distinct places ≥ s on machine 1 and distinct places from the end on machine
 * 2, and their delays sum to at least d_s + … + d_e. So their mean head + delay + tail, and with it the makespan, is at
 * least a(s + e)/2 + (d_s + … + d_e)/t + b(t + 1)/2.
 */
public record WindowBound(int s, int e) implements Witness {
    static final String KIND = "window";

    /** A window that no other beats once bounds are rounded up to whole ticks. */
    public static WindowBound best(Instance instance) {
        return new WindowSearch(instance, FixedTimes.of(instance, KIND)).best();
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Fraction evaluate(Instance instance) {
        FixedTimes times = FixedTimes.of(instance, KIND);
        Fraction meanDelay = Fraction.of(delaySum(instance), count());
        return Fraction.of(times.a() * (s + e) + times.b() * (count() + 1), 2).plus(meanDelay);
    }

    private int count() {
        return e - s + 1;
    }

    private long delaySum(Instance instance) {
        return Arrays.stream(jobs(instance)).mapToLong(instance::delay).sum();
    }

    @Override
    public int[] jobs(Instance instance) {
        if (s < 1 || s > e || e > instance.size()) {
            throw new BadInputException(
                    "The window runs from " + s + " to " + e + "; expected 1 ≤ s ≤ e ≤ " + instance.size() + ".");
        }
        return Arrays.copyOfRange(instance.jobsByFallingDelay(), s - 1, e);
    }

    @Override
    public Explanation explain(Instance instance) {
        FixedTimes times = FixedTimes.of(instance, KIND);
        String delays = instance.text(delaySum(instance));
        return new Explanation(
                "Window bound",
                words(instance, delays),
                List.of(Sum.of(
                        instance,
                        evaluate(instance),
                        new Term(instance.text(times.a()) + " × (" + s + " + " + e + ")", "2"),
                        new Term(delays, Integer.toString(count())),
                        new Term(instance.text(times.b()) + " × " + (count() + 1), "2"))));
    }

    private String words(Instance instance, String delays) {
        boolean mirrored = instance.p1(0) < instance.p2(0);
        String slower = mirrored ? "from the end on machine 2" : "on machine 1";
        String faster = mirrored ? "on machine 1" : "from the end on machine 2";
        String take =
                e == 1 ? "Take the job with the longest delay" : "Take the " + e + " jobs with the longest delays";
        String drop = s == 1
                ? ". "
                : ", and set aside the " + (s - 1) + " that "
                        + (mirrored ? "machine 2 does last. " : "machine 1 does first. ");
        if (count() == 1) {
            return take + drop + (s == 1 ? "It" : "The one left") + " is at best in place " + s + " " + slower
                    + " and in place 1 " + faster + ", and its delay is at least " + delays + ".";
        }
        return take + drop + (s == 1 ? "They" : "The other " + count()) + " hold at best places " + s + " to " + e + " "
                + slower
                + " and places 1 to " + count() + " " + faster + ", and their delays add up to at least " + delays
                + ". The makespan is at least their average path.";
    }
}
