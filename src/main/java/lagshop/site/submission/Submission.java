package lagshop.site.submission;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A stored submission, without its schedule.
 *
 * @param makespan null if infeasible
 * @param brokenRule the first rule that an infeasible schedule breaks
 * @param ordersHash the same for schedules with the same two orders
 */
public record Submission(
        long seq,
        String linkKey,
        BoardId board,
        String instanceId,
        Author author,
        @Nullable BigDecimal makespan,
        String brokenRule,
        String ordersHash,
        boolean copied,
        boolean voided,
        boolean shared,
        Instant receivedAt) {

    /** The name in links. Its first part finds the row, and its second cannot be guessed. */
    public String id() {
        return seq + "-" + linkKey;
    }

    public String path() {
        return "/s/" + id();
    }

    public boolean inContest() {
        return board instanceof BoardId.OfContest;
    }

    public boolean feasible() {
        return makespan != null;
    }

    /** The makespan of a submission known to be feasible, as all on a board are. */
    public BigDecimal value() {
        return requireNonNull(makespan, "An infeasible submission has no makespan");
    }

    public boolean beats(Submission other) {
        return value().compareTo(other.value()) < 0;
    }
}
