package lagshop.site.contest;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lagshop.db.Database;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** The tables of contests' students and their ids. Changes go through {@link Contests#write}. */
public final class MemberStore {
    private static final String OF_CONTEST = "m.contest_id = ?";
    private static final String ONE_MEMBER = " WHERE contest_id = ? AND account_id = ?";

    public record Key(String contestId, long accountId) {}

    private MemberStore() {}

    /** Those who are not removed, by account id, in the order of their names. */
    static Map<Long, Member> of(Handle handle, String id) {
        Map<Long, Member> members = new LinkedHashMap<>();
        enrolments(handle, id).stream()
                .filter(enrolment -> !enrolment.removed())
                .forEach(enrolment -> members.put(enrolment.accountId(), enrolment.member()));
        return Collections.unmodifiableMap(members);
    }

    /** In the order of their names; namesakes in the order of their accounts. */
    public static List<Enrolment> enrolments(Handle handle, String contestId) {
        return select(handle, OF_CONTEST, contestId).stream()
                .sorted(Comparator.comparing((Enrolment one) -> one.member().name(), String.CASE_INSENSITIVE_ORDER)
                        .thenComparingLong(Enrolment::accountId))
                .toList();
    }

    public static Optional<Enrolment> enrolment(Handle handle, String contestId, long accountId) {
        return select(handle, OF_CONTEST + " AND m.account_id = ?", contestId, accountId).stream()
                .findFirst();
    }

    /** The listed students of a teacher's other contests, those listed last first. */
    public static List<Enrolment> listedElsewhere(Handle handle, User teacher, String contestId) {
        return select(
                handle,
                "m.listed_by IS NOT NULL AND m.contest_id <> ? AND m.contest_id IN (SELECT contest_id FROM contest_teacher WHERE account_id = ?)",
                contestId,
                teacher.id());
    }

    /** The rows with this identifier, login or e-mail in lower case, those listed last first. */
    public static List<Key> signingInAs(Handle handle, String id) {
        return keys(handle, "i.sign_in_key = ?", id);
    }

    public static List<Key> withLmsId(Handle handle, String contestId, String id) {
        return keys(handle, "i.contest_id = ? AND i.kind = 'LMS' AND i.content = ?", contestId, id);
    }

    private static List<Key> keys(Handle handle, String condition, Object... arguments) {
        return handle.select(
                        "SELECT DISTINCT m.contest_id, m.account_id, m.listed_at FROM member_id i JOIN contest_member m ON m.contest_id = i.contest_id AND m.account_id = i.account_id WHERE "
                                + condition + " ORDER BY m.listed_at DESC, m.account_id, m.contest_id",
                        arguments)
                .map((row, context) -> new Key(row.getString(1), row.getLong(2)))
                .list();
    }

    private static List<Enrolment> select(Handle handle, String condition, Object... arguments) {
        Map<String, Map<IdKind, String>> ids = new HashMap<>();
        record Id(String member, IdKind kind, String content) {}
        handle.select(
                        "SELECT i.* FROM contest_member m JOIN member_id i ON i.contest_id = m.contest_id AND i.account_id = m.account_id WHERE "
                                + condition,
                        arguments)
                .map((row, context) ->
                        new Id(key(row), IdKind.valueOf(row.getString("kind")), row.getString("content")))
                .forEach(id -> ids.computeIfAbsent(id.member(), member -> new EnumMap<>(IdKind.class))
                        .put(id.kind(), id.content()));
        return handle.select(
                        "SELECT m.*, c.title, a.name, a.hidden, a.deleted, a.role, a.password_hash IS NULL AS unused FROM contest_member m"
                                + " JOIN account a ON a.id = m.account_id JOIN contest c ON c.id = m.contest_id WHERE "
                                + condition + " ORDER BY m.listed_at DESC, m.account_id, m.contest_id",
                        arguments)
                .map((row, context) -> enrolment(row, new PersonIds(ids.getOrDefault(key(row), Map.of()))))
                .list();
    }

    private static String key(ResultSet row) throws SQLException {
        return row.getString("contest_id") + " " + row.getLong("account_id");
    }

    private static Enrolment enrolment(ResultSet row, PersonIds ids) throws SQLException {
        String rosterName = row.getString("roster_name");
        boolean nameless = "".equals(rosterName);
        Member member = new Member(
                row.getLong("account_id"),
                nameless ? ids.first() : requireNonNullElse(rosterName, row.getString("name")),
                nameless || row.getBoolean("hidden"),
                ids,
                row.getString("pseudonym"),
                row.getBoolean("from_roster"),
                ContestStore.moment(row, "extended_until"));
        return new Enrolment(
                row.getString("title"),
                member,
                rosterName,
                row.getObject("listed_by", Long.class),
                Instant.ofEpochMilli(row.getLong("listed_at")),
                row.getBoolean("removed"),
                accountState(row));
    }

    private static Enrolment.AccountState accountState(ResultSet row) throws SQLException {
        if (row.getBoolean("deleted")) {
            return Enrolment.AccountState.DELETED;
        }
        if (Role.named(row.getString("role")) != Role.STUDENT) {
            return Enrolment.AccountState.STAFF;
        }
        return row.getBoolean("unused") ? Enrolment.AccountState.UNUSED : Enrolment.AccountState.STUDENT;
    }

