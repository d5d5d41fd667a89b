package lagshop.site.contest.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lagshop.format.ExportFormat;
import lagshop.format.Reading;
import lagshop.format.SheetWriter;
import lagshop.format.Tables;
import lagshop.model.internal.Counts;
import lagshop.site.account.AccountStore;
import lagshop.site.account.CredentialStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.Memberships;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Participants;
import lagshop.site.contest.teaching.MemberRoutes;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.text.Texts;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Making accounts from a roster, and handing out their one-time sign-in links. */
public final class RosterRoutes {
    public record Invitation(String name, String identifier, String link) {}

    public record View(Participant participant, List<Invitation> invitations) {}

    private final Participants participants;
    private final TeacherActions actions;
    private final AccountStore accounts;
    private final CredentialStore credentials;

    public RosterRoutes(
            AccountStore accounts, Participants participants, TeacherActions actions, CredentialStore credentials) {
        this.accounts = accounts;
        this.participants = participants;
        this.actions = actions;
        this.credentials = credentials;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/roster", Access.SIGNED_IN, this::page);
        routes.post("/c/{contest}/members/{user}/remove", Access.SIGNED_IN, actions.form(this::remove, this::page));
        routes.post("/c/{contest}/roster", Access.SIGNED_IN, actions.form(this::importRoster, this::page));
        routes.post("/c/{contest}/links", Access.SIGNED_IN, actions.form(this::downloadLinks, this::page));
        routes.post("/c/{contest}/members/{user}/reset", Access.SIGNED_IN, actions.form(this::reset, this::page));
    }

    private void page(Request request) {
        request.reply().page("roster/page", participants.teacher(request));
    }

    public void correctIdentifier(Request request, Contest contest) {
        Member member = MemberRoutes.member(request, contest);
        String typed = request.field("identifier");
        String identifier = typed.isBlank() ? "" : Texts.required("The identifier", typed, 100);
        actions.act(
                request,
                contest,
                "Changed the identifier of " + member.name(),
                handle -> MemberStore.setIdentifier(handle, contest.id(), member.accountId(), identifier));
    }

    private void remove(Request request, Contest contest) {
        Member member = MemberRoutes.member(request, contest);
        actions.act(
                request,
                contest,
                "Removed the student " + member.name(),
                handle -> MemberStore.remove(handle, contest.id(), member.accountId()));
        request.reply().redirect(contest.path() + "/roster");
    }

    /** Never enrols an account just because it has a student's name: that would hand a stranger's account to the teacher. */
    private void importRoster(Request request, Contest contest) {
        Reading<List<List<String>>> table = Tables.read(request.upload().bytes(), request.readOptions());
        List<Roster.Student> listed = Roster.read(table.value());
        request.reply().notices(table.notes());
        List<Invitation> invitations = new ArrayList<>();
        actions.act(request, contest, "Imported a roster of " + Counts.count(listed.size(), "student"), handle -> {
            Set<String> skipped = MemberStore.rosterKeys(handle, contest.id());
            for (Roster.Student student : listed) {
                String key = student.identifier().isEmpty()
                        ? "name " + Texts.shortened(student.name(), 90)
                        : "id " + student.identifier();
                if (skipped.contains(key)) {
                    continue;
                }
                Optional<User> returning = madeEarlier(handle, request.user(), student, key);
                User user = returning.orElseGet(
                        () -> accounts.create(handle, accounts.freeName(handle, student.name()), Role.STUDENT, null));
                Memberships.add(handle, contest.id(), user, student.identifier(), key);
                if (returning.isEmpty()) {
                    invitations.add(new Invitation(
                            user.name(),
                            student.identifier(),
                            request.baseUrl() + credentials.link(handle, user.id())));
                }
            }
        });
        actions.drawMissing(contest);
        if (invitations.size() < listed.size()) {
            request.reply()
                    .notice(
                            Counts.grouped(listed.size() - invitations.size())
                                    + " of them had been imported before, here or in another of your contests, and keep their accounts.");
        }
        show(request, invitations);
    }

    /** The account that one of this teacher's rosters made for the same identifier and the same name. */
    private static Optional<User> madeEarlier(Handle handle, User teacher, Roster.Student student, String key) {
        if (student.identifier().isEmpty()) {
            return Optional.empty();
        }
        return MemberStore.importedBy(handle, teacher, key).stream()
                .filter(user -> AccountStore.isNamedAfter(user, student.name()))
                .findFirst();
    }

    private void show(Request request, List<Invitation> invitations) {
        request.reply().page("roster/links", new View(participants.teacher(request), invitations));
    }

    /** A roster's account that has since become a teacher's or an admin's is out of the teacher's reach. */
    static boolean isResettable(Member member, AccountStore accounts) {
        return member.fromRoster() && accounts.get(member.accountId()).role() == Role.STUDENT;
    }

    private void downloadLinks(Request request, Contest contest) {
        List<Member> waiting = contest.students().stream()
                .filter(member -> isResettable(member, accounts)
                        && !accounts.get(member.accountId()).hasPassword())
                .toList();
        List<List<String>> sheet = new ArrayList<>(List.of(List.of("identifier", "name", "link")));
        actions.act(
                request,
                contest,
                "Made " + Counts.count(waiting.size(), "sign-in link"),
                handle -> waiting.forEach(member -> sheet.add(List.of(
                        member.identifier(),
                        member.name(),
                        request.baseUrl() + credentials.link(handle, member.accountId())))));
        request.reply().download(contest.title() + "-links.csv", ExportFormat.CSV.mediaType(), SheetWriter.csv(sheet));
    }

    private void reset(Request request, Contest contest) {
        Member member = MemberRoutes.member(request, contest);
        if (!isResettable(member, accounts)) {
            throw Refusal.forbidden("You can reset only the student accounts that this contest's roster made.");
        }
        List<Invitation> invitations = new ArrayList<>();
        actions.act(
                request,
                contest,
                "Reset the password of " + member.name(),
                handle -> invitations.add(new Invitation(
                        member.name(),
                        member.identifier(),
                        request.baseUrl() + credentials.lockOutAndLink(handle, accounts, member.accountId()))));
        show(request, invitations);
    }
}
