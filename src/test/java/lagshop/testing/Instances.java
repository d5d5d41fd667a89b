package lagshop.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.model.JobNames;
import lagshop.model.Ordering;
import lagshop.model.Orders;
import lagshop.model.Times;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Instances for tests: written out, or drawn with ties, zeros, one job, decimals and times near the limit. */
public final class Instances {
    private enum Shape {
        FIXED,
        PROPORTIONATE,
        GENERAL
    }

    private Instances() {}

    /** Jobs J1, J2, … from "p1 p2 delay" each. */
    public static Instance of(String... jobs) {
        List<Job> parsed = new ArrayList<>();
        for (String job : jobs) {
            List<BigDecimal> times =
                    Arrays.stream(job.split(" ")).map(BigDecimal::new).toList();
            parsed.add(new Job("J" + (parsed.size() + 1), times.get(0), times.get(1), times.get(2)));
        }
        return Instance.of("", parsed);
    }

    /** SPECIAL gives 84 here, Johnson's rule 65, and the optimum is 64. */
    public static Instance sixJobs() {
        return of("10 4 4", "10 4 19", "10 4 8", "10 4 20", "10 4 0", "10 4 19").named("six");
    }

    public static Orders shuffledOrders(Instance instance, Random random) {
        return Orders.of(
                Ordering.rising(instance.size(), job -> random.nextInt()),
                Ordering.rising(instance.size(), job -> random.nextInt()));
    }

    public static Arbitrary<Instance> fixedTimes(int maxJobs) {
        return drawn(maxJobs, Shape.FIXED);
    }

    public static Arbitrary<Instance> proportionate(int maxJobs) {
        return drawn(maxJobs, Shape.PROPORTIONATE);
    }

    public static Arbitrary<Instance> any(int maxJobs) {
        return drawn(maxJobs, Shape.values());
    }

    /** One of {@link #any}, outside a property. */
    public static Instance drawn(int maxJobs, Random random) {
        return draw(1 + random.nextInt(maxJobs), Shape.values()[random.nextInt(Shape.values().length)], random);
    }

    private static Arbitrary<Instance> drawn(int maxJobs, Shape... shapes) {
        return Combinators.combine(
                        Arbitraries.integers().between(1, maxJobs), Arbitraries.of(shapes), Arbitraries.randoms())
                .as(Instances::draw)
                .withoutEdgeCases();
    }

    private static Instance draw(int size, Shape shape, Random random) {
        int longest = List.of(1, 3, 10, 100).get(random.nextInt(4));
        int longestDelay =
                List.of(0, 2, longest, longest * size, 3 * longest * size).get(random.nextInt(5));
        long[] delayValues = random.longs(random.nextBoolean() ? 1 + random.nextInt(3) : 3L * size, 0, longestDelay + 1)
                .toArray();
        long[] p1 = random.longs(size, 0, longest + 1).toArray();
        long[] p2 = random.longs(size, 0, longest + 1).toArray();
        long[] delay = random.ints(size, 0, delayValues.length)
                .mapToLong(index -> delayValues[index])
                .toArray();
        if (random.nextInt(4) == 0) {
            stretchToTheLimit(random, shape, p1, p2, delay);
        }
        if (shape == Shape.FIXED) {
            Arrays.fill(p1, p1[0]);
            Arrays.fill(p2, p2[0]);
        }
        int decimals = random.nextInt(3) == 0 ? random.nextInt(Times.INSTANCE_DECIMALS + 1) : 0;
        return Instance.ofTicks(
                "", JobNames.numbered(size), p1, shape == Shape.PROPORTIONATE ? p1 : p2, delay, decimals);
    }

    /** Leaves near-ties of one tick, which floating point would not tell apart in a product. */
    private static void stretchToTheLimit(Random random, Shape shape, long[] p1, long[] p2, long[] delay) {
        long total = 1;
        for (int job = 0; job < p1.length; job++) {
            int source = shape == Shape.FIXED ? 0 : job;
            total += p1[source] + (shape == Shape.PROPORTIONATE ? p1 : p2)[source] + delay[job];
        }
        long factor = (Times.MAX_TOTAL_TICKS - 3L * p1.length) / total;
        for (long[] times : List.of(p1, p2, delay)) {
            Arrays.setAll(times, job -> times[job] * factor + random.nextInt(2));
        }
    }
}
