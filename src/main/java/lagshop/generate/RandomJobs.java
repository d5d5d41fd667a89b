package lagshop.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import lagshop.model.EarlySchedule;
import lagshop.model.Instance;
import lagshop.model.Orders;

/** Draws a family's times. Shared links depend on every draw and on their order, so neither may change. */
final class RandomJobs {
    private static final int PRODUCTS = 5;

    private final Recipe recipe;
    /** The one generator whose algorithm the Java specification fixes. */
    private final Random random;

    RandomJobs(Recipe recipe) {
        this.recipe = recipe;
        // Neighbouring seeds would otherwise begin with nearly the same draw.
        long spread = recipe.seed() * 0x9E3779B97F4A7C15L;
        this.random = new Random(spread ^ (spread >>> 32));
    }

    void fill(long[] p1, long[] p2, long[] delay) {
        Family family = recipe.family();
        for (int job = 0; job < p1.length; job++) {
            p1[job] = time(recipe.a());
            p2[job] = switch (family) {
                case PROPORTIONATE -> p1[job];
                case CORRELATED -> Math.max(1, p1[job] + between(-10, 10));
                default -> time(recipe.b());
            };
            delay[job] = delay(p1[job]);
        }
        if (family == Family.FIXED_PLANTED || family == Family.GENERAL_PLANTED) {
            plant(Instance.of(p1, p2, delay), delay);
        } else if (family == Family.FIXED_WORST) {
            LongUnaryOperator byRank = WorstDelays.of(Math.max(p1[0], p2[0]), Math.min(p1[0], p2[0]), delay.length);
            int[] ranks = shuffled(delay.length);
            Arrays.setAll(delay, job -> byRank.applyAsLong(ranks[job] + 1L));
        } else if (family == Family.HEAVY_TAILED) {
            long meanLoad = (Arrays.stream(p1).sum() + Arrays.stream(p2).sum()) / 2;
            Arrays.setAll(delay, job -> between(0, meanLoad));
        } else if (family == Family.FIVE_PRODUCTS) {
            for (int job = PRODUCTS; job < p1.length; job++) {
                int product = (int) between(0, PRODUCTS - 1);
                p1[job] = p1[product];
                p2[job] = p2[product];
                delay[job] = delay[product];
            }
        }
    }

    private long time(long fixed) {
        return switch (recipe.family()) {
            case UNIT -> 1;
            case HEAVY_TAILED -> Math.max(1, Math.round(10 * StrictMath.exp(1.3 * random.nextGaussian())));
            default -> recipe.family().takesTimes() ? fixed : between(1, 100);
        };
    }

    private long delay(long p1) {
        long n = recipe.jobs();
        long work = n * Math.max(1, Math.max(recipe.a(), recipe.b()));
        return switch (recipe.family()) {
            case UNIT -> between(0, 3 * n / 2);
            case FIXED -> between(0, 6 * work / 5);
            case FIXED_CLUSTERED -> List.of(0, 7, 16).get((int) between(0, 2)) * work / 19 + between(0, work / 19);
            case FIXED_TWO_VALUED -> between(0, 1) * (2 * work / 3);
            case PROPORTIONATE, GENERAL_LONG, CORRELATED, FIVE_PRODUCTS -> between(0, 50 * n);
            case TWO_DELAYS -> between(0, 1) * 35 * n;
            case DRYING -> p1 * n / 2 + between(0, 5 * n);
            case GENERAL_SHORT -> between(0, 500);
            case GENERAL_NARROW -> between(20 * n, 50 * n);
            case FIXED_PLANTED, GENERAL_PLANTED, TAILLARD, FIXED_WORST, HEAVY_TAILED -> 0;
        };
    }

    /** Sets delay = T − head − tail, so that every job is critical in a random schedule. */
    private void plant(Instance withoutDelays, long[] delay) {
        EarlySchedule hidden =
                Orders.of(shuffled(delay.length), shuffled(delay.length)).schedule(withoutDelays);
        Arrays.setAll(delay, job -> hidden.makespanTicks() - hidden.path(job));
    }

    private int[] shuffled(int size) {
        int[] order = new int[size];
        for (int job = 0; job < size; job++) {
            int place = (int) between(0, job);
            order[job] = order[place];
            order[place] = job;
        }
        return order;
    }

    private long between(long least, long most) {
        // The generator's high bits are its good ones.
        return least + Math.multiplyHigh(random.nextLong() >>> 1, 2 * (most - least + 1));
    }
}
