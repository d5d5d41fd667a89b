package lagshop.site.contest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.format.ReadOptions;
import lagshop.model.Instance;
import lagshop.site.Puzzle;
import lagshop.site.http.Routes;
import lagshop.site.submission.Author;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Judged;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("store")
class SecretsTest {
    /** A site for each test, as one test's contest would hold the next one's jobs. */
    private final TestSite site = new TestSite().start();

    @AfterEach
    void stop() {
        site.close();
    }

    private static List<String> viewsOf(String submission) {
        return Stream.of("/s/%s", "/s/%s/gantt.svg", "/s/%s/schedule.json", "/api/v1/submissions/%s")
                .map(path -> path.replace("%s", submission))
                .toList();
    }

    private static void assertViews(TestClient viewer, String submission, int status) {
        viewsOf(submission).forEach(path -> viewer.get(path).expect(status));
    }

    @Test
    void beforeTheOpeningNoRouteNamesAnInstance() {
        Course course = new Course(
                site,
                Map.of("opensAt", site.clock.instant().plus(Duration.ofDays(1)).toString()));
        course.teacher
                .form(course.page + "/instances/generate", "family", "fixed-planted", "jobs", "9", "seed", "424242")
                .expect(303);
        TestClient student = course.join();
        String owned = course.stored().exercises().get(1).shared().id();

        for (String path : List.of(
                course.page,
                course.page + "/standings",
                course.page + "/projector",
                course.page + "/history",
                course.api,
                course.api + "/standings",
                course.api + "/standings.csv")) {
            assertThat(student.get(path).expect(200).text())
                    .as(path)
                    .doesNotContain(course.instanceId, owned, "fixed-planted", "johnson");
        }
        for (String path : List.of(
                course.page + "/i/B",
                course.page + "/i/B/instance.csv",
                course.page + "/kit.zip",
                course.api + "/instances/" + owned)) {
            student.get(path).expect(403);
        }
        assertThat(student.post(course.api + "/instances/A/submissions", course.puzzle.optimal())
                        .problem(403))
                .contains("has not opened");

        site.clock.set(course.opening);
        for (String path : List.of(
                course.page,
                course.page + "/i/B",
                course.page + "/i/B/instance.json",
                course.api,
                course.api + "/instances/B")) {
            assertThat(student.get(path).expect(200).text())
                    .as(path)
                    .contains("fixed-planted-9")
                    .doesNotContain("424242");
        }
    }

    @Test
    void anInstanceThatAContestOwnsHasNoPublicRoute() {
        Course course = new Course(site);
        course.teacher
                .form(course.page + "/instances/generate", "family", "fixed", "jobs", "9")
                .expect(303);
        TestClient student = course.join();
        String owned = course.stored().exercises().get(1).shared().id();
        List<Routes.Route> publicRoutes = site.site().routes().stream()
                .filter(route -> route.path().matches("/(i|api/v1/instances)/\\{id}.*"))
                .toList();

        assertThat(publicRoutes).hasSizeGreaterThan(15);
        for (Routes.Route route : publicRoutes) {
            String path = route.path().replace("{id}", owned).replace("{format}", "csv");
            (route.method().equals("GET") ? student.get(path) : student.form(path, "text", "J1")).expect(404);
        }
        student.postJson("/api/v1/hunt", Map.of("instance", owned)).problem(404);
        site.account(Role.TEACHER)
                .postJson(
                        "/api/v1/contests",
                        Map.of(
                                "title",
                                "x",
                                "instances",
                                List.of(owned),
                                "opensAt",
                                course.opening.toString(),
                                "closesAt",
                                course.close.toString()))
                .problem(422);
    }

