package lagshop.site.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lagshop.db.DatabaseLocation;
import lagshop.db.ReleasesTest;
import lagshop.db.Restore;
import lagshop.site.submission.Author;
import lagshop.site.submission.Submission;
import lagshop.site.text.Json;
import lagshop.solve.Algorithm;
import lagshop.testing.TestClient;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The first release's data, whose contest runs on six jobs that longest-delay solves: 64, where the old rules reach 65. */
@Tag("store")
class MissingBaselinesTest {
    private static final Path RELEASE = ReleasesTest.FOLDER.resolve("0.1.0");

    private static List<String> rows(TestClient viewer, String path) {
        return viewer.get(path)
                .expect(200)
                .json()
                .get("entries")
                .valueStream()
                .map(row -> row.get("name").asText() + " "
                        + row.path("makespan").asText() + (row.get("baseline").asBoolean() ? " built in" : ""))
                .toList();
    }

    @Test
    void openBoardsGainTheNewAlgorithmsAndContestsDoNot() throws IOException {
        ReleasesTest.Names names =
                Json.read(Files.readString(RELEASE.resolve(ReleasesTest.NAMES)), ReleasesTest.Names.class);
        DatabaseLocation location = TestDatabase.fresh();
        Restore.into(location, RELEASE.resolve(ReleasesTest.BACKUP), false);
        String instance = "/api/v1/instances/" + names.instance();
        String standings = "/api/v1/contests/" + names.contest() + "/standings.csv";
        try (TestSite site = new TestSite().on(location).start()) {
            // The data holds a search for the contest that has yet to run, and would add a row of its own.
            site.stores().database().change(handle -> handle.execute("DELETE FROM task WHERE kind = 'search'"));
            // An account of that release could be called like an algorithm that came later.
            site.stores()
                    .database()
                    .change(handle -> handle.execute(
                            "UPDATE account SET name = 'block', name_key = 'block' WHERE name = 'student-1'"));
            TestClient student = site.visitor().withToken(names.token());
            student.form("/sign-in", "name", "block", "password", TestSite.PASSWORD)
                    .expect(303);
            student.post(instance + "/submissions", "J4 J2 X1 J3 J1 J5\nJ4 J2 J3 X1 J1 J5\n")
                    .expect(201);
            String grades = student.get(standings).expect(200).text();
            assertThat(site.stores().submissions().openBoardsWithout(Author.of(Algorithm.BLOCK), "", 100))
                    .hasSizeGreaterThan(MissingBaselines.INSTANCES_IN_A_TASK);
            assertThat(site.stores().instances().linked("fixed-10-s1").title())
                    .isEqualTo("Equal jobs, scattered delays (10)");
            List<Submission> history = history(site, names.instance());

            site.withWorker().restart();
            TestSite.await("the queue", () -> site.stores().tasks().active() == 0);

            student = site.visitAs(student);
            assertThat(site.stores().submissions().openBoardsWithout(Author.of(Algorithm.BLOCK), "", 100))
                    .isEmpty();
            assertThat(rows(student, instance + "/leaderboard"))
                    .startsWith("block 64")
                    .contains("longest-delay 64 built in", "special 84 built in")
                    .doesNotHaveDuplicates()
                    .anyMatch(row -> row.matches("block \\d+ built in"));
            assertThat(history(site, names.instance())).isEqualTo(history);
            assertThat(student.get(standings).text()).isEqualTo(grades).doesNotContain("longest-delay");
            assertThat(student.get("/c/" + names.contest() + "/i/A").expect(200).words())
                    .contains("Johnson")
                    .doesNotContain("Longest delay", "Block");
            assertThat(student.get("/i/" + names.instance() + "/build").words()).contains("Longest delay", "Block");

            site.restart();
            assertThat(site.stores().tasks().active()).isZero();
        }
    }

    private static List<Submission> history(TestSite site, String id) {
        return site.stores().boards().open(site.stores().instances().linked(id)).history();
    }
}
