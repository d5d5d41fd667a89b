package lagshop.site.campus.signon;

import java.util.List;
import java.util.function.Consumer;
import lagshop.db.Database;
import lagshop.site.account.SignIns;
import lagshop.site.campus.BrowserMark;
import lagshop.site.campus.CampusAccounts;
import lagshop.site.campus.CampusPerson;
import lagshop.site.campus.IdentityStore;
import lagshop.site.campus.TicketStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Limit;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/** Signing in through the provider, and linking one's own account to it. */
public final class SignOnRoutes {
    public record Leaving(String name, String url) {}

    private final Database database;
    private final TicketStore tickets;
    private final CodeFlow flow;
    private final CampusAccounts accounts;
    private final SignIns signIns;

    public SignOnRoutes(
            Database database, TicketStore tickets, CodeFlow flow, CampusAccounts accounts, SignIns signIns) {
        this.database = database;
        this.tickets = tickets;
        this.flow = flow;
        this.accounts = accounts;
        this.signIns = signIns;
    }

    public void register(Routes routes, Consumer<Request> identitiesPage) {
        routes.get(
                "/sign-on",
                Access.ANYONE,
                request -> request.context()
                        .status(303)
                        .header("Location", begin(request, Texts.shortened(request.query("next"), 2000), null)));
        routes.post("/account/campus/link", Access.SIGNED_IN, Routes.form(this::beginLink, identitiesPage));
        routes.get(CodeFlow.CALLBACK, Access.ANYONE, this::finish);
    }

    /** The provider's name, if the account could be linked to it; else empty. */
    public String linkable(User user) {
        return Provider.stored(database)
                .filter(provider -> !database.read(handle -> IdentityStore.has(handle, user.id(), provider.issuer())))
                .map(Provider::name)
                .orElse("");
    }

    private Provider provider() {
        return Provider.stored(database)
                .orElseThrow(() -> new Problem(404, "This site has no campus sign-on. Sign in with a password."));
    }

    private String begin(Request request, String next, @Nullable Long linkTo) {
        Provider provider = provider();
        request.countAgainst(Limit.SIGN_IN);
        CodeFlow.Attempt attempt = new CodeFlow.Attempt(
                provider.issuer(),
                request.baseUrl() + CodeFlow.CALLBACK,
                Secrets.token(),
                CodeFlow.newVerifier(),
                BrowserMark.leave(request),
                next,
                linkTo);
        return CodeFlow.authorizationUrl(provider, attempt, tickets.issue(TicketStore.Kind.SIGN_ON, attempt));
    }

    /** By way of a page, since browsers let no form of this site lead to another, not even by a redirect. */
    private void beginLink(Request request) {
        signIns.confirmPassword(request);
        String url = begin(request, "/account/campus", request.user().id());
        request.context().header("Refresh", "0; url=" + url);
        request.reply().page("campus/leaving", new Leaving(provider().name(), url));
    }

    private void finish(Request request) {
        Provider provider = provider();
        request.reply().standingFor("/");
        CodeFlow.Attempt attempt = tickets.take(
                        TicketStore.Kind.SIGN_ON, request.query("state"), CodeFlow.Attempt.class)
                .filter(begun -> begun.issuer().equals(provider.issuer()))
                .orElseThrow(() -> Refusal.forbidden(
                        "This sign-on was used already or has expired, so nobody was signed in. Begin it again."));
        attempt.browser().require(request);
        attempt.browser().remove(request);
        CampusPerson person = flow.finish(provider, attempt, code(request, provider), request.now());
        if (attempt.linkTo() == null) {
            CampusAccounts.Arrived arrived = accounts.enter(person, handle -> List.of(), request.now());
            signIns.startSession(request, arrived.user());
            request.reply().notices(arrived.notices());
        } else {
            link(request, person, attempt.linkTo());
        }
        request.reply().redirect(attempt.next().isEmpty() || attempt.next().equals("/") ? "/contests" : attempt.next());
    }

    private static String code(Request request, Provider provider) {
        if (!request.query("iss").isEmpty() && !request.query("iss").equals(provider.issuer())) {
            throw Refusal.forbidden(
                    "The answer comes from another issuer than " + provider.issuer() + ", so nobody was signed in.");
        }
        if (request.query("code").isEmpty()) {
            throw Refusal.forbidden(provider.name() + " did not sign you in. It says: "
                    + Texts.shortened(request.query("error") + " " + request.query("error_description"), 200));
        }
        return request.query("code");
    }

    private void link(Request request, CampusPerson person, long accountId) {
        User user = request.viewer()
                .filter(viewer -> viewer.id() == accountId)
                .orElseThrow(() -> Refusal.forbidden(
                        "The account that asked for this link has signed out, so nothing was linked."));
        if (database.read(handle -> IdentityStore.accountOf(handle, person)).isPresent()) {
            throw Refusal.conflict(
                    "That " + person.providerName()
                            + " identity is linked to an account here already. Sign in with it, and unlink or delete that account first.");
        }
        accounts.link(person, user, request.now());
        request.reply().notice("From now on " + person.providerName() + " signs you in to this account.");
    }
}
