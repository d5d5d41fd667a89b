package lagshop.site.account;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lagshop.db.Database;
import lagshop.site.http.Access;
import lagshop.site.http.JsonBody;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.user.User;

/** The pages and API routes that let someone in: sign-up, sign-in, one-time links and the first admin. */
public final class SignInRoutes {
    /**
     * The page for signing in or up.
     *
     * @param provider the name of the campus's sign-on; empty if there is none
     */
    public record Entry(boolean signUp, boolean signUpOpen, String next, String provider) {}

    /** A one-time link's page. The name is empty where the visitor chooses it. */
    public record Welcome(String name, String action) {}

    private record NewToken(String name, String token) {}

    private final Database database;
    private final AccountStore accounts;
    private final CredentialStore credentials;
    private final SignIns signIns;
    private final Supplier<String> provider;

    public SignInRoutes(
            Database database,
            AccountStore accounts,
            CredentialStore credentials,
            SignIns signIns,
            Supplier<String> provider) {
        this.provider = provider;
        this.database = database;
        this.accounts = accounts;
        this.credentials = credentials;
        this.signIns = signIns;
    }

    public void register(Routes routes) {
        routes.get("/sign-in", Access.ANYONE, request -> entryPage(request, false));
        routes.get("/sign-up", Access.ANYONE, request -> entryPage(request, true));
        routes.post("/sign-in", Access.ANYONE, request -> enter(request, false));
        routes.post("/sign-up", Access.ANYONE, request -> enter(request, true));
        routes.post("/sign-out", Access.ANYONE, request -> {
            signIns.signOut(request);
            request.reply().redirect("/");
        });
        // A link is used up by its form, not by opening it: chat programs open links to preview them.
        routes.get("/welcome/{secret}", Access.ANYONE, this::welcomePage);
        routes.post("/welcome/{secret}", Access.ANYONE, Routes.form(this::welcome, this::welcomePage));
        routes.get("/setup/{secret}", Access.ANYONE, this::setupPage);
        routes.post("/setup/{secret}", Access.ANYONE, Routes.form(this::setUp, this::setupPage));
        routes.post("/api/v1/accounts", Access.ANYONE, request -> token(request, true));
        routes.post("/api/v1/tokens", Access.ANYONE, request -> token(request, false));
    }

    private void entryPage(Request request, boolean signUp) {
        String next = request.parameter("next");
        request.reply()
                .standingFor(next.isEmpty() ? "/" : next)
                .page("account/enter", new Entry(signUp, accounts.isSignUpOpen(), next, provider.get()));
    }

    private void enter(Request request, boolean signUp) {
        request.reply()
                .orShowAgain(
                        () -> {
                            signIns.startSession(
                                    request, user(request, signUp, request.field("name"), request.field("password")));
                            request.reply().redirect(request.field("next"));
                        },
                        () -> entryPage(request, signUp));
    }

    private User user(Request request, boolean signUp, String name, String password) {
        return signUp ? signIns.signUp(request, name, password) : signIns.verify(request, name, password);
    }

    private void token(Request request, boolean signUp) {
        JsonBody body = request.json();
        User user = user(request, signUp, body.text("name"), body.text("password"));
        String token = database.write(
                handle -> credentials.issue(handle, CredentialStore.Kind.TOKEN, user.id(), "made through the API"));
        request.reply().status(201).json(new NewToken(user.name(), token));
    }

    private User invited(Request request) {
        return credentials
                .owner(CredentialStore.Kind.LINK, request.path("secret"))
                .orElseThrow(SignIns::spentLink);
    }

    private void welcomePage(Request request) {
        request.reply()
                .standingFor("/")
                .page(
                        "account/welcome",
                        new Welcome(invited(request).name(), request.context().path()));
    }

    private void welcome(Request request) {
        User user = invited(request);
        signIns.setPassword(user, request.field("password"), handle -> {
            if (!credentials.useUp(handle, CredentialStore.Kind.LINK, request.path("secret"))) {
                throw SignIns.spentLink();
            }
        });
        signIns.startSession(request, user);
        List<String> names = new ArrayList<>(List.of(user.name()));
        names.addAll(accounts.signInIds(user.id()));
        request.reply()
                .notice("Welcome. From now on, sign in as " + String.join(" or ", names) + " with your password.")
                .redirect("/contests");
    }

    private void requireSetupLink(Request request) {
        if (!database.read(handle -> signIns.isSetupLink(handle, request.path("secret")))) {
            throw SignIns.spentLink();
        }
    }

    private void setupPage(Request request) {
        requireSetupLink(request);
        request.reply()
                .standingFor("/")
                .page("account/welcome", new Welcome("", request.context().path()));
    }

    private void setUp(Request request) {
        requireSetupLink(request);
        signIns.startSession(
                request, signIns.createAdmin(request.path("secret"), request.field("name"), request.field("password")));
        request.reply()
                .notice("You are this site's admin, and so a teacher too.")
                .redirect("/contests");
    }
}
