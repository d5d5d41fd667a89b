package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import lagshop.db.DatabaseLocation;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccountCommandTest {
    @TempDir
    Path data;

    @Test
    void theLastLineIsATokenThatWorksOnTheSite() {
        List<String> lines = Run.of("account", "add", "教师", "--role", "teacher", "--data", data)
                .out()
                .lines()
                .toList();

        try (TestSite site = new TestSite().on(DatabaseLocation.in(data)).start()) {
            site.visitor()
                    .withToken(lines.get(lines.size() - 1))
                    .postJson(
                            "/api/v1/contests",
                            Map.of(
                                    "title",
                                    "x",
                                    "instances",
                                    List.of(),
                                    "opensAt",
                                    "2031-01-01T00:00Z",
                                    "closesAt",
                                    "2031-02-01T00:00Z"))
                    .expect(201);
        }
    }

    @Test
    void anOperatorResetsAnAdminsPassword() {
        String token = Run.of("account", "add", "admin", "--role", "admin", "--data", data)
                .out()
                .lines()
                .reduce((first, last) -> last)
                .orElseThrow();

        String link = Run.of("account", "reset", "Admin", "--data", data)
                .out()
                .strip()
                .replaceFirst(".* /", "/");

        try (TestSite site = new TestSite().on(DatabaseLocation.in(data))) {
            site.clock.set(Instant.now());
            TestClient admin = site.start().visitor();
            admin.form(link, "password", TestSite.PASSWORD).expect(303);
            admin.get("/admin").expect(200);
            site.visitor().withToken(token).get("/api/v1/leaderboard").problem(401);
        }
    }

    @Test
    void refusesATakenNameAnUnknownRoleAndAnUnknownAccount() {
        assertThat(Run.of("account", "add", "student-1", "--data", data).status())
                .isZero();

        Run.of("account", "add", "Student-1", "--data", data).assertRefused("is taken");
        Run.of("account", "add", "x", "--role", "boss", "--data", data).assertRefused("student, teacher or admin");
        Run.of("account", "reset", "nobody", "--data", data).assertRefused("no account named nobody");
    }
}
