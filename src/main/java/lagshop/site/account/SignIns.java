package lagshop.site.account;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import lagshop.db.Database;
import lagshop.model.Digests;
import lagshop.site.error.Refusal;
import lagshop.site.http.Cookies;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.limit.Limit;
import lagshop.site.http.limit.RateLimits;
import lagshop.site.user.Role;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Signing up, in and out, for pages and the API alike. */
public final class SignIns {
    private static final String KNOWN_BROWSER = "known";

    private final Database database;
    private final AccountStore accounts;
    private final CredentialStore credentials;
    private final RateLimits limits;
    private final Passwords passwords = new Passwords();

    public SignIns(Database database, AccountStore accounts, CredentialStore credentials, RateLimits limits) {
        this.database = database;
        this.accounts = accounts;
        this.credentials = credentials;
        this.limits = limits;
    }

    User signUp(Request request, String name, String password) {
        if (!accounts.isSignUpOpen()) {
            throw Refusal.forbidden("Sign-up is closed on this site. Ask your teacher for a sign-in link.");
        }
        limits.take(Limit.SIGN_UP, request.address());
        AccountNames.checked(name);
        String hash = passwords.hash(password);
        return database.write(handle -> accounts.create(handle, name, Role.STUDENT, hash));
    }

    /** A browser that has signed in to the account before has limits of its own, which a classmate cannot use up. */
    User verify(Request request, String name, String password) {
        Optional<Account> account = accounts.named(name);
        boolean known = account.filter(Account::hasPassword)
                .filter(found ->
                        Secrets.same(request.cookies().get(KNOWN_BROWSER).orElse(""), browserProof(found)))
                .isPresent();
        if (!known) {
            limits.take(Limit.SIGN_IN, request.address());
        }
        limits.take(
                Limit.PASSWORD_GUESS,
                (known ? "known browser" : request.address()) + " " + Digests.hex(AccountNames.key(name)));
        return account.filter(found -> passwords.matches(password, found.passwordHash()))
                .map(Account::user)
                .orElseThrow(() -> new Problem(401, "The name or the password is wrong."));
    }

    /** Only the server can work this out, from the salted hash; and a new password ends it. */
    private static String browserProof(Account account) {
        return Digests.hex("known browser " + account.passwordHash());
    }

    /** Refuses unless the form's field {@code password} is the signed-in account's. */
    public void confirmPassword(Request request) {
        if (accounts.get(request.user().id()).hasPassword()) {
            verify(request, request.user().name(), request.field("password"));
        }
    }

    /** Signs in, or up, with a form's fields {@code enter} ("sign-in" or "sign-up"), {@code name} and {@code password}. */
    public void enterIfAsked(Request request) {
        String way = request.field("enter");
        if (!way.isEmpty()) {
            String name = request.field("name");
            String password = request.field("password");
            startSession(
                    request, way.equals("sign-up") ? signUp(request, name, password) : verify(request, name, password));
        }
    }

    void startSession(Request request, User user) {
        String secret = database.write(handle -> {
            endSession(handle, request);
            return credentials.issue(handle, CredentialStore.Kind.SESSION, user.id(), "");
        });
        request.cookies().set(Cookies.SESSION, secret, CredentialStore.Kind.SESSION.life);
        request.cookies().set(KNOWN_BROWSER, browserProof(accounts.get(user.id())), Duration.ofDays(365));
        request.actAs(user);
    }

    void signOut(Request request) {
        database.change(handle -> endSession(handle, request));
        request.cookies().remove(Cookies.SESSION);
    }

    private void endSession(Handle handle, Request request) {
        request.cookies()
                .get(Cookies.SESSION)
                .ifPresent(secret -> credentials.useUp(handle, CredentialStore.Kind.SESSION, secret));
    }

    /** Sets a password and ends every sign-in of the account. {@code proof} runs in the same write, and may refuse. */
    void setPassword(User user, String password, Consumer<Handle> proof) {
        String hash = passwords.hash(password);
        database.change(handle -> {
            proof.accept(handle);
            accounts.setPasswordHash(handle, user.id(), hash);
            credentials.endSignIns(handle, user.id());
        });
    }

    /** The path of a one-time link that makes the admin, while the site has none. */
    public Optional<String> setupLink() {
        return database.write(handle -> accounts.hasAdmin(handle)
                ? Optional.empty()
                : Optional.of("/setup/" + credentials.issue(handle, CredentialStore.Kind.SETUP, null, "")));
    }

    boolean isSetupLink(Handle handle, String secret) {
        return credentials.isValid(handle, CredentialStore.Kind.SETUP, secret) && !accounts.hasAdmin(handle);
    }

    User createAdmin(String secret, String name, String password) {
        String hash = passwords.hash(password);
        return database.write(handle -> {
            if (!isSetupLink(handle, secret)) {
                throw spentLink();
            }
            credentials.endSetup(handle);
            return accounts.create(handle, name, Role.ADMIN, hash);
        });
    }

    static Problem spentLink() {
        return new Problem(404, "This one-time link was used already or has expired. Sign in, or ask for a new link.");
    }
}
