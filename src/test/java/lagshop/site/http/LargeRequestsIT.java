package lagshop.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lagshop.db.DatabaseLocation;
import lagshop.site.Puzzle;
import lagshop.testing.TestClient;
import lagshop.testing.TestServer;
import lagshop.testing.TestSite;
import lagshop.testing.Together;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest that the site takes, many at once, in the real jar with its 512 MB heap. */
@Tag("long")
class LargeRequestsIT {

    private static final int JOBS = 100_000;

    private static String lines(String header, int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(joining("\n", header + "\n", "\n"));
    }

    /** Names of 300 characters make a file of 31 MB. */
    private static String name(int job) {
        return "J" + job + "x".repeat(294);
    }

    @Test
    void theHeapHoldsAndASmallSubmissionIsNotKeptWaiting(@TempDir Path folder) throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        List<String> launcher =
                List.of("env", "JDK_JAVA_OPTIONS=-XX:+ExitOnOutOfMemoryError -Djava.io.tmpdir=" + temporary);
        try (TestServer server = new TestServer(launcher, DatabaseLocation.in(folder), "--no-rate-limits")) {
            TestClient student = server.signUp("student-1");
            Puzzle puzzle = Puzzle.fresh();
            String small = student.post("/api/v1/instances", puzzle.csv())
                    .json()
                    .get("id")
                    .asText();
            String jobs = lines("job,p1,p2,delay", JOBS, job -> name(job) + ",3,2," + job * 7919 % 300_000);
            byte[] file = jobs.getBytes(UTF_8);
            byte[] crowded =
                    lines("job,start1,start2", JOBS, job -> name(job) + ",0,0").getBytes(UTF_8);
            byte[] cells = "1,".repeat(Upload.MAX_BYTES / 2).getBytes(UTF_8);
            String id = student.post("/api/v1/instances", file)
                    .expect(201)
                    .json()
                    .get("id")
                    .asText();
            String api = "/api/v1/instances/" + id;
            List<Runnable> work = new ArrayList<>(List.of(
                    () -> student.upload("/api/v1/instances", "jobs.csv", file).expect(201),
                    () -> server.visitor()
                            .upload(
                                    "/instances",
                                    "jobs.csv",
                                    jobs.replace(",3,2,", ",4,2,").getBytes(UTF_8))
                            .expect(303),
                    () -> server.visitor()
                            .upload(
                                    "/instances",
                                    "",
                                    new byte[0],
                                    "text",
                                    "€" + "\"".repeat(Forms.MAX_TEXT_BYTES - 1000))
                            .expect(422),
                    () -> server.visitor()
                            .upload("/no/such/page", "jobs.csv", file)
                            .expect(404),
                    () -> student.post(api + "/submissions", crowded).expect(201),
                    () -> server.visitor()
                            .upload("/i/" + id + "/submit", "crowded.csv", crowded)
                            .expect(200),
                    () -> student.post(api + "/check", cells).expect(413),
                    () -> student.post("/api/v1/instances", cells).expect(422),
                    () -> student.get(api).expect(200),
                    () -> student.get(api + "/certificate").expect(200)));
            for (String page : List.of(
                    "",
                    "/gantt.svg",
                    "/preview.png",
                    "/compare",
                    "/bound",
                    "/schedule.json",
                    "/schedule.xlsx",
                    "/instance.csv")) {
                work.add(() -> student.get("/i/" + id + page).expect(200));
            }
            AtomicInteger done = new AtomicInteger();

            CompletableFuture<List<Integer>> large = Together.start(work.size(), number -> {
                work.get(number).run();
                return done.incrementAndGet();
            });
            TestSite.await("the queue to form", () -> done.get() > 0 || large.isDone());
            student.post("/api/v1/instances/" + small + "/submissions", puzzle.optimal())
                    .expect(201);

            assertThat(done.get())
                    .as("large requests served before the small one")
                    .isLessThan(work.size());
            assertThat(large).as(server::log).succeedsWithin(Duration.ofMinutes(5));
            assertThat(temporary).isEmptyDirectory();
        }
    }
}
