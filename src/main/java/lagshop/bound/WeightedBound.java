package lagshop.bound;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.bound.Explanation.Sum;
import lagshop.bound.Explanation.Term;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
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
        long[] lengths = Arrays.stream(order).mapToLong(instance::p1).toArray();
        long[] delays = Arrays.stream(order).mapToLong(instance::delay).toArray();
        ProductSum products = new ProductSum();
        long work = 0;
        long longest = -1;
        int bestCount = 0;
        for (int count = 1; count <= order.length; count++) {
            long p = lengths[count - 1];
            if (p > 0) {
                work += p;
                products.add(p, p + delays[count - 1]);
                long value = work + products.over(work);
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
        BigInteger[] sums = sums(instance);
        return new Fraction(sums[0].add(sums[1]).add(sums[2]), sums[3]);
    }

    /** The least Σ w·head, Σ w·delay, the least Σ w·tail, and Σ w. */
    private BigInteger[] sums(Instance instance) {
        int[] jobs = jobs(instance);
        long[] weight = Arrays.stream(jobs).mapToLong(weights::get).toArray();
        ProductSum delays = new ProductSum();
        ProductSum total = new ProductSum();
        for (int index = 0; index < jobs.length; index++) {
            delays.add(weight[index], instance.delay(jobs[index]));
            total.add(weight[index], 1);
        }
        return new BigInteger[] {
            leastWork(Arrays.stream(jobs).mapToLong(instance::p1).toArray(), weight),
            delays.value(),
            leastWork(Arrays.stream(jobs).mapToLong(instance::p2).toArray(), weight),
            total.value()
        };
    }

    /** Smith's order is by rising p / w. */
    private static BigInteger leastWork(long[] length, long[] weight) {
        // A rough order first leaves the exact sort little to do.
        int[] rough = Ordering.rising(
                length.length, job -> Float.floatToIntBits((float) ((double) length[job] / (double) weight[job])));
        long[] lengths = Arrays.stream(rough).mapToLong(job -> length[job]).toArray();
        long[] weights = Arrays.stream(rough).mapToLong(job -> weight[job]).toArray();
        Integer[] order = new Integer[rough.length];
        Arrays.setAll(order, place -> place);
        Arrays.sort(
                order, (one, other) -> ProductSum.compare(lengths[one], weights[other], lengths[other], weights[one]));
        ProductSum sum = new ProductSum();
        long work = 0;
        for (int place : order) {
            work += lengths[place];
            sum.add(weights[place], work);
        }
        return sum.value();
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
        BigInteger[] sums = sums(instance);
        String total = sums[3].toString();
        Term[] terms = Arrays.stream(sums, 0, 3)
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
