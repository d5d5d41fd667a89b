package lagshop.site.account;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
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
import lagshop.site.text.Texts;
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

    /** Under different teachers one identifier may be several people's, and then the password tells them apart. */
    User verify(Request request, String name, String password) {
        List<Account> fitting = withPassword(request, name, accounts.signingInAs(name), password);
        if (fitting.size() > 1) {
            throw Refusal.conflict("That name and password fit several accounts. As the name, type "
                    + fitting.stream()
                            .map(account -> "\"" + Texts.oneLine(name) + " #" + account.id() + "\" for "
                                    + accounts.latestContest(account.id()).orElse("the one in no contest"))
                            .collect(joining(", or "))
                    + ".");
        }
        return fitting.get(0).user();
    }

    /**
     * Those of the accounts that have the password, or a refusal if none has. A browser that has signed in to one of
     * them before has limits of its own, which a classmate cannot use up.
     */
    private List<Account> withPassword(Request request, String name, List<Account> candidates, String password) {
        String proof = request.cookies().get(KNOWN_BROWSER).orElse("");
        Optional<String> known = candidates.stream()
                .filter(account -> Secrets.same(proof, browserProof(account)))
                .map(account -> "browser known to " + account.id())
                .findFirst();
        if (known.isEmpty()) {
            limits.take(Limit.SIGN_IN, request.address());
        }
        String guesser = known.orElse(request.address());
        limits.take(Limit.PASSWORD_GUESS, guesser + " " + Digests.hex(AccountNames.key(name)));
        // An account with several names takes no more guesses than one with a single name.
        candidates.forEach(account -> limits.take(Limit.PASSWORD_GUESS, guesser + " #" + account.id()));
        if (candidates.isEmpty()) {
            passwords.takeAsLong(password);
        }
        List<Account> fitting = candidates.stream()
                .filter(account -> passwords.matches(password, account.passwordHash()))
                .toList();
        if (fitting.isEmpty()) {
            throw new Problem(401, "The name or the password is wrong.");
        }
        return fitting;
    }

    /** Only the server can work this out, from the salted hash; and a new password ends it. */
    private static String browserProof(Account account) {
        return Digests.hex("known browser " + account.passwordHash());
    }

    /** Refuses unless the form's field {@code password} is the signed-in account's. */
    public void confirmPassword(Request request) {
        Account account = accounts.get(request.user().id());
        if (account.hasPassword()) {
            withPassword(request, account.name(), List.of(account), request.field("password"));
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

    public void startSession(Request request, User user) {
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
