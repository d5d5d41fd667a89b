package lagshop.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.solve.search.SearchSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code solve --algorithm search} searches. */
final class SearchOptions {
    private static final Duration USUAL_TIME = Duration.ofSeconds(10);
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    @Option(
            names = "--seconds",
            paramLabel = "S",
            order = 10,
            description =
                    "Search each instance for at most this long. Default: 10, or no limit with --gap or --iterations.")
    private @Nullable Double seconds;

    @Option(
            names = "--gap",
            paramLabel = "PERCENT",
            order = 9,
            description =
                    "Stop once the makespan is proven within this many percent of the optimum, such as 1 or 0.5%%.")
    private @Nullable String gap;

    @Option(names = "--threads", paramLabel = "N", order = 11, description = "Search on N threads. Default: all cores.")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", order = 12, description = "The search's seed. Default: 1.")
    private @Nullable Long seed;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            order = 13,
            description = "Stop the search after N steps. With --threads 1 the result then repeats exactly.")
    private @Nullable Long iterations;

    @Option(
            names = "--progress",
            negatable = true,
            order = 14,
            description = "Show the search's progress. Default: if standard error is a terminal.")
    private @Nullable Boolean progress;

    @Option(
            names = "--prove",
            order = 15,
            description = "Put the exhaustive search's proof in the certificate, for verify to check.")
    private boolean prove;

    boolean proves() {
        return prove;
    }

    boolean anyGiven() {
        return prove || seconds != null || gap != null || threads != null || seed != null || iterations != null;
    }

    boolean showsProgress(Terminal terminal) {
        return progress == null ? ProgressLine.suits(terminal) : progress;
    }

    SearchSettings settings() {
        Fraction unused = acceptedRatio();
        SearchSettings usual = SearchSettings.of(timeLimit());
        return new SearchSettings(
                usual.timeLimit(),
                Objects.requireNonNullElse(threads, usual.threads()),
                Objects.requireNonNullElse(seed, usual.seed()),
                Objects.requireNonNullElse(iterations, usual.iterations()));
    }

    /** The highest makespan / bound at which the search may stop. */
    Fraction acceptedRatio() {
        if (gap == null) {
            return Fraction.ONE;
        }
        if (!gap.matches("(\\d{1,9}(\\.\\d{0,18})?|\\.\\d{1,18})%?")) {
            throw new BadInputException(
                    "--gap is \"" + gap + "\"; expected a percentage of 0 or more, such as 1 or 0.5%.");
        }
        return Fraction.of(new BigDecimal(gap.replace("%", "")).add(HUNDRED), HUNDRED);
    }

    /** Both are in ticks. */
    boolean accepts(long makespan, long bound) {
        return Fraction.of(makespan, 1).compareTo(acceptedRatio().times(bound)) <= 0;
    }

    boolean asksForGap() {
        return gap != null;
    }

    private Duration timeLimit() {
        if (seconds == null) {
            return iterations == null && gap == null ? USUAL_TIME : SearchSettings.MAX_TIME;
        }
        if (seconds.isNaN()) {
            throw new BadInputException("--seconds needs a number, such as 2.5.");
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
