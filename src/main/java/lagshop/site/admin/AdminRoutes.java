package lagshop.site.admin;

import java.util.List;
import java.util.function.Consumer;
import lagshop.db.Database;
import lagshop.site.account.Account;
import lagshop.site.account.AccountStore;
import lagshop.site.account.CredentialStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Paging;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Texts;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** What only an admin can do: roles, names, sign-up, the library's list, and removing an upload. */
public final class AdminRoutes {
    private static final int SHOWN = 30;

    public record View(
            boolean signUpOpen,
            String query,
            List<Account> accounts,
            List<StoredInstance> uploads,
            Paging<AuditStore.Entry> audit) {}

    private final Database database;
    private final AccountStore accounts;
    private final InstanceStore instances;
    private final SubmissionStore submissions;
    private final CredentialStore credentials;
    private final ContestUsage usage;

    public AdminRoutes(
            Database database,
            AccountStore accounts,
            InstanceStore instances,
            SubmissionStore submissions,
            CredentialStore credentials,
            ContestUsage usage) {
        this.database = database;
        this.accounts = accounts;
        this.instances = instances;
        this.submissions = submissions;
        this.credentials = credentials;
        this.usage = usage;
    }

    public void register(Routes routes) {
        routes.get("/admin", Access.ADMIN, this::page);
        routes.post("/admin/sign-up", Access.ADMIN, form(this::setSignUp));
        routes.post("/admin/users", Access.ADMIN, form(this::invite));
        routes.post("/admin/users/{user}", Access.ADMIN, form(this::changeUser));
        routes.post("/admin/instances/{id}/listing", Access.ADMIN, form(this::setListed));
        routes.post("/admin/instances/{id}/remove", Access.ADMIN, form(this::remove));
    }

    private Consumer<Request> form(Consumer<Request> action) {
        return Routes.form(action, this::page);
    }

    private void page(Request request) {
        String query = request.query("q");
        Paging<AuditStore.Entry> audit = Paging.fetched(
                request.pageNumber(), (skip, most) -> database.read(handle -> AuditStore.newest(handle, skip, most)));
        request.reply()
                .page(
                        "admin/page",
                        new View(
                                accounts.isSignUpOpen(),
                                query,
                                accounts.matching(query, SHOWN),
                                instances.newestUnlisted(SHOWN),
                                audit));
    }

    private void act(Request request, String description, Consumer<Handle> change) {
        AuditStore.act(database, request.user(), request.now(), description, change);
        request.reply().notice(description + ".");
    }

    private void setSignUp(Request request) {
        boolean open = request.field("open").equals("true");
        act(request, open ? "Opened sign-up" : "Closed sign-up", handle -> accounts.setSignUpOpen(handle, open));
        request.reply().redirect("/admin");
    }

    /** Makes an account even while sign-up is closed. */
    private void invite(Request request) {
        Role role = Role.named(request.field("role"));
        String name = request.field("name");
        String link = database.write(handle -> {
            User user = accounts.create(handle, name, role, null);
            AuditStore.add(handle, request.user(), request.now(), "Made the " + role.id() + " account " + user.name());
            return credentials.link(handle, user.id());
        });
        request.reply()
                .notice("Give " + Texts.oneLine(name) + " this one-time sign-in link: " + request.baseUrl() + link);
        page(request);
    }

    private void changeUser(Request request) {
        Account account = accounts.get(request.pathNumber("user"));
        String name = Texts.oneLine(request.field("name"));
        Role role = Role.named(request.field("role"));
        boolean hidden = !request.field("hidden").isEmpty();
        if (!name.equals(account.name())) {
            act(
                    request,
                    "Renamed " + account.name() + " to " + name,
                    handle -> accounts.rename(handle, account.id(), name));
        }
        if (role != account.role()) {
            act(
                    request,
                    "Gave " + name + " the role " + role.id(),
                    handle -> accounts.setRole(handle, account.id(), role));
        }
        if (hidden != account.hidden()) {
            act(
                    request,
                    (hidden ? "Hid " : "Stopped hiding ") + name,
                    handle -> accounts.setHidden(handle, account.id(), hidden));
        }
        request.reply().redirect("/admin");
    }

    private void setListed(Request request) {
        StoredInstance instance = instances.linked(request.path("id"));
        boolean listed = request.field("listed").equals("true");
        act(
                request,
                (listed ? "Listed " : "Unlisted ") + describe(instance),
                handle -> instances.setListed(handle, instance, listed));
        request.reply().redirect(instance.path());
    }

    private void remove(Request request) {
        StoredInstance instance = instances.linked(request.path("id"));
        act(request, "Removed " + describe(instance), handle -> {
            if (usage.isInAContest(handle, instance)) {
                throw Refusal.conflict("A contest uses " + instance.title()
                        + ", and its grades depend on it. Take it out of the contest first.");
            }
            submissions.deleteAll(handle, BoardId.of(instance), instance.id());
            instances.delete(handle, instance);
        });
        request.reply().redirect("/admin");
    }

    private static String describe(StoredInstance instance) {
        return "the instance " + instance.title() + " (" + instance.id() + ")";
    }
}
