package lagshop.site.contest;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lagshop.db.Database;
import lagshop.site.contest.scale.Baseline;
import lagshop.site.contest.scale.LatePolicy;
import lagshop.site.contest.scale.Scale;
import lagshop.site.user.Role;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.Update;
import org.jspecify.annotations.Nullable;

/** The tables of contests and of their teachers. Changes go through {@link Contests#write}. */
public final class ContestStore {
    /** A contest's own row. */
    record Row(String id, String joinCode, ContestSettings settings) {}

    private ContestStore() {}

    static Optional<Row> find(Handle handle, String id) {
        return handle.select("SELECT * FROM contest WHERE id = ?", id)
                .map(ContestStore::row)
                .findOne();
    }

    static Optional<String> idByJoinCode(Handle handle, String code) {
        return handle.select("SELECT id FROM contest WHERE join_code = ?", code)
                .mapTo(String.class)
                .findOne();
    }

    /** Those that the user teaches, which for an admin is all. */
    static List<Row> taughtBy(Handle handle, User user) {
        return handle.select(
                        "SELECT * FROM contest WHERE ? OR id IN (SELECT contest_id FROM contest_teacher WHERE (? OR by_course) AND account_id = ?)",
                        user.is(Role.ADMIN),
                        user.is(Role.TEACHER),
                        user.id())
                .map(ContestStore::row)
                .list();
    }

    /** Differs after any change to the contest, and after any rewriting of history, such as a new name. */
    static Optional<String> version(Handle handle, String id) {
        return handle.select("SELECT c.version, r.counter FROM contest c, revision r WHERE c.id = ?", id)
                .map((row, context) -> row.getLong(1) + "." + row.getLong(2))
                .findOne();
    }

    /** False if there is no such contest. */
    static boolean raiseVersion(Handle handle, String id) {
        return handle.execute("UPDATE contest SET version = version + 1 WHERE id = ?", id) == 1;
    }

    /** Stores a new contest inside the caller's write, and returns its id. */
    public static String insert(Handle handle, ContestSettings settings) {
        String id = Secrets.id();
        bind(
                        handle,
                        "INSERT INTO contest (id, join_code, title, description, time_zone, opens_at, closes_at, freezes_at, joinable, pseudonyms, hide_baselines,"
                                + " show_answers, method_rule, pass_mark, baseline, grace_minutes, late_points, late_period, late_until, hide_standings, best_order, hint)"
                                + " VALUES (:id, :code, :title, :description, :zone, :opens, :closes, :freezes, :joinable, :pseudonyms, :hide, :answers, :rule,"
                                + " :pass, :baseline, :grace, :points, :period, :until, :hideStandings, :bestOrder, :hint)",
                        id,
                        settings)
                .bind("code", Secrets.ofLength(8))
                .execute();
        return id;
    }

    public static void addTeacher(Handle handle, String id, long accountId) {
        handle.execute("INSERT INTO contest_teacher (contest_id, account_id) VALUES (?, ?)", id, accountId);
    }

    /** False if the user teaches it already. The row of one who has lost the teacher's role counts for nothing. */
    public static boolean addCourseTeacher(Handle handle, String id, User user) {
        if (Database.exists(
                handle,
                "SELECT 1 FROM contest_teacher WHERE contest_id = ? AND account_id = ? AND (by_course OR ?)",
                id,
                user.id(),
                user.is(Role.TEACHER))) {
            return false;
        }
        removeTeacher(handle, id, user.id());
        handle.execute(
                "INSERT INTO contest_teacher (contest_id, account_id, by_course) VALUES (?, ?, TRUE)", id, user.id());
        return true;
    }

    /** False if no course had made them its teacher. */
    public static boolean removeCourseTeacher(Handle handle, String id, long accountId) {
        return handle.execute(
                        "DELETE FROM contest_teacher WHERE contest_id = ? AND account_id = ? AND by_course",
                        id,
                        accountId)
                > 0;
    }

    public static void removeCourseTeachers(Handle handle, String id) {
        handle.execute("DELETE FROM contest_teacher WHERE contest_id = ? AND by_course", id);
    }

