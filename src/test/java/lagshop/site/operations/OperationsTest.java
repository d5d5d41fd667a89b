package lagshop.site.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lagshop.db.DatabaseLocation;
import lagshop.db.Restore;
import lagshop.site.Puzzle;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("store")
class OperationsTest {

    @RegisterExtension
    static final TestSite site = new TestSite();

    @Test
    void anAdminsBackupRestoresToTheSameSite(@TempDir Path folder) throws IOException {
        Puzzle puzzle = Puzzle.fresh();
        String id = site.upload(puzzle.csv());
        TestClient student = site.student();
        List<String> paths = new ArrayList<>(List.of(
                "/api/v1/instances",
                "/api/v1/leaderboard",
                "/api/v1/hunt",
                "/library",
                "/account",
                "/i/" + id,
                "/api/v1/instances/" + id + "/leaderboard"));
        for (String schedule : List.of(puzzle.finishingAt("64.00000000000000000001"), puzzle.tooEarly())) {
            paths.add("/api/v1/submissions/"
                    + student.post("/api/v1/instances/" + id + "/submissions", schedule)
                            .expect(201)
                            .json()
                            .get("id")
                            .asText());
        }
        TestResponse download = site.account(Role.ADMIN).get("/admin/backup").expect(200);
        DatabaseLocation elsewhere = TestDatabase.fresh();

        Restore.into(elsewhere, Files.write(folder.resolve("backup"), download.bytes()), false);

        assertThat(download.header("Content-Disposition")).contains("lagshop-2031-03-0", ".jsonl.gz");
        assertThat(site.location().folder().resolve("backups")).isEmptyDirectory();
        try (TestSite copy = new TestSite().on(elsewhere).start()) {
            for (String path : paths) {
                String before = student.get(path).expect(200).text();
                assertThat(copy.visitAs(student).get(path).text().replace(copy.url(""), site.url("")))
                        .isEqualTo(before);
            }
            copy.visitAs(student)
                    .post("/api/v1/instances/" + id + "/submissions", puzzle.optimal())
                    .expect(201);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/metrics", "/admin/backup"})
    void onlyAnAdminGetsMetricsAndBackups(String path) {
        assertThat(site.visitor().get(path).location()).startsWith("/sign-in");
        site.student().get(path).expect(403);
        site.account(Role.TEACHER).get(path).expect(403);
    }

    @Test
    void metricsCountRequestsByPatternAndNeverByPath() {
        TestClient scraper = site.visitor()
                .withHeader(
                        "Authorization", "Bearer " + site.account(Role.ADMIN).token());
        site.visitor().get("/welcome/a-secret").expect(404);
        site.visitor().get("/no/such/secret").expect(404);

        TestSite.await("the count", () -> scraper.get("/metrics").text().contains("route=\"unmatched\""));

        assertThat(scraper.get("/metrics").expect(200).text())
                .contains(
                        "lagshop_requests_seconds_count{method=\"GET\",route=\"/welcome/{secret}\",status=\"404\"} 1",
                        "lagshop_streams_open 0",
                        "lagshop_tasks_active",
                        "jvm_memory_used_bytes")
                .doesNotContain("a-secret", "such");
    }

    @Test
    @Tag("h2")
    void aRemovedFileIsNoticedAndNothingIsAcknowledgedIntoIt() throws IOException {
        Path file = site.location().folder().resolve("lagshop.mv.db");
        Path away = file.resolveSibling("away");
        String instance = Puzzle.fresh().csv();
        site.visitor().get("/healthz").expect(200);

        Files.move(file, away);
        try {
            site.visitor().get("/healthz").problem(503);
            TestResponse refused = site.visitor().post("/api/v1/instances", instance);
            assertThat(refused.problem(503)).contains("moved or removed", "nothing was stored");
            assertThat(refused.header("Retry-After")).isEqualTo("5");
        } finally {
            Files.move(away, file);
        }

        site.visitor().get("/healthz").expect(200);
        site.upload(instance);
    }
}