    @Test
    void aSharedScheduleAndTheSearchsStaySecretUntilTheLastExtensionHasRunOut() {
        Course course = new Course(site, Map.of("showAnswers", true));

        TestClient author = course.join();
        TestClient other = course.join();
        String id = course.handIn(author, 64).get("id").asText();
        author.form("/s/" + id + "/share", "shared", "true").expect(303);
        Instance instance =
                site.stores().instances().jobs(site.stores().instances().linked(course.instanceId));
        Judged optimal = Judged.read(course.puzzle.optimal().getBytes(UTF_8), instance, ReadOptions.site())
                .value();
        String search = site.stores()
                .database()
                .write(handle -> site.stores()
                        .submissions()
                        .insert(
                                handle,
                                new SubmissionStore.Metadata(
                                        new BoardId.OfContest(course.id),
                                        course.instanceId,
                                        Author.SEARCH,
                                        site.clock.instant()),
                                optimal,
                                false))
                .submission()
                .id();
        course.extend(other, course.close.plus(Duration.ofDays(1)));

        for (Instant now : List.of(course.opening, course.close.plus(Duration.ofHours(23)))) {
            site.clock.set(now);
            for (String secret : List.of(id, search)) {
                assertViews(other, secret, 404);
                assertViews(course.teacher, secret, 200);
                other.get("/i/" + course.instanceId + "/compare?show=" + secret).expect(404);
                other.get("/i/" + course.instanceId + "/build?from=" + secret).expect(404);
                assertThat(other.get(course.page + "/i/A").text()
                                + other.get("/u/" + author.user().id()).text())
                        .doesNotContain(secret);
            }
            assertThat(other.get("/api/v1/instances/" + course.instanceId + "/certificate?algorithm=search")
                            .json()
                            .get("makespan")
                            .asInt())
                    .isEqualTo(65);
        }

        site.clock.set(course.close.plus(Duration.ofDays(1)));
        assertViews(other, id, 200);
        assertViews(other, search, 200);
        assertViews(site.student(), id, 404);

        course.teacher.form(course.page + "/copy").expect(303);
        assertViews(other, id, 404);
        assertViews(other, search, 404);
    }

    @Test
    void unlessTheTeacherRevealsTheAnswersTheyStaySecretAfterTheClose() {
        Course course = new Course(site);
        TestClient author = course.join();
        String id = course.handIn(author, 64).get("id").asText();
        author.form("/s/" + id + "/share", "shared", "true").expect(303);
        site.clock.set(course.close);

        assertViews(course.join(), id, 404);
    }

    @Test
    void aRecordSetInThePlaygroundDuringAContestKeepsItsScheduleButAnEarlierOneStaysPublic() {
        Puzzle puzzle = Puzzle.fresh();
        String id = site.upload(puzzle.csv());
        String open = "/api/v1/instances/" + id;
        String earlier = site.student()
                .post(open + "/submissions", puzzle.finishingAt("64.5"))
                .json()
                .get("id")
                .asText();
        Course course = new Course(site);

        String during = course.join()
                .post(open + "/submissions", puzzle.optimal())
                .json()
                .get("id")
                .asText();

        TestClient classmate = course.join();
        assertViews(classmate, earlier, 200);
        assertViews(classmate, during, 404);
        assertThat(classmate
                        .get(open + "/certificate?algorithm=best")
                        .json()
                        .get("makespan")
                        .asText())
                .isEqualTo("64.5");
        assertThat(classmate.get("/i/" + id + "/compare.svg?show=best").text()).contains("makespan 64.5");
        site.clock.set(course.close);
        assertViews(classmate, during, 200);
    }

