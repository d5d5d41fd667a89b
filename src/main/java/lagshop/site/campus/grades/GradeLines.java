package lagshop.site.campus.grades;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.site.campus.course.CourseContest;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.standings.Standings;
import lagshop.site.submission.Boards;
import lagshop.site.submission.Submission;
import org.jspecify.annotations.Nullable;

/** Decides which grade each student should have in the gradebook now, for the sender and the teacher's page alike. */
public record GradeLines(Database database, Boards boards, CurrentStandings standings) {
    List<GradeLine> of(Contest contest, CourseContest tied, Instant now) {
        Map<String, Delivery> deliveries = database.read(handle -> DeliveryStore.of(handle, tied));
        Scoring scoring = new Scoring(contest, boards.of(contest.board()), Instant.MAX);
        boolean closed = contest.isClosedForEveryone(now);
        Map<Long, Standings.Row> rows = new HashMap<>();
        standings
                .of(contest, Standings.Audience.TEACHERS)
                .students()
                .forEach(
                        ranked -> rows.put(requireNonNull(ranked.row().member()).accountId(), ranked.row()));
        List<GradeLine> lines = new ArrayList<>();
        for (Member member : contest.students()) {
            Standings.Row row = requireNonNull(rows.get(member.accountId()));
            String subject = tied.platform().subjectOf(member).orElse("");
            Grade grade = new Grade(contest.percent(row.total()), closed && !scoring.isProvisional(member, now));
            Instant workedAt = workedAt(contest, scoring, member, row).orElse(null);
            Delivery last = deliveries.get(subject);
            boolean blank = workedAt == null && last == null && grade.percent().signum() == 0;
            lines.add(new GradeLine(
                    member,
                    subject,
                    grade,
                    workedAt,
                    last,
                    subject.isEmpty()
                            ? "The LMS does not know this student. If they are in the course, fetch the class list, or merge their two rows."
                            : withheld(contest, tied, grade, last == null ? null : last.sent(), blank, closed, now)));
        }
        return lines;
    }

    private static Optional<Instant> workedAt(Contest contest, Scoring scoring, Member member, Standings.Row row) {
        return contest.programs() != null
                ? scoring.programs()
                        .counted(member, Instant.MAX)
                        .map(counted -> counted.program().receivedAt())
                : row.cells().stream()
                        .flatMap(cell -> Stream.ofNullable(cell.best()))
                        .map(Submission::receivedAt)
                        .max(Comparator.naturalOrder());
    }

    private static String withheld(
            Contest contest,
            CourseContest tied,
            Grade grade,
            @Nullable Grade sent,
            boolean blank,
            boolean closed,
            Instant now) {
        if (tied.sending() == CourseContest.Sending.NEVER) {
            return "Sending is switched off.";
        }
        if (contest.columns().isEmpty()) {
            return "The contest has nothing to grade yet.";
        }
        if (grade.isFinal()) {
            return "";
        }
        if (tied.sending() == CourseContest.Sending.AT_CLOSE) {
            return closed
                    ? "Waits for the final run of their program."
                    : "Waits until the contest has closed for everyone.";
        }
        // A program's provisional score would clear the final one in Moodle.
        if (contest.programs() != null && sent != null && sent.isFinal()) {
            return "The last final grade stays until there is a new one.";
        }
        if (contest.frozenAt(now).isPresent()) {
            return "Held back by the freeze, until the contest has closed for everyone.";
        }
        return blank ? "Nothing that counts has been handed in yet." : "";
    }
}
