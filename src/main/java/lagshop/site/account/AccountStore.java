package lagshop.site.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    /** Tells namesakes apart: a name, and after it the account's number. */
    private static final Pattern NUMBERED = Pattern.compile("(.+) #([0-9]{1,18})");
    /** Each costs a password hash. */
    private static final int MAX_NAMESAKES = 20;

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
        insert(handle, new User(id, name, role), AccountNames.key(name), null, passwordHash);
        return new User(id, name, role);
    }

    /** A roster's account. It reserves no name: namesakes may share one, and a refused sign-up would tell who is listed. */
    public User createListed(Handle handle, String rosterName) {
        User user = new User(Database.nextKey(handle, "account", "id"), AccountNames.listed(rosterName), Role.STUDENT);
        insert(handle, user, noName(user.id()), sharedKey(user.name()), null);
        return user;
    }

    private void insert(
            Handle handle, User user, String key, @Nullable String sharedKey, @Nullable String passwordHash) {
        handle.createUpdate(
                        "INSERT INTO account (id, name, name_key, shared_name_key, password_hash, role, created_at) VALUES (?, ?, ?, ?, ?, ?, ?)")
                .bind(0, user.id())
                .bind(1, user.name())
                .bind(2, key)
                .bind(3, sharedKey)
                .bind(4, passwordHash)
                .bind(5, user.role().id())
                .bind(6, clock.millis())
                .execute();
    }

    /** No typed name has a key with a line break. */
    private static String noName(long id) {
        return "\n" + id;
    }

    /** Cut to fit its column, since normalising can make a name 18 times as long. */
    private static String sharedKey(String name) {
        return Texts.shortened(AccountNames.key(name), 400);
    }

    /** Follows a roster's correction, unless an admin has given the account a name of its own. The name that its owner knows still signs in. */
    public void renameListed(Handle handle, long id, String rosterName) {
        String name = AccountNames.listed(rosterName);
        String update =
                "UPDATE account SET former_name_key = CASE WHEN password_hash IS NOT NULL THEN COALESCE(former_name_key, shared_name_key) END,"
                        + " name = ?, shared_name_key = ? WHERE id = ? AND name <> ? AND shared_name_key IS NOT NULL";
        if (handle.execute(update, name, sharedKey(name), id, name) > 0) {
            Revision.advance(handle);
        }
    }

    private static void requireFree(Handle handle, String name, long ownId) {
        if (Stream.concat(
                        owning(handle, name).stream(),
                        sharing(handle, name).stream().filter(listed -> isPublic(handle, listed.id())))
                .anyMatch(other -> other.id() != ownId)) {
            throw Refusal.conflict("The name " + name + " is taken. Choose another, or sign in if it is yours.");
        }
    }

    public Optional<Account> named(String name) {
        return database.read(handle -> named(handle, name));
    }

    /** The account that has reserved the name, or else the only roster's account that bears it, or "NAME #NUMBER". */
    public Optional<Account> named(Handle handle, String name) {
        return owning(handle, name).or(() -> {
            List<Account> namesakes = plainOrNumbered(name, plain -> sharing(handle, plain));
            return namesakes.size() == 1 ? Optional.of(namesakes.get(0)) : Optional.empty();
        });
    }

    private static Optional<Account> owning(Handle handle, String name) {
        return where(handle, "name_key = ?", AccountNames.key(name)).stream().findFirst();
    }

    private static List<Account> sharing(Handle handle, String name) {
        return where(handle, "shared_name_key = ?", sharedKey(name));
    }

    private static List<Account> where(Handle handle, String condition, Object value) {
        return handle.select("SELECT * FROM account WHERE " + condition + " AND NOT deleted ORDER BY id DESC", value)
                .map(AccountStore::account)
                .list();
    }

    private static List<Account> plainOrNumbered(String typed, Function<String, List<Account>> lookUp) {
        List<Account> found = new ArrayList<>(lookUp.apply(typed));
        Matcher numbered = NUMBERED.matcher(Texts.oneLine(typed));
        if (numbered.matches()) {
            long id = Long.parseLong(numbered.group(2));
            lookUp.apply(numbered.group(1)).stream()
                    .filter(account -> account.id() == id)
                    .forEach(found::add);
        }
        return found;
    }

    /** The accounts with a password that a name, an identifier or an e-mail address may mean. */
    List<Account> signingInAs(String typed) {
        return database.read(handle -> plainOrNumbered(typed, plain -> signingInAs(handle, plain))).stream()
                .filter(Account::hasPassword)
                .distinct()
                .limit(MAX_NAMESAKES)
                .toList();
    }

    private static List<Account> signingInAs(Handle handle, String typed) {
        List<Account> found = new ArrayList<>(owning(handle, typed).stream().toList());
        found.addAll(where(
                handle,
                "id IN (SELECT account_id FROM member_id WHERE sign_in_key = ?)",
                Texts.oneLine(typed).toLowerCase(Locale.ROOT)));
        found.addAll(sharing(handle, typed));
        found.addAll(where(handle, "former_name_key = ?", sharedKey(typed)));
        return found;
    }

    /** What rosters let the account sign in with, besides its name. */
    List<String> signInIds(long id) {
        return database.read(handle -> handle.select(
                        "SELECT DISTINCT i.sign_in_key FROM contest_member m JOIN member_id i ON i.contest_id = m.contest_id AND i.account_id = m.account_id"
                                + " WHERE m.account_id = ? AND i.sign_in_key IS NOT NULL ORDER BY 1 LIMIT 3",
                        id)
                .mapTo(String.class)
                .list());
    }

    /** The title of the account's latest contest, by which its owner can tell it from another of theirs. */
    Optional<String> latestContest(long id) {
        return database.read(handle -> handle.select(
                        "SELECT c.title FROM contest_member m JOIN contest c ON c.id = m.contest_id WHERE m.account_id = ? ORDER BY c.closes_at DESC LIMIT 1",
                        id)
                .mapTo(String.class)
                .findOne());
    }

    public Account get(long id) {
        return database.read(handle -> handle.select("SELECT * FROM account WHERE id = ? AND NOT deleted", id)
                        .map(AccountStore::account)
                        .findOne())
                .orElseThrow(() -> Refusal.notFound("user"));
    }

    /** Whether the account has put its name where strangers can read it: on a board of the library, or in the hunt. */
    public boolean isPublic(long id) {
        return database.read(handle -> isPublic(handle, id));
    }

    private static boolean isPublic(Handle handle, long id) {
        return Database.exists(
                        handle,
                        "SELECT 1 FROM submission WHERE account_id = ? AND improves AND board IN (SELECT id FROM instance WHERE listed = TRUE)",
                        id)
                || Database.exists(handle, "SELECT 1 FROM hunt_entry WHERE account_id = ?", id);
    }

    /** Teachers and admins first, then the newest. */
    public List<Account> matching(String part, int most) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM account WHERE NOT deleted AND POSITION(? IN COALESCE(shared_name_key, name_key)) > 0"
                                + " ORDER BY CASE role WHEN 'student' THEN 1 ELSE 0 END, id DESC LIMIT ?",
                        AccountNames.key(part),
                        most)
                .map(AccountStore::account)
                .list());
    }

    public void rename(Handle handle, long id, String typedName) {
        String name = AccountNames.checked(typedName);
        requireFree(handle, name, id);
        handle.execute(
                "UPDATE account SET name = ?, name_key = ?, shared_name_key = NULL WHERE id = ?",
                name,
                AccountNames.key(name),
                id);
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

    /** Leaves a nameless row, so that the id is never another person's. */
    public void erase(Handle handle, long id) {
        keepingAnAdmin(
                handle,
                () -> handle.execute(
                        "UPDATE account SET name = ?, name_key = ?, shared_name_key = NULL, former_name_key = NULL, password_hash = NULL, role = 'student', hidden = TRUE, deleted = TRUE WHERE id = ?",
                        AccountNames.NAMELESS,
                        noName(id),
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

    public boolean isTeacher(Handle handle, long id) {
        return Database.exists(handle, "SELECT 1 FROM account WHERE id = ? AND role <> 'student'", id);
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
