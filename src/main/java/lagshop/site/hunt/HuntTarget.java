package lagshop.site.hunt;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.internal.Surd;
import lagshop.site.submission.Author;
import lagshop.site.submission.Results;
import lagshop.site.submission.Submission;
import lagshop.site.text.Texts;
import lagshop.solve.Algorithm;
import lagshop.solve.internal.WorstCases;
import org.jspecify.annotations.Nullable;

/**
 * What a board of the hunt is about.
 *
 * @param algorithm null for the best of all the algorithms on each instance
 */
public record HuntTarget(@Nullable Algorithm algorithm) {
    public static final HuntTarget SPECIAL = new HuntTarget(Algorithm.SPECIAL);
    public static final List<HuntTarget> ALL = Stream.concat(
                    Arrays.stream(Algorithm.values()).map(HuntTarget::new), Stream.of(new HuntTarget(null)))
            .toList();

    private static final Surd THREE_HALVES = Surd.of(Fraction.of(3, 2));
    private static final Surd TWO = Surd.of(Fraction.of(2, 1));

    /** SPECIAL if the id is empty. */
    static HuntTarget named(String id) {
        return id.isEmpty()
                ? SPECIAL
                : ALL.stream()
                        .filter(hunted -> hunted.id().equalsIgnoreCase(id))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                "The hunt has no board for \"" + Texts.shortened(id, 40) + "\". Choose one of "
                                        + ALL.stream().map(HuntTarget::id).collect(Collectors.joining(", ")) + "."));
    }

    public String id() {
        return algorithm == null ? "rules" : algorithm.id();
    }

    public String title() {
        return algorithm == null ? "Best of all rules" : algorithm.title();
    }

    public boolean needsFixedTimes() {
        return algorithm == Algorithm.SPECIAL || algorithm == Algorithm.LONGEST_DELAY;
    }

    /** What is known, and what there is to find. */
    public String question() {
        if (algorithm == null) {
            return "Run every algorithm and keep the best schedule. That is within 1.5 of the optimum, and within 1.3661 for fixed times, but its true worst case is unknown. Find jobs that trip up all the rules at once.";
        }
        return switch (algorithm) {
            case SPECIAL ->
                "The paper proves that SPECIAL stays below 1.628 times the optimum. Its exact worst case is the lower curve, which peaks at 1.5 and takes very many jobs to approach. How near can 6, 12 or 40 jobs get?";
            case PROPORTIONATE ->
                "For jobs that take as long on both machines, this algorithm stays within 1.5 of the optimum. How near to that can you push it?";
            case SHORT ->
                "Short stays within 2 of the optimum, and within 2 − q for fixed times. How near to that can a few jobs get?";
            case JOHNSON ->
                "Johnson's rule keeps one order for both machines, which can cost up to a factor of 2. How much can it cost with a few jobs?";
            case LONGEST_DELAY ->
                "Longest delay stays under this curve, and reaches it for a = b as the jobs become many. For unequal machines its exact worst case is unknown.";
            case BLOCK -> "Block stays within 1.5 of the optimum on every instance. How near to that can you push it?";
        };
    }

    /** Its makespan on an open board. Empty where it does not apply, or while the board lacks the newest algorithm. */
    Optional<BigDecimal> makespan(Results results) {
        Optional<Submission> result = algorithm == null
                ? results.bestOf(Author.of(Algorithm.BLOCK))
                        .flatMap(complete ->
                                results.bestBuiltIn(one -> one.author().isConstructive()))
                : results.bestOf(Author.of(algorithm));
        return result.map(Submission::value);
    }

    /**
     * The least proven ceiling on its ratio.
     *
     * @param q null unless the times are fixed
     */
    Surd ceiling(@Nullable Fraction q) {
        if (algorithm == Algorithm.JOHNSON || algorithm == Algorithm.SHORT) {
            return q == null || algorithm == Algorithm.JOHNSON
                    ? TWO
                    : Surd.of(TWO.rational().minus(q));
        } else if (q == null || algorithm == Algorithm.PROPORTIONATE || algorithm == Algorithm.BLOCK) {
            return THREE_HALVES;
        }
        Fraction beta = Fraction.ONE.minus(q);
        return algorithm == Algorithm.SPECIAL ? WorstCases.ofSpecial(beta) : WorstCases.ofLongestDelay(beta);
    }
}
