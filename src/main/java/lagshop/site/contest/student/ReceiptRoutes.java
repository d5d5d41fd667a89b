package lagshop.site.contest.student;

import java.util.Map;
import java.util.Optional;
import lagshop.judge.Verdict;
import lagshop.site.contest.AttachmentStore;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.submission.ContestSubmissions;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Submission;
import lagshop.site.submission.VerdictView;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** Shows a submission to a contest, to those who may see it. */
public final class ReceiptRoutes implements ContestSubmissions {
    public record View(
            Participant participant, ContestReceipt receipt, String author, VerdictView shown, AttachmentStore.@Nullable Method method) {
        public boolean own() {
            return receipt.submission().author().accountId() == participant.user().id();
        }
    }

    private final Stores stores;
    private final Contests contests;

    public ReceiptRoutes(Stores stores, Contests contests) {
        this.stores = stores;
        this.contests = contests;
    }

    @Override
    public boolean maySee(Request request, Submission submission) {
        return contests.maySee(request, submission);
    }

    private Participant participant(Request request, Submission submission) {
        return contests.participant(request, submission.board()).orElseThrow(() -> Refusal.notFound("submission"));
    }

    @Override
    public Map<String, @Nullable Object> receipt(Request request, Submission submission) {
        return ContestReceipt.of(participant(request, submission), stores.boards().of(submission.board()), submission)
                .fields();
    }

    @Override
    public void page(Request request, Submission submission) {
        Participant participant = participant(request, submission);
        Verdict verdict = stores.verdict(submission);
        Member member = participant.contest().members().get(submission.author().accountId());
        boolean own = submission.author().is(request.viewer());
        String author = member == null
                ? submission.author().title()
                : participant.teaches() || own ? member.name() : participant.contest().publicName(member);
        Algorithm beneath = participant.seesBaselineSchedules()
                ? Algorithm.defaultFor(verdict.schedule().instance())
                : null;
        VerdictView shown = VerdictView.of(
                verdict,
                own ? "Your schedule" : "By " + author,
                beneath,
                stores.instanceOf(submission).lowerBound());
        ContestReceipt receipt = ContestReceipt.of(participant, stores.boards().of(submission.board()), submission);
        request.reply()
                .page(
                        "contest/receipt",
                        new View(
                                participant,
                                receipt,
                                author,
                                shown,
                                method(participant, submission).orElse(null)));
    }

    /** A note or a source file is for its author and the teachers, even when the schedule is shared. */
    private Optional<AttachmentStore.Method> method(Participant participant, Submission submission) {
        return participant.teaches() || submission.author().accountId() == participant.user().id()
                ? stores.database().read(handle -> AttachmentStore.of(handle, submission))
                : Optional.empty();
    }

    void source(Request request) {
        Submission submission =
                stores.submissions().find(request.path("submission")).orElseThrow(() -> Refusal.notFound("submission"));
        AttachmentStore.Method method =
                method(participant(request, submission), submission).orElseThrow(() -> Refusal.notFound("source file"));
        byte[] content = stores.database()
                .read(handle -> AttachmentStore.source(handle, method))
                .orElseThrow(() -> Refusal.notFound("source file"));
        request.reply().download(method.sourceName(), "application/octet-stream", content);
    }
}
