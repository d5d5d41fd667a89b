package lagshop.site.contest;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.generate.Recipe;
import lagshop.model.Times;
import lagshop.site.instance.InstanceStore;
import lagshop.site.text.Json;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Reads a whole contest from its tables. */
final class ContestReader {
    private ContestReader() {}

    static Optional<Contest> read(Handle handle, String id, String version) {
        return handle.select("SELECT * FROM contest WHERE id = ?", id)
                .map((row, context) -> Map.entry(row.getString("join_code"), settings(row)))
                .findOne()
                .map(head -> new Contest(
                        id,
                        version,
                        head.getKey(),
                        head.getValue(),
                        teachers(handle, id),
                        members(handle, id),
                        exercises(handle, id)));
    }

    static ContestSettings settings(ResultSet row) throws SQLException {
        return new ContestSettings(
                row.getString("title"),
                row.getString("description"),
                ZoneId.of(row.getString("time_zone")),
                Instant.ofEpochMilli(row.getLong("opens_at")),
                Instant.ofEpochMilli(row.getLong("closes_at")),
                moment(row, "freezes_at"),
                row.getBoolean("joinable"),
                row.getBoolean("pseudonyms"),
                row.getBoolean("hide_baselines"),
                row.getBoolean("show_answers"),
                ContestSettings.MethodRule.valueOf(row.getString("method_rule")));
    }

    private static @Nullable Instant moment(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }

    private static List<User> teachers(Handle handle, String id) {
        return handle.select(
                        "SELECT a.id, a.name, a.role FROM contest_teacher t JOIN account a ON a.id = t.account_id WHERE t.contest_id = ? ORDER BY a.id",
                        id)
                .map((row, context) -> new User(row.getLong(1), row.getString(2), Role.named(row.getString(3))))
                .list();
    }

    private static Map<Long, Member> members(Handle handle, String id) {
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
                        moment(row, "extended_until")))
                .list()
                .stream()
                .sorted(Comparator.comparing(Member::name, String.CASE_INSENSITIVE_ORDER))
                .forEach(member -> members.put(member.accountId(), member));
        return Collections.unmodifiableMap(members);
    }

    private static List<Exercise> exercises(Handle handle, String id) {
        Map<String, Map<Long, String>> draws = new HashMap<>();
        record Draw(String label, long accountId, String instanceId) {}
        handle.select(
                        "SELECT label, account_id, instance_id FROM contest_instance WHERE contest_id = ? AND account_id <> 0",
                        id)
                .map((row, context) -> new Draw(row.getString(1), row.getLong(2), row.getString(3)))
                .forEach(draw -> draws.computeIfAbsent(draw.label(), label -> new HashMap<>())
                        .put(draw.accountId(), draw.instanceId()));
        return handle.select(
                        "SELECT e.label, e.weight, e.recipe, e.personal, i.* FROM contest_exercise e"
                                + " JOIN contest_instance c ON c.contest_id = e.contest_id AND c.label = e.label AND c.account_id = 0"
                                + " JOIN instance i ON i.id = c.instance_id WHERE e.contest_id = ? ORDER BY e.label",
                        id)
                .map((row, context) -> new Exercise(
                        row.getString("label"),
                        Times.plain(row.getBigDecimal("weight")),
                        InstanceStore.row(row, context),
                        row.getString("recipe").isEmpty() ? null : Json.read(row.getString("recipe"), Recipe.class),
                        row.getBoolean("personal"),
                        draws.getOrDefault(row.getString("label"), Map.of())))
                .list();
    }
}
