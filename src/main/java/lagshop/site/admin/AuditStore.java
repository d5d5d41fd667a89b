package lagshop.site.admin;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import lagshop.db.Database;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** Who used a power, and when. An entry is written in the same commit as the act. */
public final class AuditStore {
    public record Entry(String actor, String description, Instant at) {}

    private AuditStore() {}

    public static void add(Handle handle, User actor, Instant now, String description) {
        handle.execute(
                "INSERT INTO audit_entry (id, actor_id, description, created_at) VALUES (?, ?, ?, ?)",
                Database.nextKey(handle, "audit_entry", "id"),
                actor.id(),
                description,
                now.toEpochMilli());
    }

    /** Makes a change and its entry, in a write of their own. */
    public static void act(Database database, User actor, Instant now, String description, Consumer<Handle> change) {
        database.change(handle -> {
            change.accept(handle);
            add(handle, actor, now, description);
        });
    }

    static List<Entry> newest(Handle handle, int skip, int most) {
        return handle.select(
                        "SELECT a.name, e.description, e.created_at FROM audit_entry e JOIN account a ON a.id = e.actor_id ORDER BY e.id DESC LIMIT ? OFFSET ?",
                        most,
                        skip)
                .map((row, context) ->
                        new Entry(row.getString(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3))))
                .list();
    }
}
