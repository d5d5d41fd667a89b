package lagshop.site.campus;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.Digests;
import lagshop.site.text.Json;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;

/** The table of sign-ons, launches and registrations under way. Each ticket works once, on whichever node. */
public final class TicketStore {
    public enum Kind {
        SIGN_ON(Duration.ofMinutes(30)),
        LAUNCH(Duration.ofMinutes(10)),
        /** A launch whose token has been checked. */
        ARRIVAL(Duration.ofMinutes(10)),
        REGISTRATION(Duration.ofDays(7));

        private final Duration life;

        Kind(Duration life) {
            this.life = life;
        }
    }

    private final Database database;
    private final Clock clock;

    public TicketStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Keeps the content, and returns the secret that finds it again. */
    public String issue(Kind kind, Object content) {
        String secret = Secrets.token();
        String json = Json.write(content);
        database.change(handle -> {
            handle.execute("DELETE FROM campus_ticket WHERE expires_at <= ?", clock.millis());
            handle.execute(
                    "INSERT INTO campus_ticket (secret_hash, kind, content, expires_at) VALUES (?, ?, ?, ?)",
                    Digests.hex(secret),
                    kind.name(),
                    json,
                    clock.millis() + kind.life.toMillis());
        });
        return secret;
    }

    public <T> Optional<T> find(Kind kind, String secret, Class<T> type) {
        return database.read(handle -> handle.select(
                                "SELECT content FROM campus_ticket WHERE secret_hash = ? AND kind = ? AND expires_at > ?",
                                Digests.hex(secret),
                                kind.name(),
                                clock.millis())
                        .mapTo(String.class)
                        .findOne())
                .map(json -> Json.read(json, type));
    }

    /** Finds the ticket and ends it. Of two who bring it at once, one gets nothing. */
    public <T> Optional<T> take(Kind kind, String secret, Class<T> type) {
        return find(kind, secret, type).filter(found -> database.write(handle -> useUp(handle, secret)));
    }

    public boolean useUp(Handle handle, String secret) {
        return handle.execute("DELETE FROM campus_ticket WHERE secret_hash = ?", Digests.hex(secret)) == 1;
    }
}
