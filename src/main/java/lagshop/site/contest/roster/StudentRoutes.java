package lagshop.site.contest.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Enrolment;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.Member;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.Participant;
import lagshop.site.contest.PersonIds;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.submission.Boards;
import lagshop.site.text.Texts;
import org.jdbi.v3.core.Handle;

/** One row of the roster: correcting it, removing and readmitting, a new password, and merging it with another. */
public final class StudentRoutes {
    public static final List<IdKind> EDITED =
            List.of(IdKind.IDENTIFIER, IdKind.EMAIL, IdKind.LOGIN, IdKind.CANVAS, IdKind.SECTION);

    /** The others are the contest's other rows, namesakes first. */
    public record View(Participant participant, Enrolment student, List<Enrolment> others) {}

    private final Database database;
    private final Boards boards;
    private final TeacherActions actions;
    private final Enrolling enrolling;
    private final RosterRoutes roster;

    public StudentRoutes(
            Database database, Boards boards, TeacherActions actions, Enrolling enrolling, RosterRoutes roster) {
        this.database = database;
        this.boards = boards;
        this.actions = actions;
        this.enrolling = enrolling;
        this.roster = roster;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/roster/{user}", Access.SIGNED_IN, this::page);
        routes.post("/c/{contest}/roster/{user}", Access.SIGNED_IN, actions.form(this::save, this::page));
        routes.post(
                "/c/{contest}/members/{user}/remove",
                Access.SIGNED_IN,
                actions.form((request, contest) -> setRemoved(request, contest, true), this::page));
        routes.post(
                "/c/{contest}/members/{user}/readmit",
                Access.SIGNED_IN,
                actions.form((request, contest) -> setRemoved(request, contest, false), this::page));
        routes.post("/c/{contest}/members/{user}/reset", Access.TEACHER, actions.form(this::reset, this::page));
        routes.post("/c/{contest}/members/{user}/merge", Access.SIGNED_IN, actions.form(this::merge, this::page));
    }

    private Enrolment student(Request request, Contest contest) {
        return row(contest, request.pathNumber("user"));
    }

    private Enrolment row(Contest contest, long accountId) {
        return database.read(handle -> MemberStore.enrolment(handle, contest.id(), accountId))
                .orElseThrow(() -> Refusal.notFound("student"));
    }

    /** What was worked out before the write must still hold inside it. */
    private static void requireUnchanged(Handle handle, Contest contest, Enrolment row) {
        if (!MemberStore.enrolment(handle, contest.id(), row.accountId()).equals(Optional.of(row))) {
            throw Refusal.conflict("The row of " + row.member().name() + " has just changed. Check it and try again.");
        }
    }

    private void page(Request request) {
        Participant participant = actions.participants().teacher(request);
        Enrolment student = student(request, participant.contest());
        Map<Boolean, List<Enrolment>> byLikeness =
                database
                        .read(handle -> MemberStore.enrolments(
                                handle, participant.contest().id()))
                        .stream()
                        .filter(other -> other.accountId() != student.accountId())
                        .collect(Collectors.partitioningBy(other -> Names.shareAWord(
                                other.member().name(), student.member().name())));
        List<Enrolment> others = Stream.of(true, false)
                .flatMap(alike -> byLikeness.getOrDefault(alike, List.of()).stream())
                .toList();
        request.reply().page("roster/student", new View(participant, student, others));
    }

    private void save(Request request, Contest contest) {
        correct(request, contest);
        request.reply().redirect(contest.path() + "/roster");
    }

