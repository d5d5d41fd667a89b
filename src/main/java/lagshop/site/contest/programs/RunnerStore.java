package lagshop.site.contest.programs;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import lagshop.db.Database;
import lagshop.model.Digests;
import lagshop.program.Language;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;

/** The tables of runners' tokens, and of the languages that each runner last offered. */
public final class RunnerStore {
    /** A runner that is at work is noted this often, by the real clock as leases are. */
    public static final Duration NOTE_EVERY = Duration.ofSeconds(20);

    private static final Duration REMEMBERED = Duration.ofDays(30);

    public record Token(String hash, String label, Instant createdAt) {}

    public record Offered(String runner, Language language, String title, Instant seenAt) {
        public boolean isOnline() {
            return seenAt.isAfter(Instant.now().minus(NOTE_EVERY.multipliedBy(3)));
        }
    }

    private RunnerStore() {}

    /** Returns the secret, of which only a hash is stored. */
    public static String issueToken(Handle handle, String label, Instant now) {
        String secret = Secrets.token();
        handle.execute(
                "INSERT INTO runner_token (secret_hash, label, created_at) VALUES (?, ?, ?)",
                Digests.hex(secret),
                Texts.required("The runner's name", label, 100),
                now.toEpochMilli());
        return secret;
    }

    public static boolean accepts(Handle handle, String secret) {
        return Database.exists(handle, "SELECT 1 FROM runner_token WHERE secret_hash = ?", Digests.hex(secret));
    }

    public static List<Token> tokens(Handle handle) {
        return handle.select("SELECT secret_hash, label, created_at FROM runner_token ORDER BY created_at")
                .map((row, context) ->
                        new Token(row.getString(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3))))
                .list();
    }

    public static void revoke(Handle handle, Token token) {
        handle.execute("DELETE FROM runner_token WHERE secret_hash = ?", token.hash());
    }

    public static void note(Handle handle, String runner, Map<Language, String> languages) {
        long now = System.currentTimeMillis();
        handle.execute(
                "DELETE FROM runner_language WHERE runner = ? OR seen_at < ?", runner, now - REMEMBERED.toMillis());
        languages.forEach((language, title) -> handle.execute(
                "INSERT INTO runner_language (runner, language, title, seen_at) VALUES (?, ?, ?, ?)",
                runner,
                language.name(),
                title,
                now));
    }

    /** The most recently seen first. */
    public static List<Offered> offered(Handle handle) {
        return handle.select(
                        "SELECT runner, language, title, seen_at FROM runner_language ORDER BY seen_at DESC, runner, language")
                .map((row, context) -> new Offered(
                        row.getString(1),
                        Language.valueOf(row.getString(2)),
                        row.getString(3),
                        Instant.ofEpochMilli(row.getLong(4))))
                .list();
    }
}
