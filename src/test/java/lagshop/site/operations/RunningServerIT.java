package lagshop.site.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import lagshop.db.DatabaseLocation;
import lagshop.site.Puzzle;
import lagshop.testing.HalfSent;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestServer;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an operator does to the real jar while it serves. */
class RunningServerIT {

    private final Puzzle puzzle = Puzzle.fresh();

    @TempDir
    Path folder;

    private static String run(int status, DatabaseLocation location, String... arguments) throws Exception {
        Process process = new ProcessBuilder(TestServer.jar(location, arguments))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private String upload(TestClient person) {
        return person.post("/api/v1/instances", puzzle.csv())
                .expect(201)
                .json()
                .get("id")
                .asText();
    }

    @Test
    void aBackupOfTheRunningSiteRestoresElsewhereButNotOverIt() throws Exception {
        DatabaseLocation live = DatabaseLocation.in(folder.resolve("live"));
        DatabaseLocation copy = DatabaseLocation.in(folder.resolve("copy"));
        String backup = folder.resolve("site.jsonl.gz").toString();
        String id;
        try (TestServer server = TestServer.on(live)) {
            id = upload(server.visitor());

            run(0, live, "backup", backup);

            assertThat(run(2, live, "restore", backup, "--replace")).contains("Another Lagshop is using");
            server.visitor().get("/healthz").expect(200);
        }
        run(0, copy, "restore", backup);
        try (TestSite restored = new TestSite().on(copy).start()) {
            restored.visitor().get("/i/" + id).expect(200);
        }
    }

    @Test
    void sigtermFinishesTheRequestsInFlightAndTheLogHoldsNoSecret() throws Exception {
        DatabaseLocation location = DatabaseLocation.in(folder);
        TestClient student;
        String path;
        try (TestServer server = TestServer.on(location)) {
            student = server.signUp("student-1");
            String id = upload(student);
            path = "/api/v1/instances/" + id + "/submissions";
            server.visitor().get("/welcome/a-secret?next=a-secret").expect(404);
            try (HalfSent inFlight = new HalfSent(
                            server.port(),
                            path,
                            student.token(),
                            puzzle.optimal().getBytes(UTF_8));
                    TestEvents stream = student.events("/i/" + id + "/search/events")) {
                stream.next();
                server.process().destroy();
                TestSite.await("the shutdown", () -> student.get("/healthz").status() == 503);

                assertThat(student.post(path, puzzle.inFileOrder()).problem(503))
                        .contains("stopping", "nothing was stored");
                assertThat(inFlight.finish()).startsWith("HTTP/1.1 201").contains("\"makespan\":64");
            }
            assertThat(server.process().waitFor(90, TimeUnit.SECONDS)).isTrue();
            assertThat(server.log())
                    .containsOnlyOnce("GET /welcome/{secret} 404")
                    .containsPattern("POST /api/v1/instances/\\{id}/submissions 201 \\d+ ms account 1")
                    .doesNotContain("a-secret", id, student.token(), TestSite.PASSWORD, "student-1", "Exception");
        }
        try (TestSite again = new TestSite().on(location).start()) {
            again.visitAs(student).post(path, puzzle.optimal()).expect(200);
            again.visitAs(student).post(path, puzzle.inFileOrder()).expect(201);
        }
    }
}
