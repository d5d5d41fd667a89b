package lagshop.site.program;

import static lagshop.site.program.ProgramCourse.program;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.db.DatabaseLocation;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Digests;
import lagshop.program.Language;
import lagshop.program.ProgramInput;
import lagshop.site.contest.programs.RunnerStore;
import lagshop.testing.TestClient;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestServer;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real jar: a site and runners in processes of their own, which are killed. */
@Tag("sandbox")
class RunnersIT {
    /** It takes a second on each test. */
    private static final String SLOW =
            "import time\ntime.sleep(1)\n" + Language.PYTHON.starter().text();

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endProcesses() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    /** Its output goes to the file of that name. */
    private Process start(String name, Map<String, String> environment, List<String> launcher, String... arguments)
            throws IOException {
        // A copy, since a user other than root may not be able to reach the project's folder.
        Path jar = folder.resolve("lagshop.jar");
        if (!Files.exists(jar)) {
            Files.copy(Path.of("target", "lagshop.jar"), jar);
            assertThat(folder.toFile().setExecutable(true, false)
                            && folder.toFile().setWritable(true, false)
                            && jar.toFile().setReadable(true, false))
                    .isTrue();
        }
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(
                TestServer.java(),
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + folder,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                jar.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name).toFile());
        builder.environment().putAll(environment);
        processes.add(builder.start());
        return processes.get(processes.size() - 1);
    }

    private static boolean isRunningAProgram(Process runner) {
        return runner.descendants()
                .anyMatch(process -> process.info().commandLine().orElse("").matches("\\S*python3\\S* -u .*"));
    }

    /** With their token on pages too. */
    private static TestClient admin(TestServer server) {
        return server.visitor()
                .withHeader("Authorization", "Bearer " + server.setUpAdmin().token());
    }

    private static String makeContest(TestClient teacher, TestClient... students) {
        JsonNode made = teacher.postJson(
                        "/api/v1/contests",
                        Map.of(
                                "title", "Solvers",
                                "opensAt", Instant.now().toString(),
                                "closesAt", Instant.now().plusSeconds(3600).toString(),
                                "programs",
                                        Map.of(
                                                "seconds",
                                                2,
                                                "tests",
                                                List.of(Map.of("family", "general-long", "jobs", 50, "count", 3)))))
                .expect(201)
                .json();
        String id = made.get("id").asText();
        Stream.of(students)
                .forEach(student -> student.postJson(
                                "/api/v1/contests/" + id + "/members",
                                Map.of("joinCode", made.get("joinCode").asText()))
                        .expect(200));
        return id;
    }

    @Test
    void twoRunnersShareAQueueAndEachProgramIsScoredOnceThoughOneRunnerAndTheSiteAreKilled() throws Exception {
        DatabaseLocation location = TestDatabase.fresh();
        String token;
        try (Database database = Database.open(location)) {
            token = database.write(handle -> RunnerStore.issueToken(handle, "both", Instant.now()));
        }
        List<String> ids = new ArrayList<>();
        TestClient teacher;
        int port;
        Process survivor;
        try (TestServer server = TestServer.on(location, "--workers", "0")) {
            port = server.port();
            teacher = admin(server);
            TestClient[] students = IntStream.rangeClosed(1, 4)
                    .mapToObj(number -> server.signUp("student-" + number))
                    .toArray(TestClient[]::new);
            String contest = makeContest(teacher, students);
            List<String> unprivileged = new UnixSystem().getUid() == 0
                    ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                    : List.of();
            Process victim = start(
                    "one",
                    Map.of(),
                    List.of(),
                    "runner",
                    server.url(),
                    "--token",
                    token,
                    "--name",
                    "one",
                    "--slots",
                    "1");
            survivor = start(
                    "two",
                    Map.of(),
                    unprivileged,
                    "runner",
                    server.url(),
                    "--token",
                    token,
                    "--name",
                    "two",
                    "--slots",
                    "1");
            TestSite.await(
                    "both runners",
                    () -> teacher.get("/admin/runners").words().matches("(?s)(?=.*one Python)(?=.*two Python).*"));
            for (TestClient student : students) {
                ids.add(student.post("/api/v1/contests/" + contest + "/programs?name=a.py", SLOW)
                        .expect(201)
                        .json()
                        .get("id")
                        .asText());
            }
            TestSite.await("both to be at work", () -> isRunningAProgram(victim) && isRunningAProgram(survivor));
            List<ProcessHandle> left = victim.descendants().toList();
            victim.destroyForcibly().waitFor();
            TestSite.await(
                    "the killed runner's sandbox to end",
                    () -> left.stream()
                            .allMatch(process -> process.info().commandLine().isEmpty()));
        }
        List<String> serve = TestServer.jar(location, "serve", "--port", Integer.toString(port), "--workers", "0");
        start(
                "site",
                Map.of(),
                List.of(),
                serve.subList(serve.indexOf("serve"), serve.size()).toArray(String[]::new));
        TestSite.await(
                "the site",
                () -> Assertions.assertDoesNotThrow(() -> Files.readString(folder.resolve("site")))
                        .contains("is running"));
        TestSite.await(
                "all scores",
                () -> ids.stream()
                        .allMatch(
                                id -> program(teacher, id).get("state").asText().equals("done")));
        for (String id : ids) {
            assertThat(program(teacher, id).get("tests").findValuesAsText("outcome"))
                    .containsExactly("ok", "ok", "ok");
            assertThat(program(teacher, id).get("score"))
                    .isEqualTo(program(teacher, ids.get(0)).get("score"));
        }
        assertThat(ids)
                .filteredOn(id -> teacher.get("/programs/" + id).words().contains("one: It stopped answering"))
                .hasSize(1);

        teacher.form("/admin/runners/revoke", "token", Digests.hex(token)).expect(303);
        assertThat(survivor.waitFor()).isEqualTo(2);
        assertThat(folder.resolve("two")).content().contains("revoked");
    }

    @Test
    void serveRunsProgramsWhileASearchHoldsItsOnlyWorkerAndSubmitWaitsForTheScore() throws Exception {
        try (TestServer server = TestServer.on(TestDatabase.fresh(), "--run-programs", "--workers", "1")) {
            assertThat(server.log()).contains("The sandbox holds", "Python", "Java", "C++", "JavaScript");
            TestClient student = server.signUp("student-1");
            TestClient teacher = admin(server);
            student.post(
                            "/api/v1/instances",
                            ProgramInput.of(
                                    Recipe.of(Family.GENERAL_LONG, 3000, 1).generate()))
                    .expect(201);
            String contest = makeContest(teacher, student);
            Files.writeString(
                    folder.resolve("mine.js"), Language.JAVASCRIPT.starter().text());

            Process submit = start(
                    "submit",
                    Map.of(),
                    List.of(),
                    "submit",
                    server.url() + "/c/" + contest,
                    "mine.js",
                    "--token",
                    student.token());
            assertThat(submit.waitFor()).isZero();
            assertThat(folder.resolve("submit")).content().contains("mine.js: provisional score", "(ok ok ok)");
            assertThat(teacher.get("/c/" + contest + "/tests").words()).contains("still searching");
        }
    }

    @Test
    void withoutBubblewrapBothCommandsRefuseInOneSentence() throws Exception {
        for (String command : List.of("serve --run-programs --port 0", "runner http://127.0.0.1:PORT --token none")) {
            try (java.net.ServerSocket own = new java.net.ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                Process refused = start(
                        "out",
                        Map.of("PATH", folder.toString()),
                        List.of(),
                        command.replace("PORT", "" + own.getLocalPort()).split(" "));
                assertThat(refused.waitFor()).isEqualTo(2);
                assertThat(folder.resolve("out")).content().hasLineCount(1).contains("bwrap is missing", "bubblewrap");
            }
        }
    }
}
