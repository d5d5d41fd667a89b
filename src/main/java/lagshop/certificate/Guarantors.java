package lagshop.certificate;

import lagshop.model.Instance;
import lagshop.solve.Algorithm;

/**
 * Whose guarantee a certificate claims. This table is part of {@value CertificateFile#FORMAT}: issued files are checked
 * against it, so it must not follow {@link Algorithm#defaultFor} when that changes.
 */
final class Guarantors {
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
}
