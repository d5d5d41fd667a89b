package lagshop.site.search;

import java.math.BigDecimal;
import java.util.Locale;
import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Submission;
import org.jspecify.annotations.Nullable;

/**
 * The best makespan and the lower bound, as they close in on each other.
 *
 * @param firstMakespan the instance's first record, from which the gap has shrunk
 * @param held whether a contest keeps the search from running, and new records from being shown
 *
 */
public record RecordView(
        StoredInstance instance,
        Submission record,
        BigDecimal firstMakespan,
        boolean held,
        boolean searching,
        Searches.@Nullable Progress progress) {
    public BigDecimal best() {
        return progress == null ? record.value() : progress.best().min(record.value());
    }

    public BigDecimal bound() {
        return progress == null ? instance.lowerBound() : progress.bound().max(instance.lowerBound());
    }

    public boolean closed() {
        return best().compareTo(bound()) == 0;
    }

    public String gap() {
        return Certificate.percentAbove(Fraction.ratio(best(), bound()));
    }

    /** Where a time lies on the gauge, in percent. The gauge leaves the bound a quarter of the way in at the start. */
    public String position(BigDecimal time) {
        double end = firstMakespan.doubleValue();
        double start = Math.min(instance.lowerBound().doubleValue(), end * 0.95);
        double span = (end - start) * 4 / 3;
        return String.format(Locale.ROOT, "%.2f%%", span == 0 ? 50 : 100 - 100 * (end - time.doubleValue()) / span);
    }
}
