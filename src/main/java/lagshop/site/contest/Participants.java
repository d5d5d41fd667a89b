package lagshop.site.contest;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import lagshop.db.Database;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Submission;

/** Finds out what a request's sender is in a contest. */
public record Participants(Database database, InstanceStore instances, Contests contests, Exercises exercises) {
    /** The sender's part in the contest of the path. To anyone with none, the contest does not exist. */
    public Participant of(Request request) {
        request.user();
        return find(request, request.path("contest")).orElseThrow(() -> Refusal.notFound("contest"));
    }

    public Optional<Participant> find(Request request, String contestId) {
        return request.viewer()
                .flatMap(user ->
                        contests.find(contestId).flatMap(contest -> Participant.of(contest, user, request.now())));
    }

    /** The sender's part in the contest to which a submission went. */
    public Optional<Participant> find(Request request, Submission submission) {
        return submission.board() instanceof BoardId.OfContest board
                ? find(request, board.contestId())
                : Optional.empty();
    }

    public Participant teacher(Request request) {
        Participant participant = of(request);
        if (!participant.teaches()) {
            throw Refusal.forbidden("Only this contest's teachers can do this.");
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
