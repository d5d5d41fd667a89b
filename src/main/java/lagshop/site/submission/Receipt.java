package lagshop.site.submission;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a stored submission stands on its open board.
 *
 * @param score null if infeasible
 * @param rank null if infeasible, a copy, or a solver's
 */
public record Receipt(
        Submission submission,
        @Nullable BigDecimal score,
        @Nullable Integer rank,
        Submission record) {
    static Receipt of(Submission submission, Results results) {
        boolean ranked = submission.feasible()
                && !submission.copied()
                && !submission.author().isSolver();
        return new Receipt(
                submission,
                submission.feasible() ? results.score(submission) : null,
                ranked ? results.rank(submission) : null,
                results.record());
    }

    public boolean holdsRecord() {
        return record.seq() == submission.seq();
    }

    Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("score", score);
        fields.put("rank", rank);
        fields.put("record", holdsRecord());
        fields.put("copy", submission.copied());
        return fields;
    }
}
