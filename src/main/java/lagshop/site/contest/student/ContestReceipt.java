package lagshop.site.contest.student;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Scoring;
import lagshop.site.submission.Board;
import lagshop.site.submission.Submission;
import org.jspecify.annotations.Nullable;

/**
 * Whether a submission counted, and for how much, as one person may know it.
 *
 * @param score against the reference that this person sees; null if infeasible
 * @param counted feasible, in time, not voided, and by a member
 */
public record ContestReceipt(
        Submission submission, String label, @Nullable BigDecimal score, boolean late, boolean counted) {
    public static ContestReceipt of(Participant participant, Board board, Submission submission) {
        Contest contest = participant.contest();
        boolean late = contest.isLate(submission);
        boolean counted = submission.feasible()
                && !late
                && !submission.voided()
                && contest.memberWhoSent(submission).isPresent();
        BigDecimal score = submission.feasible()
                ? new Scoring(contest, board, participant.visibleUntil()).score(submission)
                : null;
        return new ContestReceipt(
                submission, contest.exerciseOf(submission).map(Exercise::label).orElse(""), score, late, counted);
    }

    /** Such as "counted" or "late: kept, but not counted". */
    public String status() {
        if (counted) {
            return "counted";
        }
        if (submission.voided()) {
            return "voided by a teacher";
        }
        if (!submission.feasible()) {
            return "not feasible, so not counted";
        }
        return submission.author().isSolver()
                ? "a built-in result"
                : late ? "late: kept, but not counted" : "not a member's, so not counted";
    }

    Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("label", label);
        fields.put("score", score);
        fields.put("rank", null);
        fields.put("late", late);
        fields.put("counted", counted);
        fields.put("status", status());
        return fields;
    }
}
