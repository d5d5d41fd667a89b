package lagshop.certificate;

import java.math.BigDecimal;
import java.util.List;
import lagshop.bound.Bounds;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;

/**
 * Whose guarantee a certificate claims. This table is part of {@value CertificateJson#FORMAT}: issued files are checked
 * against it, so it must not follow {@link Algorithm#defaultFor} when that changes.
 */
final class Guarantors {
    /** Those whose guarantee the search and the record take if it is better and their bounds show it. */
    private static final List<Algorithm> SHOWN = List.of(Algorithm.SHORT, Algorithm.LONGEST_DELAY, Algorithm.BLOCK);

    private Guarantors() {}

    /** Whether the name is of a schedule that is at least as good as its guarantor's, and may be better. */
    static boolean inherits(String algorithm) {
        return algorithm.equals(Certificate.SEARCH) || algorithm.equals(Certificate.BEST_KNOWN);
    }

    static Algorithm of(String algorithm, Instance instance) {
        if (!inherits(algorithm)) {
            return Algorithm.named(algorithm);
        } else if (instance.hasFixedTimes()) {
            return Algorithm.SPECIAL;
        }
        return instance.isProportionate() ? Algorithm.PROPORTIONATE : Algorithm.SHORT;
    }

    /** The guarantor's, or for a schedule that inherits it any better one that the witnessed bounds show it to meet. */
    static Fraction guarantee(String algorithm, Instance instance, BigDecimal makespan, Bounds bounds) {
        Fraction own = of(algorithm, instance).guarantee(instance);
        if (!inherits(algorithm)) {
            return own;
        }
        Fraction ticks = Fraction.of(makespan, instance.time(1));
        return SHOWN.stream()
                .filter(other -> other.appliesTo(instance))
                .map(other -> other.guarantee(instance))
                .filter(guarantee ->
                        ticks.compareTo(guarantee.times(bounds.best().ticks())) <= 0)
                .reduce(own, Fraction::min);
    }
}
