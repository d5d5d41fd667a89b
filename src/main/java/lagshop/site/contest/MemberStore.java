package lagshop.site.contest;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lagshop.db.Database;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The table of contests' students. Changes go through {@link Contests#write}. */
public final class MemberStore {
    private MemberStore() {}

    /** By account id, in the order of their names. */
    static Map<Long, Member> of(Handle handle, String id) {
        Map<Long, Member> members = new LinkedHashMap<>();
        handle
                .select(
                        "SELECT m.*, a.name, a.hidden FROM contest_member m JOIN account a ON a.id = m.account_id WHERE m.contest_id = ?",
                        id)
                .map((row, context) -> new Member(
                        row.getLong("account_id"),
                        row.getString("name"),
                        row.getBoolean("hidden"),
                        row.getString("identifier"),
                        row.getString("pseudonym"),
                        !row.getString("roster_key").isEmpty(),
                        ContestStore.moment(row, "extended_until")))
                .list()
                .stream()
                .sorted(Comparator.comparing(Member::name, String.CASE_INSENSITIVE_ORDER))
                .forEach(member -> members.put(member.accountId(), member));
        return Collections.unmodifiableMap(members);
    }

    /** The contests that an account has joined, each with the end of its extension, if it has one. */
    static Map<String, Optional<Instant>> joinedBy(Handle handle, long accountId) {
        return handle.select("SELECT contest_id, extended_until FROM contest_member WHERE account_id = ?", accountId)
                .map((row, context) ->
                        Map.entry(row.getString(1), Optional.ofNullable(ContestStore.moment(row, "extended_until"))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    static boolean hasExtensionPast(Handle handle, String contestId, Instant moment) {
        return Database.exists(
                handle,
                "SELECT 1 FROM contest_member WHERE contest_id = ? AND extended_until > ?",
                contestId,
                moment.toEpochMilli());
    }

    static boolean has(Handle handle, String contestId, long accountId) {
        return Database.exists(
                handle, "SELECT 1 FROM contest_member WHERE contest_id = ? AND account_id = ?", contestId, accountId);
    }

    static boolean hasPseudonym(Handle handle, String contestId, String pseudonym) {
        return Database.exists(
                handle, "SELECT 1 FROM contest_member WHERE contest_id = ? AND pseudonym = ?", contestId, pseudonym);
    }

    public static Set<String> rosterKeys(Handle handle, String contestId) {
        return handle.select("SELECT roster_key FROM contest_member WHERE contest_id = ?", contestId)
                .mapTo(String.class)
                .set();
    }

    /** The students whom a roster line with this key brought into any of a teacher's contests, the oldest account first. */
    public static List<User> importedBy(Handle handle, User teacher, String rosterKey) {
        return handle.select(
                        "SELECT a.id, a.name FROM contest_teacher t JOIN contest_member m ON m.contest_id = t.contest_id JOIN account a ON a.id = m.account_id"
                                + " WHERE t.account_id = ? AND m.roster_key = ? AND a.role = 'student' ORDER BY a.id",
                        teacher.id(),
                        rosterKey)
                .map((row, context) -> new User(row.getLong(1), row.getString(2), Role.STUDENT))
                .list();
    }

    /** The roster's students who have not yet used their sign-in link. */
    public static Set<Long> invited(Handle handle, String contestId) {
        return handle.select(
                        "SELECT a.id FROM contest_member m JOIN account a ON a.id = m.account_id WHERE m.contest_id = ? AND m.roster_key <> '' AND a.password_hash IS NULL",
                        contestId)
                .mapTo(long.class)
                .set();
    }

    static void insert(
            Handle handle, String contestId, long accountId, String identifier, String pseudonym, String rosterKey) {
        handle.execute(
                "INSERT INTO contest_member (contest_id, account_id, identifier, pseudonym, roster_key) VALUES (?, ?, ?, ?, ?)",
                contestId,
                accountId,
                identifier,
                pseudonym,
                rosterKey);
    }

    public static void setExtension(Handle handle, String contestId, long accountId, @Nullable Instant until) {
        handle.createUpdate("UPDATE contest_member SET extended_until = ? WHERE contest_id = ? AND account_id = ?")
                .bindByType(0, until == null ? null : until.toEpochMilli(), Long.class)
                .bind(1, contestId)
                .bind(2, accountId)
                .execute();
    }

    public static void setIdentifier(Handle handle, String contestId, long accountId, String identifier) {
        handle.execute(
                "UPDATE contest_member SET identifier = ? WHERE contest_id = ? AND account_id = ?",
                identifier,
                contestId,
                accountId);
    }

    public static void remove(Handle handle, String contestId, long accountId) {
        handle.execute("DELETE FROM contest_member WHERE contest_id = ? AND account_id = ?", contestId, accountId);
    }

    static void forgetRosterKeys(Handle handle, User user) {
        handle.execute("UPDATE contest_member SET roster_key = '' WHERE account_id = ?", user.id());
    }
}
