package lagshop.site.campus.grades;

import java.time.Instant;
import java.util.Optional;
import lagshop.site.contest.Member;
import org.jspecify.annotations.Nullable;

/**
 * Where one student's grade stands between the contest and the gradebook.
 *
 * @param subject the LMS's id for them; empty if it has none
 * @param workedAt when their latest work that counts arrived; null if there is none
 * @param withheld why the grade is not to be sent now; empty if it is
 */
public record GradeLine(
        Member member,
        String subject,
        Grade grade,
        @Nullable Instant workedAt,
        @Nullable Delivery last,
        String withheld) {
    /** Whether the gradebook has this very grade. */
    public boolean isSent() {
        return last != null && last.settled() && last.tried().equals(grade);
    }

    /** Why the last attempt with this grade failed; empty if none did. */
    public String trouble() {
        return last != null && last.tried().equals(grade) ? last.trouble() : "";
    }

    /** When it is to be sent; empty if it is not. Another grade does not wait for the last one's next try. */
    public Optional<Instant> dueAt() {
        if (isSent() || !withheld.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(last != null && last.tried().equals(grade) ? last.nextTry() : Instant.EPOCH);
    }

    boolean isDue(Instant now) {
        return dueAt().filter(due -> !due.isAfter(now)).isPresent();
    }
}
