package lagshop.site.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.Digests;
import lagshop.site.error.Refusal;
import lagshop.site.user.Authenticator;
import lagshop.site.user.Role;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Sign-ins, API tokens and one-time links. A secret is shown once, when it is made; only its hash is stored. */
public final class CredentialStore implements Authenticator {
    public enum Kind {
        SESSION(Duration.ofDays(180)),
        TOKEN(Duration.ofDays(365 * 1000)),
        /** Signs its account in once, and lets it choose a password. */
        LINK(Duration.ofDays(30)),
        /** Makes the first admin. */
        SETUP(Duration.ofDays(7));

        final Duration life;

        Kind(Duration life) {
            this.life = life;
        }
    }

    /** An API token as its owner sees it later. */
    public record Token(String hash, String label, Instant createdAt) {}

    private static final int MAX_TOKENS = 50;

    private final Database database;
    private final Clock clock;

    public CredentialStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Makes a credential and returns its secret. */
    public String issue(Handle handle, Kind kind, @Nullable Long accountId, String label) {
        if (accountId != null) {
            handle.execute(
                    "DELETE FROM credential WHERE account_id = ? AND expires_at <= ?", accountId, clock.millis());
            if (kind == Kind.TOKEN && tokens(handle, accountId).size() >= MAX_TOKENS) {
                throw Refusal.conflict("You have the limit of " + MAX_TOKENS + " tokens. Revoke one first.");
            }
        }
        String secret = Secrets.token();
        handle.createUpdate(
                        "INSERT INTO credential (secret_hash, kind, account_id, label, created_at, expires_at) VALUES (?, ?, ?, ?, ?, ?)")
                .bind(0, Digests.hex(secret))
                .bind(1, kind.name())
                .bind(2, accountId)
                .bind(3, label)
                .bind(4, clock.millis())
                .bind(5, clock.millis() + kind.life.toMillis())
                .execute();
        return secret;
    }

    /** Ends all of an account's credentials and returns the path of a one-time link, its only way back in. */
    public String lockOutAndLink(Handle handle, AccountStore accounts, long accountId) {
        accounts.setPasswordHash(handle, accountId, null);
        revokeAll(handle, accountId);
        return link(handle, accountId);
    }

    /** The path of a new one-time sign-in link. */
    public String link(Handle handle, long accountId) {
        return "/welcome/" + issue(handle, Kind.LINK, accountId, "");
    }

    @Override
    public Optional<User> bySession(String secret) {
        return owner(Kind.SESSION, secret);
    }

    @Override
    public Optional<User> byToken(String secret) {
        return owner(Kind.TOKEN, secret);
    }

    Optional<User> owner(Kind kind, String secret) {
        return database.read(handle -> handle.select(
                        "SELECT a.id, a.name, a.role FROM credential c JOIN account a ON a.id = c.account_id"
                                + " WHERE c.secret_hash = ? AND c.kind = ? AND c.expires_at > ?",
                        Digests.hex(secret),
                        kind.name(),
                        clock.millis())
                .map((row, context) -> new User(row.getLong(1), row.getString(2), Role.named(row.getString(3))))
                .findOne());
    }

    boolean isValid(Handle handle, Kind kind, String secret) {
        return Database.exists(
                handle,
                "SELECT 1 FROM credential WHERE secret_hash = ? AND kind = ? AND expires_at > ?",
                Digests.hex(secret),
                kind.name(),
                clock.millis());
    }

    /** Ends a credential. False if it was not valid, as for the second of two who use one link at once. */
    boolean useUp(Handle handle, Kind kind, String secret) {
        return handle.execute(
                        "DELETE FROM credential WHERE secret_hash = ? AND kind = ? AND expires_at > ?",
                        Digests.hex(secret),
                        kind.name(),
                        clock.millis())
                == 1;
    }

    public List<Token> tokens(Handle handle, long accountId) {
        return handle.select(
                        "SELECT * FROM credential WHERE account_id = ? AND kind = 'TOKEN' ORDER BY created_at",
                        accountId)
                .map((row, context) -> new Token(
                        row.getString("secret_hash"),
                        row.getString("label"),
                        Instant.ofEpochMilli(row.getLong("created_at"))))
                .list();
    }

    void revokeToken(Handle handle, long accountId, String hash) {
        handle.execute("DELETE FROM credential WHERE account_id = ? AND secret_hash = ?", accountId, hash);
    }

    void endSignIns(Handle handle, long accountId) {
        handle.execute("DELETE FROM credential WHERE account_id = ? AND kind <> 'TOKEN'", accountId);
    }

    public void revokeAll(Handle handle, long accountId) {
        handle.execute("DELETE FROM credential WHERE account_id = ?", accountId);
    }

    void endSetup(Handle handle) {
        handle.execute("DELETE FROM credential WHERE kind = 'SETUP'");
    }
}
