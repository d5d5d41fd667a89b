package lagshop.site.hunt;

import java.math.BigDecimal;
import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.model.internal.Ratios;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.solve.Special;

/**
 * An entered instance. The optimum is at most the best-known makespan, so the ratio is a floor on SPECIAL's worst case.
 *
 * @param seq rises with the time of entry
 */
public record HuntEntry(
        long seq, StoredInstance instance, Author author, Fraction q, BigDecimal special, BigDecimal bestKnown) {
    public Fraction ratio() {
        return Fraction.ratio(special, bestKnown);
    }

    /** Rounded down, so that it stays a floor. */
    public BigDecimal shownRatio() {
        return ratio().roundedDown(Certificate.RATIO_DECIMALS);
    }

    public BigDecimal shownQ() {
        return q.roundedDown(Certificate.RATIO_DECIMALS);
    }

    public BigDecimal shownGuarantee() {
        return Ratios.rounded(Special.guarantee(q));
    }
}
