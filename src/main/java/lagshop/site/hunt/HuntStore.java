package lagshop.site.hunt;

import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.Fraction;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;

/** The table of the hunt's entries. It holds no makespan: both come from the instance's board, so an entry rises with its record. */
final class HuntStore {
    /** The account column of the entries that a new site starts with. */
    private static final long SHIPPED = 0;

    record Row(long seq, String instanceId, Author author, Fraction q) {}

    private HuntStore() {}

    static List<Row> all(Handle handle) {
        return rows(handle, "");
    }

    static Optional<Row> find(Handle handle, String instanceId) {
        return rows(handle, " WHERE e.instance_id = ?", instanceId).stream().findFirst();
    }

    static List<Row> enteredBy(Handle handle, User user) {
        return rows(handle, " WHERE e.account_id = ? ORDER BY e.seq", user.id());
    }

    private static List<Row> rows(Handle handle, String condition, Object... arguments) {
        return handle.select(
                        "SELECT e.*, a.name, a.hidden FROM hunt_entry e LEFT JOIN account a ON a.id = e.account_id"
                                + condition,
                        arguments)
                .map((row, context) -> new Row(
                        row.getLong("seq"),
                        row.getString("instance_id"),
                        row.getLong("account_id") == SHIPPED
                                ? Author.SEARCH
                                : new Author.Person(
                                        row.getLong("account_id"), row.getString("name"), row.getBoolean("hidden")),
                        Fraction.of(row.getLong("q_numerator"), row.getLong("q_denominator"))))
                .list();
    }

    static void insert(Handle handle, StoredInstance stored, Author author, Fraction q) {
        handle.execute(
                "INSERT INTO hunt_entry (seq, instance_id, account_id, q_numerator, q_denominator) VALUES (?, ?, ?, ?, ?)",
                Database.nextKey(handle, "hunt_entry", "seq"),
                stored.id(),
                author.account().orElse(SHIPPED),
                q.numerator().longValueExact(),
                q.denominator().longValueExact());
    }

    static void delete(Handle handle, Row row) {
        handle.execute("DELETE FROM hunt_entry WHERE seq = ?", row.seq());
    }
}
