package lagshop.site.hunt;

import java.math.BigDecimal;
import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import org.jspecify.annotations.Nullable;

/**
 * An entered instance on one board. The optimum is at most the best-known makespan, so the ratio is a floor on the worst
 * case of what is hunted.
 *
 * @param seq rises with the time of entry
 * @param q null unless the times are fixed
 */
public record HuntEntry(
        long seq,
        StoredInstance instance,
        Author author,
        @Nullable Fraction q,
        HuntTarget hunted,
        BigDecimal makespan,
        BigDecimal bestKnown) {
    public Fraction ratio() {
        return Fraction.ratio(makespan, bestKnown);
    }

    /** Rounded down, so that it stays a floor. */
    public BigDecimal shownRatio() {
        return ratio().roundedDown(Certificate.RATIO_DECIMALS);
    }

    public @Nullable BigDecimal shownQ() {
        return q == null ? null : q.roundedDown(Certificate.RATIO_DECIMALS);
    }

    public BigDecimal shownCeiling() {
        return hunted.ceiling(q).rounded();
    }

    /** Whether the exact ratio is above the exact ceiling, which no instance can be if the proof and the code are right. */
    public boolean refutesProof() {
        return hunted.ceiling(q).compareTo(ratio()) < 0;
    }
}