    /** Sets the name and those ids that the form has fields for. */
    public void correct(Request request, Contest contest) {
        Enrolment row = student(request, contest);
        Member member = row.member();
        PersonIds ids = typedIds(request, member.ids());
        String typed = Texts.oneLine(request.field("name"));
        String name = typed.isEmpty() || typed.equals(member.name())
                ? row.rosterName()
                : Texts.required("The name", typed, ListedPerson.MAX_NAME_LENGTH);
        if ("".equals(name) && ids.first().isEmpty()) {
            throw new BadInputException("A student needs a name, an identifier or an e-mail.");
        }
        List<String> changes = new ArrayList<>();
        if (!Objects.equals(name, row.rosterName())) {
            changes.add("the name to " + name);
        }
        EDITED.stream()
                .filter(kind -> !ids.get(kind).equals(member.ids().get(kind)))
                .forEach(kind -> changes.add("the "
                        + (kind == IdKind.CANVAS ? kind.label() : kind.label().toLowerCase(Locale.ROOT))));
        if (!changes.isEmpty()) {
            Enrolment.Entry entry = new Enrolment.Entry(row.accountId(), name, ids, member.fromRoster());
            actions.act(
                    request,
                    contest,
                    "Changed, for " + member.name() + ", " + String.join(" and ", changes),
                    handle -> {
                        requireUnchanged(handle, contest, row);
                        enrolling.correct(handle, contest.id(), row, entry, request.user(), request.now());
                    });
        }
    }

    private static PersonIds typedIds(Request request, PersonIds before) {
        PersonIds ids = before;
        for (IdKind kind : EDITED) {
            if (!request.fields(kind.field()).isEmpty()) {
                String typed = Texts.oneLine(request.field(kind.field()));
                ids = ids.with(kind, typed.isEmpty() ? "" : Texts.required(kind.label(), typed, PersonIds.MAX_LENGTH));
            }
        }
        String email = ids.get(IdKind.EMAIL);
        if (!email.isEmpty() && !email.equals(before.get(IdKind.EMAIL)) && !PersonIds.isEmail(email)) {
            throw new BadInputException(Texts.shortened(email, 60) + " is no e-mail address.");
        }
        String old = before.get(IdKind.IDENTIFIER);
        return old.equalsIgnoreCase(ids.get(IdKind.IDENTIFIER)) ? ids : ids.with(IdKind.MISTAKEN, old);
    }

    private void setRemoved(Request request, Contest contest, boolean removed) {
        Member member = student(request, contest).member();
        actions.act(
                request,
                contest,
                (removed ? "Removed" : "Readmitted") + " the student " + member.name(),
                handle -> MemberStore.setRemoved(handle, contest.id(), member.accountId(), removed));
        actions.drawMissing(contest);
        request.reply().redirect(contest.path() + "/roster");
    }

    private void reset(Request request, Contest contest) {
        Enrolment row = student(request, contest);
        if (!row.isResettable()) {
            throw Refusal.forbidden("You can reset only the student accounts that your rosters made.");
        }
        List<RosterRoutes.Invitation> invitations = new ArrayList<>();
        actions.act(request, contest, "Reset the password of " + row.member().name(), handle -> {
            requireUnchanged(handle, contest, row);
            String link = enrolling.credentials().lockOutAndLink(handle, enrolling.accounts(), row.accountId());
            invitations.add(new RosterRoutes.Invitation(row.member(), request.baseUrl() + link));
        });
        roster.show(request, invitations);
    }

    private void merge(Request request, Contest contest) {
        if (request.field("other").isEmpty()) {
            throw new BadInputException("Choose the row to merge with this one.");
        }
        Merge merge = Merge.of(
                contest,
                boards.of(contest.board()),
                student(request, contest),
                row(contest, Texts.number("The other student", request.field("other"), 1, Long.MAX_VALUE)));
        String description = "Merged " + described(merge.dropped()) + " into " + described(merge.kept());
        actions.act(request, contest, description, handle -> {
            requireUnchanged(handle, contest, merge.kept());
            requireUnchanged(handle, contest, merge.dropped());
            enrolling.merge(handle, contest.id(), merge, request.user(), request.now());
        });
        actions.drawMissing(contest);
        if (merge.kept().account() != Enrolment.AccountState.DELETED
                && !merge.kept().awaitsLink()) {
            request.reply()
                    .notice("They sign in with the password of the account "
                            + enrolling.accounts().get(merge.kept().accountId()).name() + ".");
        }
        request.reply().redirect(contest.path() + "/roster");
    }

    private static String described(Enrolment row) {
        return row.member().name() + " (account " + row.accountId() + ")";
    }
}
