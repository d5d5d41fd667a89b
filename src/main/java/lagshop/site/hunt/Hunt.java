package lagshop.site.hunt;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.site.account.PersonalData;
import lagshop.site.error.Refusal;
import lagshop.site.export.ZipBuilder;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.submission.Results;
import lagshop.site.submission.Stores;
import lagshop.site.text.Json;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import lagshop.solve.Algorithm;
import lagshop.solve.Special;
import org.jdbi.v3.core.Handle;

/** The table of entries. It holds no makespan: both come from the instance's board, so an entry rises with its record. */
public final class Hunt implements PersonalData {
    private static final int MAX_ENTRIES_PER_ACCOUNT = 200;

    private record Row(long seq, String instanceId, Author author, Fraction q) {}

    private final Stores stores;

    public Hunt(Stores stores) {
        this.stores = stores;
    }

    /** The highest ratio first, and among equals the earliest. Hidden accounts and removed instances are left out. */
    List<HuntEntry> entries() {
        return stores.database().read(Hunt::rows).stream()
                .filter(row -> !row.author().hidden())
                .flatMap(row -> entry(row).stream())
                .sorted(Comparator.comparing(HuntEntry::ratio).reversed().thenComparingLong(HuntEntry::seq))
                .toList();
    }

    private static List<Row> rows(Handle handle) {
        return handle.select(
                        "SELECT e.*, a.name, a.hidden FROM hunt_entry e LEFT JOIN account a ON a.id = e.account_id")
                .map((row, context) -> new Row(
                        row.getLong("seq"),
                        row.getString("instance_id"),
                        row.getLong("account_id") == 0
                                ? Author.SEARCH
                                : new Author(
                                        row.getLong("account_id"), row.getString("name"), row.getBoolean("hidden")),
                        Fraction.of(row.getLong("q_numerator"), row.getLong("q_denominator"))))
                .list();
    }

    private Optional<HuntEntry> entry(Row row) {
        return stores.database()
                .read(handle -> stores.instances().find(handle, row.instanceId()))
                .flatMap(stored -> {
                    Results results = stores.boards().open(stored);
                    return results.bestOf(Author.solver(Algorithm.SPECIAL.id()))
                            .map(special -> new HuntEntry(
                                    row.seq(),
                                    stored,
                                    row.author(),
                                    row.q(),
                                    special.value(),
                                    results.record().value()));
                });
    }

    /** Enters a public instance. It belongs to whoever entered it first; entering it again changes nothing. */
    void enter(User user, StoredInstance stored) {
        Instance instance = stores.instances().jobs(stored);
        Algorithm.SPECIAL.objection(instance).ifPresent(objection -> {
            throw new BadInputException("The hunt takes instances with fixed times. " + objection);
        });
        stores.database().change(handle -> {
            Optional<Long> holder = handle.select(
                            "SELECT account_id FROM hunt_entry WHERE instance_id = ?", stored.id())
                    .mapTo(long.class)
                    .findOne();
            if (holder.isPresent() && holder.get() != user.id()) {
                throw Refusal.conflict(
                        "This instance is in the hunt already, under another name. Find it a better schedule, or change it.");
            }
            if (holder.isEmpty()) {
                if (enteredBy(handle, user).size() >= MAX_ENTRIES_PER_ACCOUNT) {
                    throw Refusal.conflict("You have reached the limit of " + MAX_ENTRIES_PER_ACCOUNT
                            + " entries. Withdraw one first.");
                }
                insert(handle, stored, user.id(), Special.imbalance(instance));
            }
        });
    }

    static void insert(Handle handle, StoredInstance stored, long accountId, Fraction q) {
        handle.execute(
                "INSERT INTO hunt_entry (seq, instance_id, account_id, q_numerator, q_denominator) VALUES (?, ?, ?, ?, ?)",
                Database.nextKey(handle, "hunt_entry", "seq"),
                stored.id(),
                accountId,
                q.numerator().longValueExact(),
                q.denominator().longValueExact());
    }

    /** Its author may withdraw an entry, and an admin any. */
    void withdraw(User user, String instanceId) {
        int removed = stores.database()
                .write(handle -> handle.execute(
                        "DELETE FROM hunt_entry WHERE instance_id = ? AND (account_id = ? OR ?)",
                        instanceId,
                        user.id(),
                        user.is(Role.ADMIN)));
        if (removed == 0) {
            throw Refusal.notFound("entry of yours");
        }
    }

    private static List<String> enteredBy(Handle handle, User user) {
        return handle.select("SELECT instance_id FROM hunt_entry WHERE account_id = ? ORDER BY seq", user.id())
                .mapTo(String.class)
                .list();
    }

    @Override
    public void export(User user, ZipBuilder zip) {
        zip.add(
                "hunt-entries.json",
                Json.write(stores.database().read(handle -> enteredBy(handle, user)))
                        .getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void erase(Handle handle, User user) {
        handle.execute("DELETE FROM hunt_entry WHERE account_id = ?", user.id());
    }
}
