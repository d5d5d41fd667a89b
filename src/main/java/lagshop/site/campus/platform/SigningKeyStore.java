package lagshop.site.campus.platform;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import org.jdbi.v3.core.Handle;

/** The table of the site's private keys. */
final class SigningKeyStore {
    private SigningKeyStore() {}

    /** As JSON Web Keys, the newest first. */
    static List<String> all(Handle handle) {
        return handle.select("SELECT jwk FROM lti_key ORDER BY seq DESC")
                .mapTo(String.class)
                .list();
    }

    static Optional<Instant> lastChange(Handle handle) {
        return handle.select("SELECT created_at FROM lti_key ORDER BY seq DESC LIMIT 1")
                .mapTo(long.class)
                .findOne()
                .map(Instant::ofEpochMilli);
    }

    /** Adds the keys, and keeps only that many of the newest. */
    static void add(Handle handle, List<String> keys, int kept, Instant now) {
        keys.forEach(key -> handle.execute(
                "INSERT INTO lti_key (seq, jwk, created_at) VALUES (?, ?, ?)",
                Database.nextKey(handle, "lti_key", "seq"),
                key,
                now.toEpochMilli()));
        handle.execute("DELETE FROM lti_key WHERE seq < ?", Database.nextKey(handle, "lti_key", "seq") - kept);
    }
}
