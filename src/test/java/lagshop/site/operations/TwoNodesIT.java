package lagshop.site.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lagshop.db.Database;
import lagshop.db.DatabaseLocation;
import lagshop.format.ExportFormat;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.site.Puzzle;
import lagshop.site.export.Exports;
import lagshop.site.queue.Task;
import lagshop.site.queue.TaskStore;
import lagshop.site.search.Searches;
import lagshop.site.text.Json;
import lagshop.testing.TestClient;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestEvents;
import lagshop.testing.TestServer;
import lagshop.testing.TestSite;
import lagshop.testing.Together;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two processes of the real jar on one PostgreSQL. */
@Tag("postgres")
class TwoNodesIT {

    private static final int RACERS = 8;
    private static final int LAPS = 25;

    private final DatabaseLocation location = TestDatabase.fresh();

    @Test
    void recordsRacedThroughBothAgreeAndOneFinishesTheSearchOfTheOther() throws Exception {
        Puzzle puzzle = Puzzle.fresh();
        String raced = uploadWithNoSearch(puzzle);
        try (TestServer searching = TestServer.on(location, "--workers", "1");
                TestServer idle = TestServer.on(location, "--workers", "0");
                Database database = Database.open(location)) {
            race(List.of(searching, idle), puzzle, raced);

            String id = idle.visitor()
                    .post("/api/v1/instances", hardInstance())
                    .expect(201)
                    .json()
                    .get("id")
                    .asText();
            TaskStore queue = new TaskStore(database);
            Supplier<Task> search =
                    () -> queue.latest(Searches.KIND, id + "/" + id).orElseThrow();
            TestSite.await("the first, short search", () -> !search.get().isActive());
            idle.visitor().form("/i/" + id + "/search").expect(303);
            TestSite.await(
                    "the long search to start",
                    () -> search.get().isActive() && !search.get().progress().isEmpty());
            try (TestServer second = TestServer.on(location, "--workers", "1")) {
                assertThat(search.get())
                        .returns(Task.State.RUNNING, Task::state)
                        .returns(1, Task::attempts);

                searching.kill();

                TestSite.await("the other node to finish", () -> !search.get().isActive());
                assertThat(search.get()).returns(Task.State.DONE, Task::state).returns(2, Task::attempts);
                JsonNode result =
                        second.visitor().get("/api/v1/instances/" + id).json();
                assertThat(result.at("/bestKnown/holder").asText()).isEqualTo("search");
                assertThat(result.at("/bestKnown/makespan").decimalValue())
                        .isEqualByComparingTo(Json.read(search.get().progress(), Searches.Progress.class)
                                .best());
            }
        }
    }

    /** The search would find the optimum before any racer. */
    private String uploadWithNoSearch(Puzzle puzzle) {
        try (TestSite site = new TestSite().on(location).start()) {
            String id = site.upload(puzzle.csv());
            site.stores().database().change(handle -> handle.execute("DELETE FROM task"));
            return id;
        }
    }

    /** Its bound stays below its best schedule, so a search uses all its time. */
    private static byte[] hardInstance() {
        return Exports.of(Recipe.of(Family.FIXED_CLUSTERED, 5000, 1).generate(), ExportFormat.CSV);
    }

    /** Each racer signs up on one node, and sends ever better schedules to the two in turn. */
    private static void race(List<TestServer> nodes, Puzzle puzzle, String id) {
        String api = "/api/v1/instances/" + id;
        List<String> tokens = Together.run(
                RACERS, racer -> nodes.get(racer % 2).signUp("student-" + racer).token());
        try (TestEvents watching = nodes.get(1).visitor().events("/i/" + id + "/search/events")) {
            Together.run(RACERS, racer -> {
                for (int lap = LAPS; lap >= 1; lap--) {
                    TestClient student = nodes.get(lap % 2).visitor().withToken(tokens.get(racer));
                    String makespan =
                            BigDecimal.valueOf(64_000 + 10 * lap + racer + 1, 3).toPlainString();
                    String sent = student.post(api + "/submissions", puzzle.finishingAt(makespan))
                            .expect(201)
                            .json()
                            .get("id")
                            .asText();
                    TestClient elsewhere = nodes.get(1 - lap % 2).visitor().withToken(tokens.get(racer));
                    elsewhere.get("/api/v1/submissions/" + sent).expect(200);
                    assertThat(elsewhere
                                    .get(api)
                                    .json()
                                    .at("/bestKnown/makespan")
                                    .decimalValue())
                            .isLessThanOrEqualTo(new BigDecimal(makespan));
                }
                return racer;
            });

            for (TestServer node : nodes) {
                assertThat(node.visitor()
                                .get(api + "/leaderboard")
                                .json()
                                .get("entries")
                                .valueStream()
                                .filter(entry -> !entry.get("baseline").asBoolean())
                                .map(entry -> entry.get("rank") + " "
                                        + entry.get("name").asText() + " " + entry.get("makespan")))
                        .containsExactlyElementsOf(IntStream.range(0, RACERS)
                                .mapToObj(racer -> (racer + 1) + " student-" + racer + " 64.01" + (racer + 1))
                                .toList());
            }
            assertThat(watching.until("64.011")).contains("student-0");
        }
    }

    @Test
    void aSignInOnOneNodeHoldsOnTheOtherUntilItEndsThere() {
        try (TestSite one = new TestSite().on(location).start();
                TestSite other = new TestSite().on(location).start()) {
            TestClient student = one.visitor();
            student.form("/sign-up", "name", "student-1", "password", TestSite.PASSWORD)
                    .expect(303);

            other.visitAs(student).get("/account").expect(200);
            other.visitAs(student).form("/sign-out").expect(303);

            assertThat(student.get("/account").location()).startsWith("/sign-in");
        }
    }
}
