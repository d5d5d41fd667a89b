package lagshop.site.campus.grades;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * The last attempt to put a user's grade into a column.
 *
 * @param sent the last grade that the LMS took
 * @param settled whether the column is known to hold {@code tried}
 * @param nextTry when the same grade may be tried again
 */
public record Delivery(
        String subject,
        String lineItemUrl,
        Grade tried,
        Instant triedAt,
        @Nullable Grade sent,
        Instant sentAt,
        boolean settled,
        String trouble,
        int failures,
        Instant nextTry) {
    /** An attempt that is about to be made, with a timestamp in a later second than the last: Moodle takes no other. */
    static Delivery begin(String subject, String lineItemUrl, Grade grade, @Nullable Delivery last, Instant now) {
        if (last == null) {
            return new Delivery(subject, lineItemUrl, grade, now, null, Instant.EPOCH, false, "", 0, Instant.EPOCH);
        }
        Instant earliest = last.triedAt.truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
        return new Delivery(
                subject,
                lineItemUrl,
                grade,
                now.isBefore(earliest) ? earliest : now,
                last.sent,
                last.sentAt,
                false,
                "",
                grade.equals(last.tried) ? last.failures : 0,
                Instant.EPOCH);
    }

    Delivery taken() {
        return new Delivery(subject, lineItemUrl, tried, triedAt, tried, triedAt, true, "", 0, Instant.EPOCH);
    }

    Delivery failed(String why, Instant retry) {
        return new Delivery(subject, lineItemUrl, tried, triedAt, sent, sentAt, false, why, failures + 1, retry);
    }
}
