package lagshop.bound;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Ordering;
import lagshop.model.Times;

/**
 * A weighted mean of head + delay + tail is at most the makespan, and Smith's rule minimises Σ w·head and Σ w·tail each
 * on its own.
 *
 * @param weights one for each job, none negative and not all 0
 */
public record WeightedBound(List<Long> weights) implements Witness {
    static final String KIND = "weighted";

    public WeightedBound {
        weights = List.copyOf(weights);
    }

    /** w = p on the best count of the jobs of largest p + delay, which proves Σp + Σp(p + delay) / Σp. */
    static WeightedBound forProportionate(Instance instance) {
        int[] order = Ordering.falling(instance.size(), job -> instance.p1(job) + instance.delay(job));
        BigInteger products = BigInteger.ZERO;
        long work = 0;
        long longest = -1;
        int bestCount = 0;
        for (int count = 1; count <= order.length; count++) {
            long p = instance.p1(order[count - 1]);
            if (p > 0) {
                work += p;
                products = products.add(product(p, p + instance.delay(order[count - 1])));
                long value = work
                        + products.add(BigInteger.valueOf(work - 1))
                                .divide(BigInteger.valueOf(work))
                                .longValueExact();
                if (value > longest) {
                    longest = value;
                    bestCount = count;
                }
            }
        }
        long[] weights = new long[order.length];
        Arrays.stream(order, 0, bestCount).forEach(job -> weights[job] = instance.p1(job));
        return new WeightedBound(Arrays.stream(weights).boxed().toList());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Fraction evaluate(Instance instance) {
        BigInteger paths =
                leastWork(instance, Machine.FIRST).add(delays(instance)).add(leastWork(instance, Machine.SECOND));
        return new Fraction(paths, weightedSum(instance, job -> 1));
    }

    /** The least Σ w·head, or Σ w·tail: Smith's order is by rising p / w. */
    private BigInteger leastWork(Instance instance, Machine machine) {
        int[] jobs = jobs(instance);
        // A rough order first leaves the exact sort little to do.
        int[] rough = Ordering.rising(
                jobs.length,
                index -> Float.floatToIntBits((float) instance.length(machine, jobs[index])
                        / weights.get(jobs[index]).floatValue()));
        List<Integer> order = Arrays.stream(rough)
                .mapToObj(index -> jobs[index])
                .sorted((one, other) -> compareProducts(
                        instance.length(machine, one),
                        weights.get(other),
                        instance.length(machine, other),
                        weights.get(one)))
                .toList();
        BigInteger sum = BigInteger.ZERO;
        long work = 0;
        for (int job : order) {
            work += instance.length(machine, job);
            sum = sum.add(product(weights.get(job), work));
        }
        return sum;
    }

    private BigInteger delays(Instance instance) {
        return weightedSum(instance, instance::delay);
    }

    private BigInteger weightedSum(Instance instance, IntToLongFunction value) {
        return Arrays.stream(jobs(instance))
                .mapToObj(job -> product(weights.get(job), value.applyAsLong(job)))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BigInteger product(long one, long other) {
        return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    }

    /** Compares a·b with c·d in 128 bits. */
    private static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }

    @Override
    public int[] jobs(Instance instance) {
        int[] weighted = IntStream.range(0, weights.size())
                .filter(job -> weights.get(job) > 0)
                .toArray();
        if (weights.size() != instance.size()
                || weighted.length == 0
                || weights.stream().anyMatch(weight -> weight < 0)) {
            throw new BadInputException(
                    "The weighted bound needs " + instance.size() + " weights, none negative and not all 0.");
        }
        return weighted;
    }

    @Override
    public Explanation explain(Instance instance) {
        String total = weightedSum(instance, job -> 1).toString();
        Term[] terms = Stream.of(
                        leastWork(instance, Machine.FIRST), delays(instance), leastWork(instance, Machine.SECOND))
                .map(sum -> new Term(Times.text(new BigDecimal(sum, instance.decimals())), total))
                .toArray(Term[]::new);
        return new Explanation(
                "Weighted bound",
                "Give " + jobs(instance).length
                        + " of the jobs a weight. No path through a job is longer than the makespan, so neither is"
                        + " their weighted average. Its three parts are the work on machine 1, the delay and the work on machine 2,"
                        + " each machine in the order that makes its part least.",
                List.of(Sum.of(instance, evaluate(instance), terms)));
    }
}
