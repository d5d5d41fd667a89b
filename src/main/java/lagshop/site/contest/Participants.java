package lagshop.site.contest;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.db.Database;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Submission;
import org.jspecify.annotations.Nullable;

/** Finds out what a request's sender is in a contest. */
public record Participants(Database database, InstanceStore instances, Contests contests, Exercises exercises) {
    private static final String STUDENT_VIEW = "student-view";

    /** The sender's part in the contest of the path. To anyone with none, the contest does not exist. */
    public Participant of(Request request) {
        Participant participant = withStudentView(request, own(request));
        if (participant.isStudentView() && request.isPost()) {
            throw Refusal.conflict(
                    "You are seeing this contest as a student does, and can send nothing. Go back to teaching first.");
        }
        return participant;
    }

    private Participant own(Request request) {
        request.user();
        return own(request, request.path("contest")).orElseThrow(() -> Refusal.notFound("contest"));
    }

    private Optional<Participant> own(Request request, String contestId) {
        return request.viewer()
                .flatMap(user ->
                        contests.find(contestId).flatMap(contest -> Participant.of(contest, user, request.now())));
    }

    public Optional<Participant> find(Request request, String contestId) {
        return own(request, contestId).map(own -> withStudentView(request, own));
    }

    private static Participant withStudentView(Request request, Participant own) {
        if (!own.teaches() || request.isApi()) {
            return own;
        }
        Pattern view = Pattern.compile(Pattern.quote(own.contest().id()) + "-([0-9]{1,18})?");
        return request.cookies()
                .get(STUDENT_VIEW)
                .map(view::matcher)
                .filter(Matcher::matches)
                .map(found -> own.asStudent(
                        found.group(1) == null ? null : own.contest().members().get(Long.parseLong(found.group(1)))))
                .orElse(own);
    }

    /** From now on the teacher's browser gets this contest's pages as that student does; with none, as any student. */
    public static void startStudentView(Request request, Contest contest, @Nullable Member student) {
        request.cookies()
                .set(
                        STUDENT_VIEW,
                        contest.id() + "-" + (student == null ? "" : student.accountId()),
                        Duration.ofHours(1));
    }

    /** The sender's part in the contest to which a submission went. */
    public Optional<Participant> find(Request request, Submission submission) {
        return submission.board() instanceof BoardId.OfContest board
                ? find(request, board.contestId())
                : Optional.empty();
    }

    /** For what only teachers can do. Any such page ends the student view. */
    public Participant teacher(Request request) {
        Participant participant = own(request);
        if (!participant.teaches()) {
            throw Refusal.forbidden("Only this contest's teachers can do this.");
        }
        if (withStudentView(request, participant).isStudentView()) {
            request.cookies().remove(STUDENT_VIEW);
        }
        return participant;
    }

    /** As {@link #of}, with any personal instance drawn that a crash or a race left out. */
    public Participant withDraws(Request request) {
        Participant participant = of(request);
        Member member = participant.member();
        if (member == null
                || participant.contest().exercises().stream()
                        .allMatch(exercise -> exercise.instanceId(member).isPresent())) {
            return participant;
        }
        exercises.drawMissing(participant.contest(), List.of(member));
        return of(request);
    }

    /** Another contest may still be running on the same jobs, as a copy of this one does on its uploads. */
    public boolean maySee(Request request, Submission submission) {
        BooleanSupplier stillSecret = () -> {
            StoredInstance instance = instances.get(submission.instanceId());
            return database.read(handle -> contests.forbidsSearch(handle, instance));
        };
        return find(request, submission)
                .filter(participant -> participant.maySee(submission, stillSecret))
                .isPresent();
    }
}
