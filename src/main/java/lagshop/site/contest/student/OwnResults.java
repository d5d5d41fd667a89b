package lagshop.site.contest.student;

import java.math.BigDecimal;
import java.util.List;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.scale.GradeColumn;
import lagshop.site.submission.Board;
import org.jspecify.annotations.Nullable;

/**
 * A participant's own results, which neither a freeze nor hidden standings keep from them.
 *
 * @param cells one for each column: each exercise, or each group of hidden tests
 * @param total null for a teacher
 */
public record OwnResults(
        List<Line> lines,
        List<Scoring.Cell> cells,
        @Nullable BigDecimal total,
        boolean isFinal) {
    /** An exercise with the result that counts; for a teacher, their best trial. */
    public record Line(
            Exercise exercise, Scoring.Cell cell, @Nullable ProgressBar progress) {}

    static OwnResults of(Participant participant, Board board) {
        List<Line> lines = participant.exercises().stream()
                .map(exercise -> line(participant, board, exercise))
                .toList();
        Scoring scoring = participant.scoring(board);
        Member member = participant.member();
        Contest contest = participant.contest();
        List<GradeColumn> columns =
                participant.teaches() || contest.hasOpened(participant.now()) ? contest.columns() : List.of();
        List<Scoring.Cell> cells = columns.stream()
                .map(column -> member == null ? Scoring.Cell.EMPTY : scoring.ownCell(member, column))
                .toList();
        return new OwnResults(
                lines,
                cells,
                participant.teaches() ? null : scoring.total(member, columns, cells),
                !scoring.isProvisional(member, participant.now()));
    }

    static Line line(Participant participant, Board board, Exercise exercise) {
        Scoring scoring = participant.scoring(board);
        Member member = participant.member();
        Scoring.Cell cell = member != null
                ? scoring.ownCell(member, exercise)
                : board.of(exercise.shared().id())
                        .bestOf(participant.user().id(), trial -> participant.teaches())
                        .map(scoring::cell)
                        .orElse(Scoring.Cell.EMPTY);
        return new Line(
                exercise,
                cell,
                exercise.instanceId(member)
                        .map(id -> ProgressBar.of(participant, board, id, cell.makespan()))
                        .orElse(null));
    }
}
