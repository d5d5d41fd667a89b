package lagshop.site.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import lagshop.db.DatabaseLocation;
import lagshop.testing.Homework;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestServer;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** H2 runs out of room: on a small file system that only the server sees, and under a limit on its files' size. */
@EnabledOnOs(OS.LINUX)
@Tag("long")
class FullDiskIT {

    private final Homework homework = new Homework(1);
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> acknowledged = new ArrayList<>();

    @TempDir
    Path folder;

    private TestClient student;
    private String submissions;

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private void prepare(TestServer server) {
        student = server.signUp("student-1");
        submissions = "/api/v1/instances/" + homework.upload(student) + "/submissions";
    }

    /** Submits until the server refuses, and returns the schedule that it refused. */
    private String submitUntilRefused() {
        for (int count = 0; count < 5000; count++) {
            String schedule = homework.attempt(random).csv();
            TestResponse answer = student.post(submissions, schedule);
            if (answer.status() != 201) {
                assertThat(answer.problem(503)).contains("nothing was stored");
                return schedule;
            }
            acknowledged.add(answer.json().get("id").asText());
        }
        throw new AssertionError("The room never ran out");
    }

    private void assertRecovers(String refused) {
        TestSite.await("recovery", () -> student.get("/healthz").status() == 200);
        // 201 and not 200: the refused schedule is new to the server.
        student.post(submissions, refused).expect(201);
        assertThat(acknowledged)
                .isNotEmpty()
                .allSatisfy(id -> student.get("/api/v1/submissions/" + id).expect(200));
    }

    @Test
    void aFullDiskLeavesTheSiteReadableAndWritesResumeWhenThereIsRoom() throws Exception {
        String mount = "mount -t tmpfs -o size=32m none \"$0\"";
        assumeTrue(succeeds("unshare", "-rm", "sh", "-c", mount, folder.toString()), "needs a mount namespace");
        List<String> launcher = List.of("unshare", "-rm", "sh", "-c", mount + " && exec \"$@\"", folder.toString());
        try (TestServer server =
                new TestServer(launcher, DatabaseLocation.in(folder), "--no-rate-limits", "--workers", "0")) {
            prepare(server);
            Path ballast = Path.of("/proc/" + server.process().pid() + "/root" + folder, "ballast");
            // Leaves 9 MB, whatever a new database takes up.
            Files.write(ballast, new byte[(int) ((23 << 20) - Files.size(ballast.resolveSibling("lagshop.mv.db")))]);

            String refused = submitUntilRefused();

            assertThat(student.get("/healthz").problem(503)).contains("disk is full");
            student.get("/api/v1/submissions/" + acknowledged.get(0)).expect(200);
            Files.delete(ballast);
            assertRecovers(refused);
        }
    }

    @Test
    void aWriteThatFailsHalfWayIsNotKeptAndH2IsOpenedAgain() throws Exception {
        assumeTrue(succeeds("prlimit", "--version"), "needs prlimit");
        try (TestServer server = TestServer.on(DatabaseLocation.in(folder), "--workers", "0")) {
            prepare(server);
            String process = "--pid=" + server.process().pid();
            for (int round = 0; round < 3; round++) {
                long limit = Files.size(folder.resolve("lagshop.mv.db")) + 100_000;
                assertThat(succeeds("prlimit", process, "--fsize=" + limit + ":"))
                        .isTrue();

                String refused = submitUntilRefused();

                assertThat(succeeds("prlimit", process, "--fsize=unlimited:")).isTrue();
                assertRecovers(refused);
            }
        }
    }
}
