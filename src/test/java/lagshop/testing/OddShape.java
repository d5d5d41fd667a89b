package lagshop.testing;

import java.util.Locale;
import java.util.Random;
import lagshop.model.Instance;

/** Kinds of instance that the generator lacks, to try the search on. Unless stated, times are 1 to 100. */
public enum OddShape {
    /** p1 + p2 = 101. */
    OPPOSED,
    /** One job in 50 takes 40 times as long. */
    FEW_GIANTS,
    /** Three in four take a tenth as long on one machine, and the delay tells which. */
    THREE_ROUTES,
    /** The delay falls as p2 rises. */
    COOLING,
    /** Machine 2 has 60% of the work of machine 1, and delays come in four shifts. */
    SHIFTS,
    /** Times of 0, 1 or 2. */
    TINY_TIMES,
    /** Times up to a million, as far as the limit on ticks allows, and exponential delays. */
    FINE_TICKS,
    /** Twenty products, in ever smaller numbers. */
    TWENTY_PRODUCTS,
    /** Times of 50, but one job in five takes 51 on machine 1. */
    NEARLY_FIXED,
    /** p2 = p1, and delays of up to half the work. */
    SHORT_DELAYS,
    /** p2 = p1, and delays of up to a quarter of the work. */
    VERY_SHORT_DELAYS,
    /** p2 = p1, from 30 to 70. */
    NARROW_PROPORTIONATE,
    /** p2 = p1, from 300,000 to 700,000 as far as the limit on ticks allows, and delays of up to three quarters of the work. */
    FINE_PROPORTIONATE,
    /** p2 = p1, near 30 or near 70. */
    TWO_SIZES,
    /** p2 = p1, from 450 to 550. */
    CLOSE_PROPORTIONATE;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String instanceName(int jobs, long seed) {
        return id() + "-" + jobs + "-s" + seed;
    }

    @SuppressWarnings("EnumOrdinal") // New shapes go at the end, so that each keeps its draws.
    public Instance generate(int jobs, long seed) {
        Random random = new Random(new Random(seed).nextLong() + ordinal());
        long[][] products = new long[20][];
        for (int product = 0; product < products.length; product++) {
            products[product] = plain(random, jobs);
        }
        long[][] columns = new long[3][jobs];
        for (int job = 0; job < jobs; job++) {
            long[] times = times(random, jobs, products);
            for (int column = 0; column < columns.length; column++) {
                columns[column][job] = times[column];
            }
        }
        return Instance.of(columns[0], columns[1], columns[2]).named(instanceName(jobs, seed));
    }

    private static long[] plain(Random random, long n) {
        return new long[] {1 + random.nextInt(100), 1 + random.nextInt(100), (long) (random.nextDouble() * 50 * n)};
    }

    private static long[] proportionate(long length, long delay) {
        return new long[] {length, length, delay};
    }

    private long[] times(Random random, long n, long[][] products) {
        long[] plain = plain(random, n);
        long p1 = plain[0];
        long p2 = plain[1];
        long delay = plain[2];
        int kind = random.nextInt(4);
        double uniform = random.nextDouble();
        int fine = (int) Math.min(1_000_000, 1_000_000_000_000_000L / n / n);
        return switch (this) {
            case OPPOSED -> new long[] {p1, 101 - p1, delay};
            case FEW_GIANTS ->
                uniform < 0.02 ? new long[] {40 * p1, 40 * p2, 2 * delay} : new long[] {p1, p2, 2 * delay};
            case THREE_ROUTES ->
                kind == 0
                        ? new long[] {p1, p2, 25 * n}
                        : kind == 1 ? new long[] {p1, p2 / 10, 5 * n} : new long[] {p1 / 10, p2 / 2, delay / 3};
            case COOLING -> new long[] {p1, p2, (100 - p2) * n / 2 + delay / 20};
            case SHIFTS -> new long[] {p1, 1 + p2 * 3 / 5, 16 * n * kind};
            case TINY_TIMES -> new long[] {p1 % 3, p2 % 3, delay / 45};
            case FINE_TICKS ->
                new long[] {
                    1 + random.nextInt(fine),
                    1 + random.nextInt(fine),
                    (long) (Math.min(3, -StrictMath.log(1 - uniform)) * 0.2 * fine * n)
                };
            case TWENTY_PRODUCTS -> products[(int) (uniform * uniform * products.length)];
            case NEARLY_FIXED -> new long[] {uniform < 0.2 ? 51 : 50, 50, delay};
            case SHORT_DELAYS -> new long[] {p1, p1, delay / 2};
            case VERY_SHORT_DELAYS -> new long[] {p1, p1, delay / 4};
            case NARROW_PROPORTIONATE -> proportionate(30 + (long) (41 * uniform), delay);
            case FINE_PROPORTIONATE ->
                proportionate(
                        (300_000 + (long) (400_000 * uniform)) * fine / 1_000_000,
                        (7500 * delay + 75 * p1) * fine / 1_000_000);
            case TWO_SIZES -> proportionate((uniform < 0.5 ? 29 : 69) + p1 % 3, delay);
            case CLOSE_PROPORTIONATE -> proportionate(449 + p1, 10 * delay + p2 % 10);
        };
    }
}
