package lagshop.site.contest.student;

import java.util.List;
import java.util.Map;
import lagshop.db.Database;
import lagshop.judge.Verdict;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.attachment.Attachment;
import lagshop.site.contest.attachment.AttachmentStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.submission.Board;
import lagshop.site.submission.Boards;
import lagshop.site.submission.ContestSubmissions;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.submission.VerdictView;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** Shows a submission to a contest, to those who may see it. */
public final class ReceiptRoutes implements ContestSubmissions {
    public record View(
            Participant participant,
            ContestReceipt receipt,
            String author,
            VerdictView shown,
            List<Attachment> attachments,
            @Nullable ProgressBar progress) {
        /** Whether a note or source file came later than its schedule, and after the time for work in time. */
        public boolean cameLate(Attachment attachment) {
            Submission submission = receipt.submission();
            return attachment.receivedAt().isAfter(submission.receivedAt())
                    && participant
                            .contest()
                            .isLate(
                                    participant
                                            .contest()
                                            .memberWhoSent(submission)
                                            .orElse(null),
                                    attachment.receivedAt());
        }

        public boolean own() {
            return receipt.submission().author().is(participant.user());
        }
    }

    private final Database database;
    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final Participants participants;

    public ReceiptRoutes(
            Database database,
            InstanceStore instances,
            InstanceLoader loader,
            SubmissionStore submissions,
            Boards boards,
            Participants participants) {
        this.database = database;
        this.instances = instances;
        this.loader = loader;
        this.submissions = submissions;
        this.boards = boards;
        this.participants = participants;
    }

    @Override
    public boolean maySee(Request request, Submission submission) {
        return participants.maySee(request, submission);
    }

    private Participant participant(Request request, Submission submission) {
        return participants.find(request, submission).orElseThrow(() -> Refusal.notFound("submission"));
    }

    @Override
    public Map<String, @Nullable Object> receipt(Request request, Submission submission) {
        return ContestReceipt.of(participant(request, submission), boards.of(submission.board()), submission)
                .fields();
    }

    @Override
    public void page(Request request, Submission submission) {
        Participant participant = participant(request, submission);
        Verdict verdict = loader.verdict(submission);
        Member member = participant.contest().memberWhoSent(submission).orElse(null);
        boolean own = submission.author().is(participant.user());
        String author = member == null
                ? submission.author().title()
                : participant.teaches() || own
                        ? member.name()
                        : participant.contest().publicName(member);
        Algorithm beneath = participant.seesBaselineSchedules()
                ? boards.of(submission.board())
                        .of(submission.instanceId())
                        .algorithms()
                        .get(0)
                : null;
        VerdictView shown = VerdictView.of(
                verdict,
                loader.readAs(submission),
                own ? "Your schedule" : "By " + author,
                beneath,
                instances.get(submission.instanceId()).lowerBound());
        Board board = boards.of(submission.board());
        ContestReceipt receipt = ContestReceipt.of(participant, board, submission);
        request.reply()
                .page(
                        "contest/receipt",
                        new View(
                                participant,
                                receipt,
                                author,
                                shown,
                                attachments(participant, submission),
                                submission.feasible()
                                        ? ProgressBar.of(
                                                participant, board, submission.instanceId(), submission.makespan())
                                        : null));
    }

    /** A note or a source file is for its author and the teachers, even when the schedule is shared. */
    private List<Attachment> attachments(Participant participant, Submission submission) {
        return participant.teaches() || submission.author().is(participant.user())
                ? database.read(handle -> AttachmentStore.of(handle, submission))
                : List.of();
    }

    public void register(Routes routes) {
        routes.get("/s/{submission}/source", Access.SIGNED_IN, this::source);
    }

    /** The one that {@code place} names; or else the last that came in time, or the first if none did. */
    private void source(Request request) {
        Submission submission =
                submissions.find(request.path("submission")).orElseThrow(() -> Refusal.notFound("submission"));
        Participant participant = participant(request, submission);
        Member member = participant.contest().memberWhoSent(submission).orElse(null);
        String place = request.query("place");
        Attachment attachment = attachments(participant, submission).stream()
                .filter(one -> one.hasSource() && (place.isEmpty() || place.equals(Integer.toString(one.place()))))
                .reduce((older, newer) -> participant.contest().isLate(member, newer.receivedAt()) ? older : newer)
                .orElseThrow(() -> Refusal.notFound("source file"));
        byte[] content = database.read(handle -> AttachmentStore.source(handle, attachment))
                .orElseThrow(() -> Refusal.notFound("source file"));
        request.reply().download(attachment.sourceName(), "application/octet-stream", content);
    }
}
