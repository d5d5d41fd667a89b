package lagshop.site.contest.teaching;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import lagshop.model.BadInputException;
import lagshop.site.contest.Adjustment;
import lagshop.site.contest.AdjustmentStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.student.ContestReceipt;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Paging;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.submission.Board;
import lagshop.site.submission.Boards;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Texts;

/** One student's page for the teacher: their submissions, voiding one, an extension, and an adjustment. */
public final class MemberRoutes {
    public record View(Participant participant, Member member, Paging<ContestReceipt> page) {}

    private final SubmissionStore submissions;
    private final Boards boards;
    private final Participants participants;
    private final TeacherActions actions;
    private final BiConsumer<Request, Contest> correctIdentifier;

    public MemberRoutes(
            SubmissionStore submissions,
            Boards boards,
            Participants participants,
            TeacherActions actions,
            BiConsumer<Request, Contest> correctIdentifier) {
        this.submissions = submissions;
        this.boards = boards;
        this.participants = participants;
        this.actions = actions;
        this.correctIdentifier = correctIdentifier;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/members/{user}", Access.SIGNED_IN, this::page);
        routes.post("/c/{contest}/members/{user}", Access.SIGNED_IN, actions.form(this::save, this::page));
        routes.post("/c/{contest}/members/{user}/adjustment", Access.SIGNED_IN, actions.form(this::adjust, this::page));
        routes.post("/c/{contest}/void/{submission}", Access.SIGNED_IN, this::setVoided);
    }

    public static Member member(Request request, Contest contest) {
        return Optional.ofNullable(contest.members().get(request.pathNumber("user")))
                .orElseThrow(() -> Refusal.notFound("student"));
    }

    private void page(Request request) {
        Participant participant = participants.teacher(request);
        Member member = member(request, participant.contest());
        Board board = boards.of(participant.contest().board());
        Paging<ContestReceipt> page = Paging.fetched(
                request.pageNumber(),
                (skip, most) ->
                        submissions.sentTo(participant.contest().board(), member.accountId(), skip, most).stream()
                                .map(submission -> ContestReceipt.of(participant, board, submission))
                                .toList());
        request.reply().page("teaching/member", new View(participant, member, page));
    }

    private void save(Request request, Contest contest) {
        Member member = member(request, contest);
        ZoneId zone = contest.settings().zone();
        String typed = request.field("extendedUntil");
        Instant until =
                typed.isBlank() ? null : DateTimes.typed("The extension", typed, zone, member.extendedUntil(), zone);
        if (!Objects.equals(until, member.extendedUntil())) {
            if (until != null && !until.isAfter(contest.settings().closesAt())) {
                throw new BadInputException("An extension must end after the contest closes, at "
                        + contest.settings().shown(contest.settings().closesAt()) + ".");
            }
            actions.act(
                    request,
                    contest,
                    until == null
                            ? "Ended the extension of " + member.name()
                            : "Gave " + member.name() + " until "
                                    + contest.settings().shown(until),
                    handle -> MemberStore.setExtension(handle, contest.id(), member.accountId(), until));
            if (until != null) {
                actions.warnIfAnswersAreOut(request, contest);
            }
        }
        // Scripts send the identifier with this form too.
        if (!request.fields("identifier").isEmpty()) {
            correctIdentifier.accept(request, contest);
        }
        request.reply().redirect(contest.path() + "/members/" + member.accountId());
    }

    private void adjust(Request request, Contest contest) {
        Member member = member(request, contest);
        long most = contest.fullMarks().setScale(0, RoundingMode.CEILING).longValueExact();
        BigDecimal points = request.field("points").isBlank()
                ? BigDecimal.ZERO
                : Texts.decimal("The adjustment", request.field("points"), -most, most);
        Adjustment adjustment = points.signum() == 0
                ? null
                : new Adjustment(points, Texts.required("The reason", request.field("reason"), 500));
        if (!Objects.equals(adjustment, contest.adjustment(member).orElse(null))) {
            actions.act(
                    request,
                    contest,
                    adjustment == null
                            ? "Ended the adjustment of " + member.name()
                            : "Adjusted the total of " + member.name() + " by " + adjustment.shown() + " ("
                                    + adjustment.reason() + ")",
                    handle -> AdjustmentStore.set(handle, contest.id(), member.accountId(), adjustment));
        }
        request.reply().redirect(contest.path() + "/members/" + member.accountId());
    }

    private void setVoided(Request request) {
        Contest contest = participants.teacher(request).contest();
        Submission submission = submissions
                .find(request.path("submission"))
                .filter(found ->
                        found.board().equals(contest.board()) && !found.author().isSolver())
                .orElseThrow(() -> Refusal.notFound("submission"));
        boolean voided = request.field("voided").equals("true");
        actions.act(
                request,
                contest,
                (voided ? "Voided" : "Restored") + " the orders of submission " + submission.seq() + " of "
                        + submission.author().name(),
                handle -> submissions.setVoided(handle, submission, voided));
        request.reply().redirect(submission.path());
    }
}
