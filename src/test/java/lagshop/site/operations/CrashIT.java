package lagshop.site.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import lagshop.db.Database;
import lagshop.db.DatabaseLocation;
import lagshop.testing.Homework;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestServer;
import lagshop.testing.Together;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SIGKILL after a minute of writing: H2 reuses space only after a while, so a short test would pass wrongly. */
@Tag("long")
@Tag("h2")
class CrashIT {

    private static final int STUDENTS = 16;
    private static final Duration WRITING = Duration.ofSeconds(60);

    private record Sent(int student, boolean inContest, long makespan, String id) {}

    private record Unanswered(int student, boolean inContest, Homework.Attempt attempt) {}

    private final Homework homework = new Homework(1);
    private final Queue<Sent> acknowledged = new ConcurrentLinkedQueue<>();
    private final List<String> tokens = new ArrayList<>();
    private String instance;
    private String contest;

    @Test
    void everyAcknowledgedSubmissionSurvivesAndTheBoardsAgreeWithThem(@TempDir Path folder) throws Exception {
        DatabaseLocation location = DatabaseLocation.in(folder);
        List<Unanswered> unanswered;
        try (TestServer server = TestServer.on(location)) {
            prepare(server);
            CompletableFuture<List<Unanswered>> writing =
                    Together.start(STUDENTS, student -> submitUntilKilled(server, student));
            Thread.sleep(WRITING.toMillis() + new Random().nextInt(10_000));
            assertThat(server.process().isAlive()).isTrue();
            assertThat(writing).isNotDone();
            server.kill();
            unanswered = writing.join();
        }
        System.out.println("Killed after " + acknowledged.size() + " acknowledged submissions");

        try (TestServer server = TestServer.on(location)) {
            assertThat(acknowledged).hasSizeGreaterThan(1000);
            Together.run(STUDENTS, student -> findAll(server, student));
            // What had no answer may or may not be there. Sent again, it is there once.
            unanswered.forEach(last -> assertThat(submit(server, last).status()).isIn(200, 201));
            assertBoard(client(server, 0).get(instance + "/leaderboard"), false);
            assertBoard(client(server, 0).get(contest + "/standings"), true);
            assertThat(client(server, 0).get(instance).json().at("/bestKnown/makespan"))
                    .isEqualTo(client(server, 0)
                            .get(instance + "/leaderboard")
                            .json()
                            .at("/entries/0/makespan"));
        }
        try (Database database = Database.open(location)) {
            assertThat(database.<Integer>read(
                            handle -> handle.select("SELECT COUNT(*) FROM submission WHERE account_id > 0")
                                    .mapTo(int.class)
                                    .one()))
                    .isEqualTo(acknowledged.size());
        }
    }

    private void prepare(TestServer server) {
        TestClient teacher = server.setUpAdmin();
        String id = homework.upload(teacher);
        JsonNode made = teacher.postJson(
                        "/api/v1/contests",
                        Map.of(
                                "title",
                                "Deadline night",
                                "instances",
                                List.of(id),
                                "opensAt",
                                Instant.now().minusSeconds(60).toString(),
                                "closesAt",
                                Instant.now().plusSeconds(3600).toString()))
                .expect(201)
                .json();
        instance = "/api/v1/instances/" + id;
        contest = "/api/v1/contests/" + made.get("id").asText();
        for (int number = 0; number < STUDENTS; number++) {
            TestClient student = server.signUp("student-" + number);
            student.postJson(
                            contest + "/members",
                            Map.of("joinCode", made.get("joinCode").asText()))
                    .expect(200);
            tokens.add(student.token());
        }
    }

    private TestClient client(TestServer server, int student) {
        return server.visitor().withToken(tokens.get(student));
    }

    private Unanswered submitUntilKilled(TestServer server, int student) {
        SplittableRandom random = new SplittableRandom(student);
        while (true) {
            Unanswered next = new Unanswered(student, random.nextBoolean(), homework.attempt(random));
            try {
                submit(server, next).expect(201);
            } catch (UncheckedIOException killed) {
                return next;
            }
        }
    }

    private TestResponse submit(TestServer server, Unanswered next) {
        TestResponse answer = client(server, next.student())
                .post(
                        (next.inContest() ? contest + "/instances/A" : instance) + "/submissions",
                        next.attempt().csv());
        acknowledged.add(new Sent(
                next.student(),
                next.inContest(),
                next.attempt().makespan(),
                answer.json().path("id").asText()));
        return answer;
    }

    /** The server judges a stored schedule afresh, so the makespan also shows that the schedule is whole. */
    private boolean findAll(TestServer server, int student) {
        acknowledged.stream()
                .filter(sent -> sent.student() == student)
                .forEach(sent -> assertThat(client(server, student)
                                .get("/api/v1/submissions/" + sent.id())
                                .expect(200)
                                .json()
                                .get("makespan")
                                .asLong())
                        .isEqualTo(sent.makespan()));
        return true;
    }

    private void assertBoard(TestResponse board, boolean inContest) {
        Map<String, Long> bests = acknowledged.stream()
                .filter(sent -> sent.inContest() == inContest)
                .collect(Collectors.toMap(sent -> "student-" + sent.student(), Sent::makespan, Math::min));
        List<JsonNode> entries =
                board.expect(200).json().get("entries").valueStream().toList();
        Function<JsonNode, Long> makespan =
                row -> row.at(inContest ? "/cells/0/makespan" : "/makespan").asLong();
        long record = entries.stream().map(makespan).min(Long::compare).orElseThrow();

        assertThat(entries)
                .filteredOn(row -> !row.get("baseline").asBoolean())
                .hasSize(STUDENTS)
                .allSatisfy(row -> {
                    long own = makespan.apply(row);
                    assertThat(bests).contains(entry(row.get("name").asText(), own));
                    assertThat(row.get("score").decimalValue())
                            .isEqualByComparingTo(BigDecimal.valueOf(100_000 * record / own, 3));
                    assertThat(row.get("rank").asLong())
                            .isEqualTo(1
                                    + bests.values().stream()
                                            .filter(other -> other < own)
                                            .count());
                });
    }
}
