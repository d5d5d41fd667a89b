package lagshop.bound;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Times;

/**
 * For fixed times a ≥ b. With machine 1 by falling delay, let q_1 ≥ … ≥ q_n be the jobs' head + delay: their arrivals at
 * machine 2. No order gives the s last arrivals a smaller sum, and those jobs' tails are at least b, …, bs. So the
 * makespan is at least their mean path, (q_1 + … + q_s)/s + b(s + 1)/2.
 */
public record ArrivalBound(int s) implements Witness {
    static final String KIND = "arrival";

    /** The first s that no other beats once bounds are rounded up to whole ticks. It is never below a window. */
    public static ArrivalBound best(Instance instance) {
        FixedTimes times = FixedTimes.of(instance, KIND);
        long[] arrivals = arrivals(instance, times);
        int best = 0;
        long highest = -1;
        int s = 0;
        // The sum can overflow, so it is kept as mean × s + rest, with 0 ≤ rest < s.
        long mean = 0;
        long rest = 0;
        for (int job : Ordering.falling(arrivals.length, index -> arrivals[index])) {
            s++;
            long excess = rest + arrivals[job] - mean;
            mean += Math.floorDiv(excess, s);
            rest = Math.floorMod(excess, (long) s);
            long tails = times.b() * (s + 1);
            long ticks = mean + tails / 2 + (2 * rest + (tails % 2) * s + 2L * s - 1) / (2L * s);
            if (ticks > highest) {
                highest = ticks;
                best = s;
            }
        }
        return new ArrivalBound(best);
    }

    private static long[] arrivals(Instance instance, FixedTimes times) {
        long[] arrivals = new long[instance.size()];
        long head = 0;
        for (int job : instance.jobsByFallingDelay()) {
            head += times.a();
            arrivals[job] = head + instance.delay(job);
        }
        return arrivals;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Fraction evaluate(Instance instance) {
        FixedTimes times = FixedTimes.of(instance, KIND);
        return new Fraction(arrivalSum(instance), BigInteger.valueOf(s)).plus(Fraction.of(times.b() * (s + 1), 2));
    }

    private BigInteger arrivalSum(Instance instance) {
        long[] arrivals = arrivals(instance, FixedTimes.of(instance, KIND));
        return Arrays.stream(last(arrivals))
                .mapToObj(job -> BigInteger.valueOf(arrivals[job]))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    @Override
    public int[] jobs(Instance instance) {
        return last(arrivals(instance, FixedTimes.of(instance, KIND)));
    }

    private int[] last(long[] arrivals) {
        if (s < 1 || s > arrivals.length) {
            throw new BadInputException("The arrival bound's s is " + s + "; expected 1 to " + arrivals.length + ".");
        }
        return Arrays.copyOf(Ordering.falling(arrivals.length, job -> arrivals[job]), s);
    }

    @Override
    public Explanation explain(Instance instance) {
        FixedTimes times = FixedTimes.of(instance, KIND);
        String sum = Times.text(new BigDecimal(arrivalSum(instance), instance.decimals()));
        String words = s == 1
                ? "Even with the longest delays first on machine 1, the last job arrives at machine 2 at " + sum
                        + ", and no order does better. It then still has to run there."
                : "Even with the longest delays first on machine 1, the times at which the last " + s
                        + " jobs arrive at machine 2 add up to " + sum
                        + ", and no order does better. Those jobs hold at best places 1 to " + s
                        + " from the end on machine 2. The makespan is at least their average path.";
        return new Explanation(
                "Arrival bound",
                (instance.p1(0) < instance.p2(0)
                                ? "Swap the machines and run time backwards, which keeps the optimum. "
                                : "")
                        + words,
                List.of(Sum.of(
                        instance,
                        evaluate(instance),
                        new Term(sum, Integer.toString(s)),
                        new Term(instance.text(times.b()) + " × " + (s + 1), "2"))));
    }
}
