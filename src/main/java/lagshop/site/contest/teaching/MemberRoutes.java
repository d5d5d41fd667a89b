package lagshop.site.contest.teaching;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import lagshop.model.BadInputException;
import lagshop.site.account.AccountStore;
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

/** One student's page for the teacher: their submissions, voiding one, an extension, and leaving the contest. */
public final class MemberRoutes {
    public record View(Participant participant, Member member, boolean resettable, Paging<ContestReceipt> page) {}

    private final AccountStore accounts;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final Participants participants;
    private final TeacherActions actions;

    public MemberRoutes(
            AccountStore accounts,
            SubmissionStore submissions,
            Boards boards,
            Participants participants,
            TeacherActions actions) {
        this.accounts = accounts;
        this.submissions = submissions;
        this.boards = boards;
        this.participants = participants;
        this.actions = actions;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/members/{user}", Access.SIGNED_IN, this::page);
        routes.post("/c/{contest}/members/{user}", Access.SIGNED_IN, actions.form(this::save, this::page));
        routes.post("/c/{contest}/members/{user}/remove", Access.SIGNED_IN, actions.form(this::remove, this::page));
        routes.post("/c/{contest}/void/{submission}", Access.SIGNED_IN, this::setVoided);
    }

    static Member member(Request request, Contest contest) {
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
        request.reply()
                .page(
                        "contest/member",
                        new View(participant, member, RosterRoutes.isResettable(member, accounts), page));
    }

    private void save(Request request, Contest contest) {
        Member member = member(request, contest);
        ZoneId zone = contest.settings().zone();
        String typed = request.field("extendedUntil");
        Instant until =
                typed.isBlank() ? null : DateTimes.typed("The extension", typed, zone, member.extendedUntil(), zone);
        String identifier = request.field("identifier").isBlank()
                ? ""
                : Texts.required("The identifier", request.field("identifier"), 100);
        if (!Objects.equals(until, member.extendedUntil())) {
            if (until != null && !until.isAfter(contest.settings().closesAt())) {
                throw new BadInputException("An extension must end after the contest closes, at "
                        + DateTimes.field(contest.settings().closesAt(), zone) + ".");
            }
            actions.act(
                    request,
                    contest,
                    until == null
                            ? "Ended the extension of " + member.name()
                            : "Gave " + member.name() + " until " + until,
                    handle -> MemberStore.setExtension(handle, contest.id(), member.accountId(), until));
            if (until != null) {
                actions.warnIfAnswersAreOut(request, contest);
            }
        }
        if (!identifier.equals(member.identifier())) {
            actions.act(
                    request,
                    contest,
                    "Changed the identifier of " + member.name(),
                    handle -> MemberStore.setIdentifier(handle, contest.id(), member.accountId(), identifier));
        }
        request.reply().redirect(contest.path() + "/members/" + member.accountId());
    }

    /** Their submissions stay stored, and count again if they join again. */
    private void remove(Request request, Contest contest) {
        Member member = member(request, contest);
        actions.act(
                request,
                contest,
                "Removed the student " + member.name(),
                handle -> MemberStore.remove(handle, contest.id(), member.accountId()));
        request.reply().redirect(contest.path() + "/dashboard");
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
                (voided ? "Voided" : "Restored") + " submission " + submission.seq() + " of "
                        + submission.author().name(),
                handle -> submissions.setVoided(handle, submission, voided));
        request.reply().redirect(submission.path());
    }
}
