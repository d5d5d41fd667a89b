package lagshop.site.contest.student;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import lagshop.model.Times;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Scoring;
import lagshop.site.submission.Board;
import lagshop.site.submission.Submission;
import org.jspecify.annotations.Nullable;

/**
 * Whether a submission counted, and for how much, as one person may know it.
 *
 * @param score against the reference that this person sees, less the penalty; null if infeasible
 * @param counted feasible, before the last date, not voided, and by a member
 */
public record ContestReceipt(
        Submission submission,
        String label,
        @Nullable BigDecimal score,
        BigDecimal penalty,
        boolean late,
        boolean counted) {

    public static ContestReceipt of(Participant participant, Board board, Submission submission) {
        Contest contest = participant.contest();
        Member member = contest.memberWhoSent(submission).orElse(null);
        Scoring.Cell cell = submission.feasible() ? participant.scoring(board).cell(submission) : null;
        return new ContestReceipt(
                submission,
                contest.exerciseOf(submission).map(Exercise::label).orElse(""),
                cell == null ? null : cell.score(),
                cell == null ? BigDecimal.ZERO : cell.penalty(),
                contest.isLate(member, submission.receivedAt()),
                cell != null
                        && member != null
                        && !submission.voided()
                        && submission.receivedAt().isBefore(contest.end(member)));
    }

    /** Such as "counted" or "late: kept, but not counted". */
    public String status() {
        if (counted) {
            return late ? "late: counted, less " + Times.text(penalty) + " of its points" : "counted";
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
        fields.put("penalty", penalty);
        fields.put("counted", counted);
        fields.put("status", status());
        return fields;
    }
}
