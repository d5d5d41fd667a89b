package lagshop.site.contest.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import lagshop.db.Database;
import lagshop.format.ExportFormat;
import lagshop.format.SheetWriter;
import lagshop.site.account.CredentialStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Enrolment;
import lagshop.site.contest.Member;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.Participant;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import org.jdbi.v3.core.Handle;

/** The class list, and its one-time sign-in links. */
public final class RosterRoutes {
    public record View(Participant participant, List<Enrolment> students, List<Enrolment> removed) {}

    public record Invitation(Member member, String link) {}

    public record Links(Participant participant, List<Invitation> invitations) {}

    private final Database database;
    private final CredentialStore credentials;
    private final TeacherActions actions;

    public RosterRoutes(Database database, CredentialStore credentials, TeacherActions actions) {
        this.database = database;
        this.credentials = credentials;
        this.actions = actions;
    }

    public void register(Routes routes) {
        routes.get("/c/{contest}/roster", Access.SIGNED_IN, this::page);
        routes.post("/c/{contest}/links", Access.TEACHER, actions.form(this::downloadLinks, this::page));
    }

    void page(Request request) {
        Participant participant = actions.participants().teacher(request);
        List<Enrolment> rows = database.read(
                handle -> MemberStore.enrolments(handle, participant.contest().id()));
        request.reply()
                .page(
                        "roster/page",
                        new View(
                                participant,
                                rows.stream().filter(row -> !row.removed()).toList(),
                                rows.stream().filter(Enrolment::removed).toList()));
    }

    /** New links for those of the accounts that have not used one yet. */
    List<Invitation> invite(Handle handle, Request request, Contest contest, LongPredicate accounts) {
        return MemberStore.enrolments(handle, contest.id()).stream()
                .filter(row -> row.awaitsLink() && !row.removed() && accounts.test(row.accountId()))
                .map(row -> new Invitation(row.member(), request.baseUrl() + credentials.link(handle, row.accountId())))
                .toList();
    }

    void show(Request request, List<Invitation> invitations) {
        request.reply().page("roster/links", new Links(actions.participants().teacher(request), invitations));
    }

    private void downloadLinks(Request request, Contest contest) {
        List<List<String>> sheet = new ArrayList<>(List.of(List.of("identifier", "name", "link", "email")));
        actions.act(request, contest, "Made sign-in links", handle -> {
            for (Invitation invitation : invite(handle, request, contest, any -> true)) {
                Member member = invitation.member();
                sheet.add(List.of(
                        member.identifier(),
                        member.name(),
                        invitation.link(),
                        member.ids().email()));
            }
        });
        request.reply().download(contest.title() + "-links.csv", ExportFormat.CSV.mediaType(), SheetWriter.csv(sheet));
    }
}
