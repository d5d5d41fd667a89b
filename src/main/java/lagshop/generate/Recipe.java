package lagshop.generate;

import java.util.Locale;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.JobNames;

/**
 * All that decides a generated instance.
 *
 * @param a the time on machine 1, for families that {@linkplain Family#takesTimes take times}
 * @param b the time on machine 2, likewise
 * @param machines the size of the shop, for Taillard's generator
 */
public record Recipe(Family family, int jobs, long seed, int a, int b, int machines) {
    public static final int MAX_JOBS = 2_000_000;
    private static final int MAX_TIME = 1000;
    private static final int DEFAULT_MACHINES = 5;

    /**
     * Checks the settings.
     *
     * @throws BadInputException if a setting is out of range
     */
    public Recipe {
        requireRange("The number of jobs", jobs, 1, MAX_JOBS);
        requireRange("The time a", a, 0, MAX_TIME);
        requireRange("The time b", b, 0, MAX_TIME);
        requireRange("The number of machines", machines, 2, 100);
        if (family == Family.TAILLARD) {
            requireRange("The seed of Taillard's generator", seed, 1, Taillard.MODULUS - 1);
        }
    }

    public static Recipe of(Family family, int jobs, long seed) {
        return new Recipe(family, jobs, seed, family.defaultA, family.defaultB, DEFAULT_MACHINES);
    }

    public Recipe withTimes(int newA, int newB) {
        if (!family.takesTimes()) {
            throw new BadInputException("The family " + family.id() + " has no times a and b to choose.");
        }
        return new Recipe(family, jobs, seed, newA, newB, machines);
    }

    public Recipe withMachines(int count) {
        if (family != Family.TAILLARD) {
            throw new BadInputException("Only the family taillard has a number of machines to choose.");
        }
        return new Recipe(family, jobs, seed, a, b, count);
    }

    public Recipe withSeed(long newSeed) {
        return new Recipe(family, jobs, newSeed, a, b, machines);
    }

    /** Such as {@code fixed-20-s7}, with any setting that differs from the family's own. */
    public String name() {
        boolean ownTimes = a != family.defaultA || b != family.defaultB;
        return family.id() + "-" + jobs + (ownTimes ? "-a" + a + "-b" + b : "")
                + (machines == DEFAULT_MACHINES ? "" : "-m" + machines) + "-s" + seed;
    }

    /** The instance, with jobs J1, J2, … */
    public Instance generate() {
        long[] p1 = new long[jobs];
        long[] p2 = new long[jobs];
        long[] delay = new long[jobs];
        if (family == Family.TAILLARD) {
            Taillard.fill(seed, machines, p1, p2, delay);
        } else {
            new RandomJobs(this).fill(p1, p2, delay);
        }
        return Instance.ofTicks(name(), JobNames.numbered("J", jobs), p1, p2, delay, 0);
    }

    private static void requireRange(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new BadInputException(
                    String.format(Locale.ROOT, "%s is %d; expected %,d to %,d.", what, value, least, most));
        }
    }
}