    /** Every contest that has a row for the account, removed or not. */
    public static List<String> contestsOf(Handle handle, long accountId) {
        return handle.select(
                        "SELECT contest_id FROM contest_member WHERE account_id = ? ORDER BY contest_id", accountId)
                .mapTo(String.class)
                .list();
    }

    /** The contests that an account has joined, each with the end of its extension, if it has one. */
    static Map<String, Optional<Instant>> joinedBy(Handle handle, long accountId) {
        return handle.select(
                        "SELECT contest_id, extended_until FROM contest_member WHERE account_id = ? AND NOT removed",
                        accountId)
                .map((row, context) ->
                        Map.entry(row.getString(1), Optional.ofNullable(ContestStore.moment(row, "extended_until"))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    static boolean hasExtensionPast(Handle handle, String contestId, Instant moment) {
        return Database.exists(
                handle,
                "SELECT 1 FROM contest_member WHERE contest_id = ? AND extended_until > ? AND NOT removed",
                contestId,
                moment.toEpochMilli());
    }

    /** True of a removed student too, whose work is kept. */
    static boolean has(Handle handle, String contestId, long accountId) {
        return Database.exists(
                handle, "SELECT 1 FROM contest_member WHERE contest_id = ? AND account_id = ?", contestId, accountId);
    }

    static boolean hasPseudonym(Handle handle, String contestId, String pseudonym) {
        return Database.exists(
                handle, "SELECT 1 FROM contest_member WHERE contest_id = ? AND pseudonym = ?", contestId, pseudonym);
    }

    /** The roster's students who have not yet used their sign-in link. */
    public static Set<Long> invited(Handle handle, String contestId) {
        return handle.select(
                        "SELECT a.id FROM contest_member m JOIN account a ON a.id = m.account_id WHERE m.contest_id = ? AND m.from_roster AND a.password_hash IS NULL",
                        contestId)
                .mapTo(long.class)
                .set();
    }

    /** New members, by account id, with their pseudonyms. */
    public static void insert(Handle handle, String contestId, Map<Long, String> pseudonyms) {
        PreparedBatch rows =
                handle.prepareBatch("INSERT INTO contest_member (contest_id, account_id, pseudonym) VALUES (?, ?, ?)");
        pseudonyms.forEach((account, pseudonym) -> rows.add(contestId, account, pseudonym));
        rows.execute();
    }

    /** Sets members' names and ids. */
    public static void list(Handle handle, String contestId, List<Enrolment.Entry> entries, User teacher, Instant now) {
        PreparedBatch members = handle.prepareBatch(
                "UPDATE contest_member SET roster_name = ?, from_roster = ?, listed_by = ?, listed_at = ?"
                        + ONE_MEMBER);
        PreparedBatch oldIds = handle.prepareBatch("DELETE FROM member_id" + ONE_MEMBER);
        PreparedBatch ids = handle.prepareBatch(
                "INSERT INTO member_id (contest_id, account_id, kind, content, sign_in_key) VALUES (?, ?, ?, ?, ?)");
        for (Enrolment.Entry entry : entries) {
            members.bind(0, entry.rosterName())
                    .bind(1, entry.fromRoster())
                    .bind(2, teacher.id())
                    .bind(3, now.toEpochMilli())
                    .bind(4, contestId)
                    .bind(5, entry.accountId())
                    .add();
            oldIds.add(contestId, entry.accountId());
            entry.ids()
                    .values()
                    .forEach((kind, value) -> ids.bind(0, contestId)
                            .bind(1, entry.accountId())
                            .bind(2, kind.name())
                            .bind(3, value)
                            .bind(4, kind.signsIn() ? value.toLowerCase(Locale.ROOT) : null)
                            .add());
        }
        members.execute();
        oldIds.execute();
        ids.execute();
    }

    public static void setExtension(Handle handle, String contestId, long accountId, @Nullable Instant until) {
        handle.createUpdate("UPDATE contest_member SET extended_until = ? WHERE contest_id = ? AND account_id = ?")
                .bindByType(0, until == null ? null : until.toEpochMilli(), Long.class)
                .bind(1, contestId)
                .bind(2, accountId)
                .execute();
    }

    public static void setRemoved(Handle handle, String contestId, long accountId, boolean removed) {
        handle.execute("UPDATE contest_member SET removed = ?" + ONE_MEMBER, removed, contestId, accountId);
    }

    /** Makes a roster's account one like any that its owner has made. */
    public static void release(Handle handle, long accountId) {
        handle.execute("UPDATE contest_member SET from_roster = FALSE WHERE account_id = ?", accountId);
    }

    /** For a row whose work has gone to another. */
    public static void delete(Handle handle, String contestId, long accountId) {
        handle.execute("DELETE FROM contest_member" + ONE_MEMBER, contestId, accountId);
    }

    /** Leaves of a deleted account's row only the ids under which its grade is filed. */
    static void forget(Handle handle, String contestId, Member member) {
        handle.execute(
                "UPDATE contest_member SET roster_name = NULL, from_roster = FALSE" + ONE_MEMBER,
                contestId,
                member.accountId());
        handle.execute(
                "DELETE FROM member_id" + ONE_MEMBER + " AND content <> ? AND kind NOT IN ('CANVAS', 'LMS')",
                contestId,
                member.accountId(),
                member.identifier());
    }
}
