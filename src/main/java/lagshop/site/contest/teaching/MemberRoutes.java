package lagshop.site.contest.teaching;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import lagshop.model.BadInputException;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.Participant;
import lagshop.site.contest.student.ContestReceipt;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Paging;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.submission.Board;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Submission;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** One student's page for the teacher: their submissions, voiding one, an extension, and leaving the contest. */
public final class MemberRoutes {
    public record View(Participant participant, Member member, boolean resettable, Paging<ContestReceipt> page) {}

    private final TeacherActions actions;
    private final Stores stores;

    public MemberRoutes(TeacherActions actions) {
        this.actions = actions;
        this.stores = actions.stores();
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
        Participant participant = actions.contests().teacher(request);
        Member member = member(request, participant.contest());
        Board board = stores.boards().of(participant.contest().id());
        Paging<ContestReceipt> page = Paging.fetched(
                request.pageNumber(),
                (skip, most) -> stores
                        .database()
                        .read(handle -> handle.select(
                                        SubmissionStore.SELECT
                                                + " WHERE s.account_id = ? AND s.board = ? ORDER BY s.seq DESC LIMIT ? OFFSET ?",
                                        member.accountId(),
                                        participant.contest().id(),
                                        most,
                                        skip)
                                .map(SubmissionStore::row)
                                .list())
                        .stream()
                        .map(submission -> ContestReceipt.of(participant, board, submission))
                        .toList());
        request.reply()
                .page(
                        "contest/member",
                        new View(participant, member, RosterRoutes.isResettable(member, stores.accounts()), page));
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
            update(
                    request,
                    contest,
                    member,
                    until == null
                            ? "Ended the extension of " + member.name()
                            : "Gave " + member.name() + " until " + until,
                    "extended_until",
                    until == null ? null : until.toEpochMilli(),
                    Long.class);
            if (until != null) {
                actions.warnIfAnswersAreOut(request, contest);
            }
        }
        if (!identifier.equals(member.identifier())) {
            update(
                    request,
                    contest,
                    member,
                    "Changed the identifier of " + member.name(),
                    "identifier",
                    identifier,
                    String.class);
        }
        request.reply().redirect(contest.path() + "/members/" + member.accountId());
    }

    private <T> void update(
            Request request,
            Contest contest,
            Member member,
            String description,
            String column,
            @Nullable T value,
            Class<T> type) {
        actions.act(
                request,
                contest,
                description,
                handle -> handle.createUpdate(
                                "UPDATE contest_member SET " + column + " = ? WHERE contest_id = ? AND account_id = ?")
                        .bindByType(0, value, type)
                        .bind(1, contest.id())
                        .bind(2, member.accountId())
                        .execute());
    }

    /** Their submissions stay stored, and count again if they join again. */
    private void remove(Request request, Contest contest) {
        Member member = member(request, contest);
        actions.act(
                request,
                contest,
                "Removed the student " + member.name(),
                handle -> handle.execute(
                        "DELETE FROM contest_member WHERE contest_id = ? AND account_id = ?",
                        contest.id(),
                        member.accountId()));
        request.reply().redirect(contest.path() + "/dashboard");
    }

    private void setVoided(Request request) {
        Contest contest = actions.contests().teacher(request).contest();
        Submission submission = stores.submissions()
                .find(request.path("submission"))
                .filter(found ->
                        found.board().equals(contest.id()) && !found.author().isSolver())
                .orElseThrow(() -> Refusal.notFound("submission"));
        boolean voided = request.field("voided").equals("true");
        actions.act(
                request,
                contest,
                (voided ? "Voided" : "Restored") + " submission " + submission.seq() + " of "
                        + submission.author().name(),
                handle -> stores.submissions().setVoided(handle, submission, voided));
        request.reply().redirect(submission.path());
    }
}