    /** Null unless the contest is in a course of an LMS. */
    static @Nullable Set<Long> courseTeachers(Handle handle, String id) {
        return Database.exists(handle, "SELECT 1 FROM lti_contest WHERE contest_id = ?", id)
                ? handle.select("SELECT account_id FROM contest_teacher WHERE contest_id = ? AND by_course", id)
                        .mapTo(long.class)
                        .set()
                : null;
    }

    public static void update(Handle handle, String id, ContestSettings settings) {
        bind(
                        handle,
                        "UPDATE contest SET title = :title, description = :description, time_zone = :zone, opens_at = :opens, closes_at = :closes, freezes_at = :freezes,"
                                + " joinable = :joinable, pseudonyms = :pseudonyms, hide_baselines = :hide,"
                                + " show_answers = :answers, method_rule = :rule, pass_mark = :pass, baseline = :baseline, grace_minutes = :grace, late_points = :points,"
                                + " late_period = :period, late_until = :until, hide_standings = :hideStandings, best_order = :bestOrder, hint = :hint WHERE id = :id",
                        id,
                        settings)
                .execute();
    }

    private static Update bind(Handle handle, String sql, String id, ContestSettings settings) {
        Instant freeze = settings.freezesAt();
        Scale.Progress progress = settings.scale() instanceof Scale.Progress scale ? scale : null;
        LatePolicy.Penalty penalty = settings.late().penalty();
        return handle.createUpdate(sql)
                .bind("id", id)
                .bind("title", settings.title())
                .bind("description", settings.description())
                .bind("zone", settings.zone().getId())
                .bind("opens", settings.opensAt().toEpochMilli())
                .bind("closes", settings.closesAt().toEpochMilli())
                .bindByType("freezes", freeze == null ? null : freeze.toEpochMilli(), Long.class)
                .bind("joinable", settings.joinable())
                .bind("pseudonyms", settings.pseudonyms())
                .bind("hide", settings.hideBaselines())
                .bind("answers", settings.showAnswers())
                .bind("rule", settings.methodRule().name())
                .bind("pass", progress == null ? null : progress.pass())
                .bind("baseline", progress == null ? null : progress.baseline().id())
                .bind("grace", settings.late().grace().toMinutes())
                .bind("points", penalty == null ? null : penalty.points())
                .bind("period", penalty == null ? null : penalty.per().id())
                .bindByType("until", penalty == null ? null : penalty.until().toEpochMilli(), Long.class)
                .bind("hideStandings", settings.hideStandings())
                .bind("bestOrder", settings.bestOrder())
                .bind("hint", settings.hint());
    }

    public static void removeTeacher(Handle handle, String id, long accountId) {
        handle.execute("DELETE FROM contest_teacher WHERE contest_id = ? AND account_id = ?", id, accountId);
    }

    static void removeTeacherEverywhere(Handle handle, User user) {
        handle.execute("DELETE FROM contest_teacher WHERE account_id = ?", user.id());
    }

    public static void delete(Handle handle, String id) {
        handle.execute("DELETE FROM contest WHERE id = ?", id);
    }

    private static Row row(ResultSet row, StatementContext context) throws SQLException {
        return new Row(row.getString("id"), row.getString("join_code"), settings(row));
    }

    private static ContestSettings settings(ResultSet row) throws SQLException {
        BigDecimal pass = row.getBigDecimal("pass_mark");
        Instant lastDate = moment(row, "late_until");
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
                ContestSettings.MethodRule.valueOf(row.getString("method_rule")),
                pass == null ? Scale.RATIO : new Scale.Progress(pass, Baseline.named(row.getString("baseline"))),
                new LatePolicy(
                        Duration.ofMinutes(row.getLong("grace_minutes")),
                        lastDate == null
                                ? null
                                : new LatePolicy.Penalty(
                                        row.getBigDecimal("late_points"),
                                        LatePolicy.Period.named(row.getString("late_period")),
                                        lastDate)),
                row.getBoolean("hide_standings"),
                row.getBoolean("best_order"),
                row.getBoolean("hint"));
    }

    static @Nullable Instant moment(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }

    static List<User> teachers(Handle handle, String id) {
        return handle.select(
                        "SELECT a.id, a.name, a.role FROM contest_teacher t JOIN account a ON a.id = t.account_id WHERE t.contest_id = ? ORDER BY a.id",
                        id)
                .map((row, context) -> new User(row.getLong(1), row.getString(2), Role.named(row.getString(3))))
                .list();
    }
}
