package lagshop.site.contest;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lagshop.db.Database;
import lagshop.generate.Recipe;
import lagshop.model.Times;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Json;
import org.jdbi.v3.core.Handle;

/** The tables of contests' exercises and of the instances in them. Changes go through {@link Contests#write}. */
public final class ExerciseStore {
    /** The account column of an exercise's shared instance. */
    private static final long EVERYONE = 0;

    /** A contest's use of some jobs. What was submitted up to {@code addedAfter} was public before it. */
    record Use(String contestId, long addedAfter) {}

    private ExerciseStore() {}

    static List<Exercise> of(Handle handle, String id) {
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

    static List<String> labels(Handle handle, String contestId) {
        return handle.select("SELECT label FROM contest_exercise WHERE contest_id = ?", contestId)
                .mapTo(String.class)
                .list();
    }

    static List<String> instanceIds(Handle handle, String contestId, String label) {
        return handle.select(
                        "SELECT DISTINCT instance_id FROM contest_instance WHERE contest_id = ? AND label = ?",
                        contestId,
                        label)
                .mapTo(String.class)
                .list();
    }

    static boolean uses(Handle handle, String contestId, String instanceId) {
        return Database.exists(
                handle,
                "SELECT 1 FROM contest_instance WHERE instance_id = ? AND contest_id = ?",
                instanceId,
                contestId);
    }

    static boolean isUsedAnywhere(Handle handle, String instanceId) {
        return Database.exists(handle, "SELECT 1 FROM contest_instance WHERE instance_id = ? LIMIT 1", instanceId);
    }

    /** The contests that use these jobs under any names and in any order, the earliest use first. */
    static List<Use> usesOfShape(Handle handle, String shapeHash) {
        return handle.select(
                        "SELECT u.contest_id, u.added_after FROM instance i JOIN contest_instance u ON u.instance_id = i.id WHERE i.shape_hash = ? ORDER BY u.added_after",
                        shapeHash)
                .map((row, context) -> new Use(row.getString(1), row.getLong(2)))
                .list();
    }

    static boolean hasDraw(Handle handle, String contestId, String label, long accountId) {
        return Database.exists(
                handle,
                "SELECT 1 FROM contest_instance WHERE contest_id = ? AND label = ? AND account_id = ?",
                contestId,
                label,
                accountId);
    }

    static void insert(Handle handle, String contestId, Exercise exercise) {
        handle.execute(
                "INSERT INTO contest_exercise (contest_id, label, weight, recipe, personal) VALUES (?, ?, ?, ?, ?)",
                contestId,
                exercise.label(),
                exercise.weight(),
                exercise.recipe() == null ? "" : Json.write(exercise.recipe()),
                exercise.personal());
        insertDraw(handle, contestId, exercise.label(), EVERYONE, exercise.shared());
    }

    static void insertDraw(Handle handle, String contestId, String label, long accountId, StoredInstance instance) {
        handle.execute(
                "INSERT INTO contest_instance (contest_id, label, account_id, instance_id, added_after) VALUES (?, ?, ?, ?, ?)",
                contestId,
                label,
                accountId,
                instance.id(),
                SubmissionStore.lastSeq(handle));
    }

    /** Two accounts exchange their personal instances. Either may have none. */
    public static void swapDraws(Handle handle, String contestId, String label, long one, long other) {
        String move =
                "UPDATE contest_instance SET account_id = ? WHERE contest_id = ? AND label = ? AND account_id = ?";
        // By way of an id that no account has, since the key is checked row by row.
        handle.execute(move, -one, contestId, label, one);
        handle.execute(move, one, contestId, label, other);
        handle.execute(move, other, contestId, label, -one);
    }

    public static void setWeight(Handle handle, String contestId, String label, BigDecimal weight) {
        handle.execute(
                "UPDATE contest_exercise SET weight = ? WHERE contest_id = ? AND label = ?", weight, contestId, label);
    }

    static void delete(Handle handle, String contestId, String label) {
        handle.execute("DELETE FROM contest_exercise WHERE contest_id = ? AND label = ?", contestId, label);
    }
}
