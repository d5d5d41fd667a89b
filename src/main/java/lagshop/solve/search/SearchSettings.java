package lagshop.solve.search;

import java.time.Duration;
import lagshop.model.BadInputException;

/**
 * How long and how widely to search. With one thread, and an iteration limit that comes before the time limit, the same
 * seed gives the same result.
 *
 * @param iterations the most steps to take, each about a millisecond of work
 */
public record SearchSettings(Duration timeLimit, int threads, long seed, long iterations) {
    public static final int MAX_THREADS = 256;
    public static final Duration MAX_TIME = Duration.ofDays(365);

    /**
     * Checks the settings.
     *
     * @throws BadInputException if a setting is out of range
     */
    public SearchSettings {
        if (timeLimit.isNegative() || timeLimit.compareTo(MAX_TIME) > 0) {
            throw new BadInputException("The time limit must be from 0 to " + MAX_TIME.toSeconds() + " seconds.");
        }
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("The number of threads is " + threads + "; expected 1 to " + MAX_THREADS + ".");
        }
        if (iterations < 0) {
            throw new BadInputException("The iteration limit is " + iterations + "; expected 0 or more.");
        }
    }

    /** All cores, seed 1 and no iteration limit. */
    public static SearchSettings of(Duration timeLimit) {
        int cores = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
        return new SearchSettings(timeLimit, cores, 1, Long.MAX_VALUE);
    }

    public SearchSettings withThreads(int count) {
        return new SearchSettings(timeLimit, count, seed, iterations);
    }

    public SearchSettings withSeed(long newSeed) {
        return new SearchSettings(timeLimit, threads, newSeed, iterations);
    }

    public SearchSettings withIterations(long limit) {
        return new SearchSettings(timeLimit, threads, seed, limit);
    }
}
