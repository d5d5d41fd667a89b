package lagshop.site.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lagshop.db.DatabaseLocation;
import lagshop.site.Puzzle;
import lagshop.site.user.Secrets;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestSite;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PostgreSQL goes away under a running site, which has a database of its own for the purpose. */
@Tag("postgres")
class LostDatabaseTest {

    private final String server = System.getenv("LAGSHOP_TEST_DB");
    private final String name = "lost_" + Secrets.id();
    private final Puzzle puzzle = Puzzle.fresh();
    private TestSite site;
    private TestClient student;
    private String submissions;

    @BeforeEach
    void start(@TempDir Path folder) {
        administer("CREATE DATABASE " + name);
        site = new TestSite()
                .on(new DatabaseLocation(folder, server.replaceFirst("(//[^/]+/)[^?]*", "$1" + name), null))
                .start();
        student = site.student();
        submissions = "/api/v1/instances/" + site.upload(puzzle.csv()) + "/submissions";
    }

    @AfterEach
    void stop() {
        site.close();
        administer("DROP DATABASE " + name + " WITH (FORCE)");
    }

    private void administer(String sql) {
        Jdbi.create(server).useHandle(handle -> handle.execute(sql));
    }

    private void change(String sql) {
        site.stores().database().change(handle -> handle.execute(sql));
    }

    private void awaitHealth() {
        TestSite.await("recovery", () -> site.visitor().get("/healthz").status() == 200);
    }

    @Test
    void aLostServerGives503AndTheSiteRecoversWithoutARestart() {
        try (TestEvents watching = student.events(
                submissions.replace("/api/v1/instances", "/i").replace("submissions", "search/events"))) {
            loseAndRegain();

            student.post(submissions, puzzle.optimal()).expect(201);
            assertThat(watching.until(student.name())).contains("64");
        }
    }

    private void loseAndRegain() {
        administer("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
        administer("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '" + name + "'");

        assertThat(student.post(submissions, puzzle.optimal()).problem(503)).contains("nothing was stored");
        assertThat(student.get("/library").expect(503).words()).contains("database is unavailable");
        site.visitor().get("/healthz").problem(503);

        administer("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");
        awaitHealth();
    }

    @Test
    void aFullDiskSaysThatNothingWasStored() {
        onEachSubmission("RAISE disk_full", "NOT DEFERRABLE");

        assertThat(student.post(submissions, puzzle.optimal()).problem(503)).contains("nothing was stored");

        change("DROP TRIGGER mishap ON submission_body");
        student.post(submissions, puzzle.optimal()).expect(201);
    }

    @Test
    void aConnectionLostDuringTheCommitDoesNotClaimThatNothingWasStored() {
        onEachSubmission("PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5)", "INITIALLY DEFERRED");

        assertThat(student.post(submissions, puzzle.optimal()).problem(503))
                .contains("may have been stored")
                .doesNotContain("nothing");

        awaitHealth();
        change("DROP TRIGGER mishap ON submission_body");
        student.post(submissions, puzzle.optimal()).expect(201);
        student.post(submissions, puzzle.optimal()).expect(200);
    }

    private void onEachSubmission(String statement, String when) {
        change("CREATE FUNCTION mishap() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN " + statement
                + "; RETURN NULL; END'");
        change("CREATE CONSTRAINT TRIGGER mishap AFTER INSERT ON submission_body " + when
                + " FOR EACH ROW EXECUTE FUNCTION mishap()");
    }
}
