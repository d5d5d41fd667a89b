package lagshop.site.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.ExportFormat;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.site.Puzzle;
import lagshop.site.export.Exports;
import lagshop.solve.Algorithm;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("store")
class SubmissionApiTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final Puzzle puzzle = Puzzle.fresh();
    private final String instance = "/api/v1/instances/" + site.upload(puzzle.csv());

    private JsonNode submit(TestClient person, String schedule) {
        return person.post(instance + "/submissions", schedule).expect(201).json();
    }

    private List<String> leaderboard() {
        List<String> rows = new ArrayList<>();
        site.visitor()
                .get(instance + "/leaderboard")
                .json()
                .get("entries")
                .forEach(entry -> rows.add(entry.get("rank") + " "
                        + entry.get("name").asText() + " " + entry.get("makespan") + " " + entry.get("score")));
        return rows;
    }

    private String record() {
        JsonNode best = site.visitor().get(instance).json().get("bestKnown");
        return best.get("makespan") + " " + best.get("holder").asText();
    }

    @Test
    void aCheckNeedsNoAccountAndStoresNothing() {
        JsonNode verdict = site.visitor()
                .post(instance + "/check", puzzle.optimal())
                .expect(200)
                .json();

        assertThat(verdict.get("makespan").asInt()).isEqualTo(64);
        assertThat(record()).isEqualTo("65 short");
    }

    @Test
    void everyVerdictSaysHowItsFileWasReadAlsoWhenFetchedLater() {
        String two = "/api/v1/instances/" + site.upload("job,p1,p2\nA,4,2\nB,3,7\n");
        TestClient person = site.student();
        JsonNode sent =
                person.post(two + "/submissions", "1 0\n0 1\n").expect(201).json();

        assertThat(List.of(
                        site.visitor().post(two + "/check", "1 0\n0 1\n").json(),
                        sent,
                        person.get("/api/v1/submissions/" + sent.get("id").asText())
                                .json()))
                .extracting(verdict -> verdict.path("readAs").asText())
                .containsOnly("two orders, jobs counted from 0");
        String baseline =
                site.visitor().get(two).json().at("/bestKnown/submission").asText();
        assertThat(site.visitor()
                        .get("/api/v1/submissions/" + baseline)
                        .expect(200)
                        .json()
                        .get("readAs")
                        .isNull())
                .isTrue();
    }

    @Test
    void aSubmissionNeedsATokenAndACookieIsNone() {
        assertThat(site.visitor()
                        .post(instance + "/submissions", puzzle.optimal())
                        .problem(401))
                .contains("Bearer");
        assertThat(site.student()
                        .withToken(null)
                        .post(instance + "/submissions", puzzle.optimal())
                        .problem(401))
                .contains("Bearer");
        assertThat(site.visitor()
                        .withToken("wrong")
                        .post(instance + "/submissions", puzzle.optimal())
                        .problem(401))
                .contains("revoked");
    }

    @Test
    void aBetterScheduleTakesTheRecordAndLowersEveryOtherScore() {
        TestClient slow = site.student();
        TestClient fast = site.student();
        JsonNode first = submit(slow, puzzle.inFileOrder());
        // 100 × 65 / 83 = 78.3132…, and 100 × 64 / 83 = 77.1084…
        assertThat(first.get("score").asText()).isEqualTo("78.313");
        assertThat(first.get("rank").asInt()).isEqualTo(1);

        assertThat(submit(fast, puzzle.optimal()).get("record").asBoolean()).isTrue();

        JsonNode later =
                slow.get("/api/v1/submissions/" + first.get("id").asText()).json();
        assertThat(later.get("score").asText()).isEqualTo("77.108");
        assertThat(later.get("rank").asInt()).isEqualTo(2);
        assertThat(record()).isEqualTo("64 " + fast.name());
        assertThat(site.visitor().get(instance).json().get("optimal").asBoolean())
                .isTrue();
    }

    @Test
    void equalMakespansShareARankAndBaselinesTakeNone() {
        TestClient early = site.student();
        TestClient late = site.student();
        TestClient third = site.student();
        submit(late, puzzle.finishingAt("80"));
        submit(early, puzzle.finishingAt("70"));
        submit(late, puzzle.finishingAt("70"));
        submit(third, puzzle.finishingAt("71"));
        submit(early, puzzle.finishingAt("90"));

        assertThat(leaderboard())
                .containsExactly(
                        "null short 65 100",
                        "null johnson 65 100",
                        "null longest-delay 65 100",
                        "null block 68 95.588",
                        "1 " + early.name() + " 70 92.857",
                        "1 " + late.name() + " 70 92.857",
                        "3 " + third.name() + " 71 91.549",
                        "null special 84 77.38");
    }

    @Test
    void theTwentiethDecimalDecidesARankAndKeepsAScoreBelowOneHundred() {
        TestClient exact = site.student();
        TestClient almost = site.student();
        submit(almost, puzzle.finishingAt("64.00000000000000000001"));
        submit(exact, puzzle.optimal());

        assertThat(leaderboard())
                .startsWith("1 " + exact.name() + " 64 100", "2 " + almost.name() + " 64.00000000000000000001 99.999");
    }

    @Test
    void anInfeasibleScheduleIsAStoredVerdictWithNoScore() {
        TestClient student = site.student();
        JsonNode verdict = submit(student, puzzle.tooEarly());

        assertThat(verdict.get("feasible").asBoolean()).isFalse();
        assertThat(verdict.get("score").isNull()).isTrue();
        assertThat(verdict.at("/violations/0/message").asText())
                .startsWith("J4 starts on machine 2 at 40, but its delay runs until 41");
        assertThat(student.get("/api/v1/submissions/" + verdict.get("id").asText())
                        .json()
                        .get("violations"))
                .isEqualTo(verdict.get("violations"));
        assertThat(leaderboard()).noneMatch(row -> row.contains(student.name()));
    }

    @Test
    void theSameScheduleIsStoredOnceHoweverItIsSpelt() {
        TestClient student = site.student();
        String id = submit(student, puzzle.finishingAt("70")).get("id").asText();
        String infeasible = submit(student, puzzle.tooEarly()).get("id").asText();

        assertThat(student.post(instance + "/submissions", puzzle.finishingAt("70.000"))
                        .expect(200)
                        .json()
                        .get("id")
                        .asText())
                .isEqualTo(id);
        assertThat(student.post(instance + "/submissions", puzzle.tooEarly())
                        .expect(200)
                        .json()
                        .get("id")
                        .asText())
                .isEqualTo(infeasible);
        assertThat(site.stores().submissions().byAccount(student.user().id(), true, 0, 10))
                .hasSize(2);
    }

    @Test
    void unreadableInputIsRefusedWithItsLineAndStoresNothing() {
        TestClient student = site.student();

        assertThat(student.post(instance + "/submissions", "job,start1,start2\nJ1,0,soon\n")
                        .problem(422))
                .containsIgnoringCase("line 2")
                .contains("soon");
        assertThat(site.stores().submissions().byAccount(student.user().id(), true, 0, 10))
                .isEmpty();
    }

    @Test
    void aScheduleIsPrivateUntilItIsSharedOrTakesTheRecord() {
        TestClient owner = site.student();
        String id = submit(owner, puzzle.inFileOrder()).get("id").asText();
        List<String> paths = List.of(
                "/s/" + id, "/s/" + id + "/gantt.svg", "/s/" + id + "/schedule.csv", "/api/v1/submissions/" + id);
        paths.forEach(path -> site.student().get(path).expect(404));
        paths.forEach(path -> owner.get(path).expect(200));

        owner.form("/s/" + id + "/share", "shared", "true").expect(303);
        paths.forEach(path -> site.visitor().get(path).expect(200));
        site.student().form("/s/" + id + "/share", "shared", "false").expect(403);
        site.visitor().get("/s/" + id.replaceFirst("-.*", "-aaaaaaaaaa")).expect(404);

        owner.form("/s/" + id + "/share", "shared", "false").expect(303);
        site.visitor().get("/s/" + id).expect(404);
        site.visitor()
                .get("/s/" + submit(owner, puzzle.optimal()).get("id").asText())
                .expect(200);
    }

    @Test
    void manyRecordsAtOnceLoseNone() {
        List<TestClient> students = Stream.generate(site::student).limit(16).toList();
        ExecutorService threads = Executors.newFixedThreadPool(students.size());
        IntStream.range(0, students.size())
                .mapToObj(place -> CompletableFuture.supplyAsync(
                        () -> submit(students.get(place), puzzle.finishingAt("64." + (10 + place))), threads))
                .toList()
                .forEach(CompletableFuture::join);
        threads.shutdown();

        assertThat(record()).isEqualTo("64.1 " + students.get(0).name());
        assertThat(leaderboard()).hasSize(students.size() + 5);
    }

    @Test
    void theLeaderboardAndItsHistorySurviveARestart() {
        submit(site.student(), puzzle.finishingAt("64.5"));
        submit(site.student(), puzzle.optimal());
        List<String> before = leaderboard();

        site.restart();

        assertThat(leaderboard()).isEqualTo(before);
        assertThat(site.visitor()
                        .get(instance.replace("/api/v1/instances", "/i"))
                        .words())
                .containsPattern("Since 64 student.* 64.5 student.* 65 short.* 84 special");
    }

    @ParameterizedTest
    @CsvSource({"20, false", "21, true"})
    void aboveTwentyJobsACopyOfARecordEarnsNoRank(int jobs, boolean copy) {
        Instance generated = Recipe.of(Family.FIXED, jobs, 2).generate();
        String path = "/api/v1/instances/" + site.upload(new String(Exports.of(generated, ExportFormat.CSV), UTF_8));
        Orders better = Algorithm.SPECIAL
                .solve(generated)
                .withBestSecond(generated)
                .withBestFirst(generated)
                .withBestSecond(generated);
        byte[] schedule = Exports.of(better.schedule(generated), ExportFormat.CSV);
        TestClient copier = site.student();
        assertThat(site.student()
                        .post(path + "/submissions", schedule)
                        .json()
                        .get("record")
                        .asBoolean())
                .isTrue();

        JsonNode second = copier.post(path + "/submissions", schedule).json();
        JsonNode special = copier.post(
                        path + "/submissions",
                        Exports.of(Algorithm.SPECIAL.solve(generated).schedule(generated), ExportFormat.CSV))
                .json();

        assertThat(second.get("copy").asBoolean()).isEqualTo(copy);
        assertThat(second.get("rank").isNull()).isEqualTo(copy);
        assertThat(special.get("copy").asBoolean()).isFalse();
        assertThat(site.visitor().get(path + "/leaderboard").json().get("entries"))
                .filteredOn(entry -> entry.get("name").asText().equals(copier.name()))
                .extracting(entry -> entry.get("makespan"))
                .containsExactly((copy ? special : second).get("makespan"));
    }
}
