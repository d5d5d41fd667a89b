package lagshop.site.contest.student;

import java.util.Map;
import java.util.Optional;
import lagshop.judge.Verdict;
import lagshop.site.contest.Contests;
import lagshop.site.contest.Member;
import lagshop.site.contest.Methods;
import lagshop.site.contest.Seat;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.submission.ContestSubmissions;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Submission;
import lagshop.site.submission.VerdictView;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/** Shows a submission to a contest, to those who may see it. */
public final class ReceiptPages implements ContestSubmissions {
    public record View(
            Seat seat, ContestReceipt receipt, String author, VerdictView shown, Methods.@Nullable Method method) {
        public boolean own() {
            return receipt.submission().author().accountId() == seat.user().id();
        }
    }

    private final Stores stores;
    private final Contests contests;

    public ReceiptPages(Stores stores, Contests contests) {
        this.stores = stores;
        this.contests = contests;
    }

    @Override
    public boolean maySee(Request request, Submission submission) {
        return contests.maySee(request, submission);
    }

    private Seat seat(Request request, Submission submission) {
        return contests.seat(request, submission.board()).orElseThrow(() -> Problem.notFound("submission"));
    }

    @Override
    public Map<String, @Nullable Object> receipt(Request request, Submission submission) {
        return ContestReceipt.of(seat(request, submission), stores.boards().of(submission.board()), submission)
                .fields();
    }

    @Override
    public void page(Request request, Submission submission) {
        Seat seat = seat(request, submission);
        Verdict verdict = stores.verdict(submission);
        Member member = seat.contest().members().get(submission.author().accountId());
        boolean own = submission.author().is(request.viewer());
        String author = member == null
                ? submission.author().title()
                : seat.teaches() || own ? member.name() : seat.contest().publicName(member);
        Algorithm beneath = seat.seesBaselineSchedules()
                ? Algorithm.defaultFor(verdict.schedule().instance())
                : null;
        VerdictView shown = VerdictView.of(
                verdict,
                own ? "Your schedule" : "By " + author,
                beneath,
                stores.instanceOf(submission).lowerBound());
        ContestReceipt receipt = ContestReceipt.of(seat, stores.boards().of(submission.board()), submission);
        request.reply()
                .page(
                        "contest/receipt",
                        new View(
                                seat,
                                receipt,
                                author,
                                shown,
                                method(seat, submission).orElse(null)));
    }

    /** A note or a source file is for its author and the teachers, even when the schedule is shared. */
    private Optional<Methods.Method> method(Seat seat, Submission submission) {
        return seat.teaches() || submission.author().accountId() == seat.user().id()
                ? stores.database().read(handle -> Methods.of(handle, submission))
                : Optional.empty();
    }

    void source(Request request) {
        Submission submission =
                stores.submissions().find(request.path("submission")).orElseThrow(() -> Problem.notFound("submission"));
        Methods.Method method =
                method(seat(request, submission), submission).orElseThrow(() -> Problem.notFound("source file"));
        byte[] content = stores.database()
                .read(handle -> Methods.source(handle, method))
                .orElseThrow(() -> Problem.notFound("source file"));
        request.reply().download(method.sourceName(), "application/octet-stream", content);
    }
}
