package lagshop.site.hunt;

import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.Fraction;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The table of the hunt's entries. It holds no makespan: both come from the instance's board, so an entry rises with its record. */
final class HuntStore {
    /** The account column of the entries that a new site starts with. */
    private static final long SHIPPED = 0;

    record Row(
            long seq,
            String instanceId,
            Author author,
            @Nullable Fraction q) {}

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
                        row.getObject("q_numerator") == null
                                ? null
                                : Fraction.of(row.getLong("q_numerator"), row.getLong("q_denominator"))))
                .list();
    }

    static void insert(Handle handle, StoredInstance stored, Author author, @Nullable Fraction q) {
        handle.createUpdate(
                        "INSERT INTO hunt_entry (seq, instance_id, account_id, q_numerator, q_denominator) VALUES (?, ?, ?, ?, ?)")
                .bind(0, Database.nextKey(handle, "hunt_entry", "seq"))
                .bind(1, stored.id())
                .bind(2, author.account().orElse(SHIPPED))
                .bindByType(3, q == null ? null : q.numerator().longValueExact(), Long.class)
                .bindByType(4, q == null ? null : q.denominator().longValueExact(), Long.class)
                .execute();
    }

    static void delete(Handle handle, Row row) {
        handle.execute("DELETE FROM hunt_entry WHERE seq = ?", row.seq());
    }
}
