package lagshop.site.contest.programs;

import java.math.BigDecimal;
import java.util.List;
import lagshop.generate.Recipe;
import lagshop.model.Times;
import lagshop.site.text.Json;
import org.jdbi.v3.core.Handle;

/** The table of hidden tests. */
public final class TestGroupStore {
    private TestGroupStore() {}

    public static List<TestGroup> of(Handle handle, String contestId) {
        return handle.select("SELECT * FROM test_group WHERE contest_id = ? ORDER BY label", contestId)
                .map((row, context) -> new TestGroup(
                        row.getString("label"),
                        row.getString("title"),
                        Times.plain(row.getBigDecimal("weight")),
                        row.getString("recipe").isEmpty() ? null : Json.read(row.getString("recipe"), Recipe.class),
                        ids(row.getString("sample")),
                        ids(row.getString("provisional")),
                        ids(row.getString("finals"))))
                .list();
    }

    static List<String> ids(String stored) {
        return stored.isEmpty() ? List.of() : List.of(stored.split(" "));
    }

    public static void insert(Handle handle, String contestId, TestGroup group) {
        handle.execute(
                "INSERT INTO test_group (contest_id, label, title, weight, recipe, sample, provisional, finals) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                contestId,
                group.label(),
                group.title(),
                group.testWeight(),
                group.recipe() == null ? "" : Json.write(group.recipe()),
                String.join(" ", group.samples()),
                String.join(" ", group.provisional()),
                String.join(" ", group.finals()));
    }

    public static void setWeight(Handle handle, String contestId, String label, BigDecimal weight) {
        handle.execute("UPDATE test_group SET weight = ? WHERE contest_id = ? AND label = ?", weight, contestId, label);
    }

    public static void delete(Handle handle, String contestId, String label) {
        handle.execute("DELETE FROM test_group WHERE contest_id = ? AND label = ?", contestId, label);
    }
}
