package lagshop.site.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lagshop.db.Database;
import lagshop.db.Revision;
import lagshop.db.SettingStore;
import lagshop.site.error.Refusal;
import lagshop.site.text.Texts;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The table of accounts. Methods that take a handle run inside the caller's read or write. */
public final class AccountStore {
    private static final String SIGN_UP = "sign-up";

    private final Database database;
    private final Clock clock;

    public AccountStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public User create(Handle handle, String typedName, Role role, @Nullable String passwordHash) {
        String name = AccountNames.checked(typedName);
        requireFree(handle, name, 0);
        long id = Database.nextKey(handle, "account", "id");
        handle.createUpdate(
                        "INSERT INTO account (id, name, name_key, password_hash, role, created_at) VALUES (?, ?, ?, ?, ?, ?)")
                .bind(0, id)
                .bind(1, name)
                .bind(2, AccountNames.key(name))
                .bind(3, passwordHash)
                .bind(4, role.id())
                .bind(5, clock.millis())
                .execute();
        return new User(id, name, role);
    }

    /** The name itself if nobody has it, or else with the first free number after it. */
    public String freeName(Handle handle, String wanted) {
        String stem = stem(wanted);
        String name = stem;
        for (int number = 2;
                AccountNames.isReserved(AccountNames.key(name))
                        || named(handle, name).isPresent();
                number++) {
            name = stem + " " + number;
        }
        return name;
    }

    /** Whether {@link #freeName} could have given the user's name for the wanted one. */
    public static boolean isNamedAfter(User user, String wanted) {
        return AccountNames.key(user.name()).matches(Pattern.quote(AccountNames.key(stem(wanted))) + "( [0-9]+)?");
    }

    private static String stem(String wanted) {
        return Texts.shortened(wanted, AccountNames.MAX_LENGTH - 5);
    }

    private void requireFree(Handle handle, String name, long ownId) {
        if (named(handle, name).filter(other -> other.id() != ownId).isPresent()) {
            throw Refusal.conflict("The name " + name + " is taken. Choose another, or sign in if it is yours.");
        }
    }

    public Optional<Account> named(String name) {
        return database.read(handle -> named(handle, name));
    }

    public Optional<Account> named(Handle handle, String name) {
        return handle.select("SELECT * FROM account WHERE name_key = ? AND NOT deleted", AccountNames.key(name))
                .map(AccountStore::account)
                .findOne();
    }

    public Account get(long id) {
        return database.read(handle -> handle.select("SELECT * FROM account WHERE id = ? AND NOT deleted", id)
                        .map(AccountStore::account)
                        .findOne())
                .orElseThrow(() -> Refusal.notFound("user"));
    }

    /** Whether the account has put its name where strangers can read it: on an open board, a shared schedule or the hunt. */
    public boolean isPublic(long id) {
        return database.read(handle -> isPublic(handle, id));
    }

    private static boolean isPublic(Handle handle, long id) {
        return Database.exists(
                        handle,
                        "SELECT 1 FROM submission WHERE account_id = ? AND board = instance_id AND (improves OR shared)",
                        id)
                || Database.exists(handle, "SELECT 1 FROM hunt_entry WHERE account_id = ?", id);
    }

    /** Teachers and admins first, then the newest. */
    public List<Account> matching(String part, int most) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM account WHERE NOT deleted AND POSITION(? IN name_key) > 0"
                                + " ORDER BY CASE role WHEN 'student' THEN 1 ELSE 0 END, id DESC LIMIT ?",
                        AccountNames.key(part),
                        most)
                .map(AccountStore::account)
                .list());
    }

    public void rename(Handle handle, long id, String typedName) {
        String name = AccountNames.checked(typedName);
        requireFree(handle, name, id);
        handle.execute("UPDATE account SET name = ?, name_key = ? WHERE id = ?", name, AccountNames.key(name), id);
        Revision.advance(handle);
    }

    public void setHidden(Handle handle, long id, boolean hidden) {
        handle.execute("UPDATE account SET hidden = ? WHERE id = ?", hidden, id);
        Revision.advance(handle);
    }

    public void setRole(Handle handle, long id, Role role) {
        keepingAnAdmin(handle, () -> handle.execute("UPDATE account SET role = ? WHERE id = ?", role.id(), id));
    }

    public void setPasswordHash(Handle handle, long id, @Nullable String hash) {
        handle.createUpdate("UPDATE account SET password_hash = ? WHERE id = ?")
                .bind(0, hash)
                .bind(1, id)
                .execute();
    }

    /** Leaves a nameless row, so that the id is never another person's. No typed name has a key with a line break. */
    public void erase(Handle handle, long id) {
        keepingAnAdmin(
                handle,
                () -> handle.execute(
                        "UPDATE account SET name = ?, name_key = ?, password_hash = NULL, role = 'student', hidden = TRUE, deleted = TRUE WHERE id = ?",
                        AccountNames.NAMELESS,
                        "\n" + id,
                        id));
        Revision.advance(handle);
    }

    private void keepingAnAdmin(Handle handle, Runnable change) {
        boolean hadAdmin = hasAdmin(handle);
        change.run();
        if (hadAdmin && !hasAdmin(handle)) {
            throw Refusal.conflict("This is the only admin. Make another account an admin first.");
        }
    }

    public boolean hasAdmin(Handle handle) {
        return Database.exists(handle, "SELECT 1 FROM account WHERE role = 'admin'");
    }

    public boolean isSignUpOpen() {
        return database.read(handle -> SettingStore.get(handle, SIGN_UP))
                .filter("closed"::equals)
                .isEmpty();
    }

    public void setSignUpOpen(Handle handle, boolean open) {
        SettingStore.put(handle, SIGN_UP, open ? "open" : "closed");
    }

    private static Account account(ResultSet row, StatementContext context) throws SQLException {
        return new Account(
                row.getLong("id"),
                row.getString("name"),
                Role.named(row.getString("role")),
                row.getString("password_hash"),
                row.getBoolean("hidden"),
                Instant.ofEpochMilli(row.getLong("created_at")));
    }
}