    @Test
    void theSameJobsRenamedAndReorderedGetAnOrdinaryPageButNoSearchUntilTheClose() {
        Course course = new Course(site);
        course.teacher
                .form(
                        course.page + "/instances/upload",
                        "text",
                        "job,p1,p2,delay\nA,10,4,5\nB,10,4,21\nC,10,4,8\nD,10,4,31\nE,10,4,0\nF,10,4,19\n")
                .expect(303);
        TestClient student = course.join();

        String id = site.upload("job,p1,p2,delay\nu,10,4,21\nv,10,4,0\nw,10,4,31\nx,10,4,8\ny,10,4,19\nz,10,4,5\n");

        assertThat(student.get("/i/" + id).expect(200).words()).doesNotContain("Week 1", "search queued");
        student.form("/i/" + id + "/search").expect(409);
        site.clock.set(course.close);
        student.form("/i/" + id + "/search").expect(303);
        assertThat(student.get("/i/" + id).words()).contains("search queued");
    }

    @Test
    void theTeacherIsWarnedOfAnInstanceWithAPublicLink() {
        Course course = new Course(site);

        assertThat(course.teacher.get(course.page + "/instances").words()).contains("has a public link");
        course.teacher
                .form(course.page + "/instances/public", "instance", "two-orders")
                .expect(303);
        assertThat(course.teacher.get(course.page + "/instances").words())
                .contains("Instance B already has a public link");
    }

    @Test
    void aTeacherCanHideTheAlgorithmsSchedulesButNotTheirMakespans() {
        Course course = new Course(site, Map.of("hideBaselines", true));
        TestClient student = course.join();
        String receipt = "/s/" + course.handIn(student, 70).get("id").asText();

        assertThat(student.get(course.page + "/i/A").text()
                        + student.get(receipt).text())
                .doesNotContain("SPECIAL", "Johnson");
        assertThat(student.get(course.page + "/standings").words()).contains("special built in 77.380");
        assertThat(course.teacher.get(receipt).text()).contains("SPECIAL");
    }

    @Test
    void aFreezeHidesLaterChangesFromThePageTheApiTheStreamAndTheScoreOnAReceipt() {
        Instant freeze = site.clock.instant().plus(Duration.ofDays(6));
        Course course = new Course(site, Map.of("freezesAt", freeze.toString()));
        TestClient watcher = course.join();
        TestClient closer = course.join();
        course.handIn(watcher, 80);
        try (TestEvents students = watcher.events(course.page + "/standings/events");
                TestEvents teachers = course.teacher.events(course.page + "/standings/events")) {
            assertThat(students.next()).contains("81.250");
            site.clock.set(freeze);
            course.handIn(closer, 64);

            assertThat(teachers.until("80.000")).doesNotContain("81.250");
            assertThat(students.until("Frozen")).contains("81.250").doesNotContain("<small>64<");
            assertThat(course.handIn(watcher, 78).get("score").asText())
                    .as("100 × 65 / 78")
                    .isEqualTo("83.333");
            assertThat(course.standings(watcher))
                    .containsExactly("1 " + watcher.name() + " 81.25", "2 " + closer.name() + " 0");
            assertThat(course.teacher.get(course.page + "/projector").text()
                            + watcher.get(course.api + "/standings.csv").text())
                    .doesNotContain("82.051");

            site.clock.set(course.close);
            assertThat(students.until("82.051")).doesNotContain("Frozen");
        }
    }

    @Test
    void pseudonymsHideNamesAndAccountsFromStudentsAndTheProjector() {
        Course course = new Course(site, Map.of("pseudonyms", true));
        TestClient named = course.join(site.account("a-telling-name", Role.STUDENT));
        TestClient other = course.join();
        course.handIn(named, 70);
        String pseudonym = course.stored().members().get(named.user().id()).pseudonym();

        for (String path : List.of(
                course.page + "/standings",
                course.page + "/history",
                course.api + "/standings",
                course.api + "/standings.csv")) {
            assertThat(other.get(path).text())
                    .as(path)
                    .contains(pseudonym)
                    .doesNotContain(
                            named.name(), "/members/", "/u/" + named.user().id() + "\"");
        }
        assertThat(course.teacher.get(course.page + "/projector").text()).doesNotContain(named.name());
        assertThat(course.teacher.get(course.page + "/standings").text()).contains(named.name());
    }
}
