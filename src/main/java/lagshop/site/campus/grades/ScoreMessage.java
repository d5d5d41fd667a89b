package lagshop.site.campus.grades;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lagshop.site.campus.Call;
import lagshop.site.campus.platform.Product;
import lagshop.site.contest.Contest;

/** A grade in the words of Assignment and Grade Services. */
final class ScoreMessage {
    private static final String MEDIA_TYPE = "application/vnd.ims.lis.v1.score+json";
    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx").withZone(ZoneOffset.UTC);

    private ScoreMessage() {}

    static Call of(Contest contest, Product product, GradeLine line, Delivery attempt) {
        Grade grade = line.grade();
        // Without a date of its own, a grade that is sent after the close would count as late work.
        String submittedAt = MOMENT.format(requireNonNullElse(
                line.workedAt(), Collections.min(List.of(contest.settings().opensAt(), attempt.triedAt()))));
        Map<String, Object> score = new HashMap<>(Map.of(
                "userId", line.subject(),
                "timestamp", MOMENT.format(attempt.triedAt()),
                "scoreGiven", grade.percent(),
                "scoreMaximum", 100,
                "activityProgress", grade.isFinal() ? "Completed" : "Submitted",
                "gradingProgress", gradingProgress(contest, product, grade),
                "submission", Map.of("submittedAt", submittedAt)));
        Grade before = attempt.sent();
        boolean wasProvisional = before != null && !before.isFinal();
        // Canvas keeps every comment, while others show only the last score's.
        if (product == Product.CANVAS ? grade.isFinal() == wasProvisional : !grade.isFinal()) {
            score.put("comment", grade.isFinal() ? "Final." : "Provisional: it may still rise or fall.");
        }
        // Not prioritize_non_tool_grade: Canvas would then keep any score that is there, our own earlier one too.
        if (product != Product.MOODLE) {
            score.put(
                    "https://canvas.instructure.com/lti/submission",
                    Map.of("new_submission", false, "submitted_at", submittedAt));
        }
        return Call.post(attempt.lineItemUrl().replaceFirst("/?(\\?|$)", "/scores$1"), MEDIA_TYPE, score);
    }

    /**
     * Canvas shows a score that awaits review. Others show none but a fully graded one, which a schedule's is as far as
     * it goes, and a program's is not until its final run.
     */
    private static String gradingProgress(Contest contest, Product product, Grade grade) {
        if (grade.isFinal()) {
            return "FullyGraded";
        }
        if (product == Product.CANVAS) {
            return "PendingManual";
        }
        return contest.programs() == null ? "FullyGraded" : "Pending";
    }
}
