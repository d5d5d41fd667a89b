package lagshop.site.contest.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.admin.AuditStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.MemberStore;
import lagshop.site.contest.Participant;
import lagshop.site.contest.teaching.TeacherActions;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.user.Role;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Importing a class list: a preview and its confirmation, or both at once through the API. */
public final class ImportRoutes {
    /** A list from an LMS has no upload. The rosters of other contests' co-teachers would lend {@code lendable} more accounts. */
    public record Preview(Participant participant, @Nullable RosterUpload upload, Plan plan, long lendable) {}

    private record Outcome(
            int added,
            int updated,
            int unchanged,
            int skipped,
            int notListed,
            List<Skipped> skippedRows,
            List<String> notes) {}

    private final Database database;
    private final TeacherActions actions;
    private final Enrolling enrolling;
    private final RosterRoutes roster;

    public ImportRoutes(Database database, TeacherActions actions, Enrolling enrolling, RosterRoutes roster) {
        this.database = database;
        this.actions = actions;
        this.enrolling = enrolling;
        this.roster = roster;
    }

    public void register(Routes routes) {
        routes.post("/c/{contest}/roster", Access.SIGNED_IN, actions.form(this::previewOrConfirm, roster::page));
        routes.post("/api/v1/contests/{contest}/roster", Access.SIGNED_IN, this::importByApi);
    }

    private static Plan plan(
            Handle handle, Request request, Contest contest, RosterFile file, KnownPerson.Reuse reuse) {
        return Plan.of(file.people(), file.skipped(), KnownPerson.all(handle, contest, request.user(), reuse));
    }

    private void previewOrConfirm(Request request, Contest contest) {
        RosterUpload upload = RosterUpload.of(request);
        RosterFile file = RosterFile.read(upload.rows(), upload.layout());
        previewOrConfirm(request, contest, upload, reuse -> handle -> plan(handle, request, contest, file, reuse));
    }

    /** The same for a list from an LMS. The preview's form comes back to the address that was asked. */
    public void previewOrConfirm(Request request, Contest contest, List<ListedPerson> people, List<Skipped> skipped) {
        previewOrConfirm(
                request,
                contest,
                null,
                reuse -> handle -> Plan.of(people, skipped, KnownPerson.all(handle, contest, request.user(), reuse)));
    }

    private void previewOrConfirm(
            Request request,
            Contest contest,
            @Nullable RosterUpload upload,
            Function<KnownPerson.Reuse, Function<Handle, Plan>> planners) {
        Function<Handle, Plan> planner = planners.apply(upload == null ? KnownPerson.Reuse.OWN : upload.reuse());
        Runnable preview = () -> {
            Plan plan = database.read(planner);
            long lendable = upload == null || upload.reuse() != KnownPerson.Reuse.OWN || newAccounts(plan) == 0
                    ? 0
                    : newAccounts(plan) - newAccounts(database.read(planners.apply(KnownPerson.Reuse.SHARED)));
            request.reply()
                    .page(
                            "roster/preview",
                            new Preview(actions.participants().teacher(request), upload, plan, lendable));
        };
        if (request.field("confirm").isEmpty()) {
            preview.run();
        } else {
            // A link is a way into an account, which a course's students do not need and its teachers do not get.
            boolean invite = upload != null && request.user().is(Role.TEACHER);
            request.reply().orShowAgain(() -> confirm(request, contest, planner, invite), preview);
        }
    }

    private static long newAccounts(Plan plan) {
        return plan.steps().stream().filter(step -> step.known() == null).count();
    }

    private void confirm(Request request, Contest contest, Function<Handle, Plan> planner, boolean invite) {
        Plan plan = database.read(planner).withNamesakesIn(Set.copyOf(request.fields("same")));
        Set<String> ticked = Set.copyOf(request.fields("remove"));
        List<KnownPerson> leaving = plan.absent().stream()
                .filter(person -> ticked.contains(Long.toString(person.accountId())))
                .toList();
        String description = "Imported a roster (" + plan.summary()
                + (leaving.isEmpty() ? "" : ", " + leaving.size() + " removed") + ")";
        List<RosterRoutes.Invitation> invitations = new ArrayList<>();
        actions.act(request, contest, description, handle -> {
            Plan current = planner.apply(handle);
            requireSame(current, request.field("confirm"));
            requireSame(current.withNamesakesIn(Set.copyOf(request.fields("same"))), plan.fingerprint());
            Set<Long> made = enrolling.apply(handle, contest.id(), plan, request.user(), request.now());
            leaving.forEach(person -> MemberStore.setRemoved(handle, contest.id(), person.accountId(), true));
            invitations.addAll(roster.invite(handle, request, contest, account -> invite && made.contains(account)));
        });
        actions.drawMissing(contest);
        if (invitations.isEmpty()) {
            request.reply().redirect(contest.path() + "/roster");
        } else {
            roster.show(request, invitations);
        }
    }

    private static void requireSame(Plan current, String shown) {
        if (!current.fingerprint().equals(shown)) {
            throw Refusal.conflict(
                    "Nothing was imported: the roster or your choices have changed since the preview. Check it again.");
        }
    }

    /** Takes nobody for a namesake and removes nobody, since no one is there to ask. */
    private void importByApi(Request request) {
        Contest contest = actions.participants().teacher(request).contest();
        RosterUpload upload = RosterUpload.of(request);
        if (!upload.layout().sure()) {
            throw new BadInputException(
                    "It is not clear which column holds the names. Put the headings name and id above them, or list each column's use in the query, as in use=given,family,identifier.");
        }
        RosterFile file = RosterFile.read(upload.rows(), upload.layout());
        if (file.people().isEmpty()) {
            throw new BadInputException("The roster has no student."
                    + file.skipped().stream()
                            .findFirst()
                            .map(first -> " The row \"" + first.row() + "\" was skipped. " + first.reason())
                            .orElse(""));
        }
        Plan plan = actions.contests().write(contest.id(), handle -> {
            Plan current = plan(handle, request, contest, file, upload.reuse());
            enrolling.apply(handle, contest.id(), current, request.user(), request.now());
            AuditStore.add(
                    handle,
                    request.user(),
                    request.now(),
                    "Imported a roster (" + current.summary() + ") in " + contest.title() + " (" + contest.id() + ")");
            return current;
        });
        actions.drawMissing(contest);
        List<String> notes = new ArrayList<>(upload.notes());
        plan.steps().stream()
                .map(Step::listed)
                .filter(person -> !person.remark().isEmpty())
                .forEach(person -> notes.add(person.shownName() + ": " + person.remark()));
        plan.steps().stream()
                .filter(step -> step.namesake() != null)
                .forEach(step -> notes.add(step.listed().name()
                        + " was added beside a student of that name. If they are one person, merge the two rows."));
        request.reply()
                .json(new Outcome(
                        plan.added().size(),
                        plan.updated().size(),
                        plan.unchanged().size(),
                        plan.skipped().size(),
                        plan.absent().size(),
                        plan.skipped(),
                        notes));
    }
}
