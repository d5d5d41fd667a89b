package lagshop.site.contest;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import lagshop.site.error.Refusal;
import lagshop.site.submission.Board;
import lagshop.site.submission.Submission;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/**
 * A student or a teacher of a contest at one moment, from which follows what they may see.
 *
 * @param user the student, also while a teacher looks through their eyes
 * @param member null for a teacher, and for a teacher's view of a student who has done nothing yet
 */
public record Participant(
        Contest contest, User user, @Nullable Member member, Part part, Instant now) {
    public enum Part {
        STUDENT,
        TEACHER,
        /** A teacher who sees what a student would, and can change nothing. */
        TEACHER_AS_STUDENT
    }

    static Optional<Participant> of(Contest contest, User user, Instant now) {
        Member member = contest.members().get(user.id());
        if (contest.isTaughtBy(user)) {
            return Optional.of(new Participant(contest, user, null, Part.TEACHER, now));
        }
        return member == null
                ? Optional.empty()
                : Optional.of(new Participant(contest, user, member, Part.STUDENT, now));
    }

    public boolean teaches() {
        return part == Part.TEACHER;
    }

    public boolean isStudentView() {
        return part == Part.TEACHER_AS_STUDENT;
    }

    /** What a teacher sees as that student; with none, as any student. */
    Participant asStudent(@Nullable Member student) {
        return new Participant(
                contest,
                student == null ? user : new User(student.accountId(), student.name(), Role.STUDENT),
                student,
                Part.TEACHER_AS_STUDENT,
                now);
    }

    public boolean seesStandings() {
        return teaches() || !contest.settings().hideStandings();
    }

    /** Scores as this person may know them. */
    public Scoring scoring(Board board) {
        return new Scoring(contest, board, visibleUntil());
    }

    /** The exercises, which students see only once the contest has opened. */
    public List<Exercise> exercises() {
        return teaches() || contest.hasOpened(now) ? contest.exercises() : List.of();
    }

    public void requireOpened() {
        if (!teaches() && !contest.hasOpened(now)) {
            throw Refusal.forbidden("The contest has not opened yet. It opens at "
                    + contest.settings().shown(contest.settings().opensAt()) + ".");
        }
    }

    /** An exercise by its letter, or by the id of this person's own instance in it. */
    public Exercise exercise(String name) {
        requireOpened();
        return contest.exercise(name)
                .or(() -> exercises().stream()
                        .filter(exercise -> exercise.instanceId(member).equals(Optional.of(name)))
                        .findFirst())
                .orElseThrow(() -> Refusal.notFound("instance of this contest"));
    }

    /** Submissions from this moment on are hidden from this person's standings and scores. */
    public Instant visibleUntil() {
        return teaches() ? Instant.MAX : contest.frozenAt(now).orElse(Instant.MAX);
    }

    public boolean seesBaselineSchedules() {
        return teaches() || !contest.settings().hideBaselines() || contest.showsAnswers(now);
    }

    public Instant deadline() {
        return contest.deadline(member);
    }

    /** A chart is an answer, so others' schedules and the search's wait until the answers are revealed. */
    boolean maySee(Submission submission, BooleanSupplier secretInAnyContest) {
        if (teaches() || submission.author().is(user)) {
            return true;
        }
        if (!submission.author().isSolver()) {
            return submission.shared() && contest.showsAnswers(now) && !secretInAnyContest.getAsBoolean();
        }
        boolean ownInstance = exercises().stream()
                .anyMatch(exercise -> exercise.instanceId(member).equals(Optional.of(submission.instanceId())));
        return ownInstance
                && (submission.author().isConstructive()
                        ? seesBaselineSchedules()
                        : contest.showsAnswers(now) && !secretInAnyContest.getAsBoolean());
    }
}
