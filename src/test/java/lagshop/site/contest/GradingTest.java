package lagshop.site.contest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.db.Revision;
import lagshop.format.ReadOptions;
import lagshop.model.Instance;
import lagshop.site.contest.teaching.DateTimes;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.submission.Judged;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("store")
class GradingTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    /** As listed, the puzzle takes 83. */
    private static final Map<String, Object> FROM_LISTED =
            Map.of("scale", Map.of("kind", "progress", "pass", 40, "baseline", "listed"));

    private static final Map<String, Object> DEFAULT_PROGRESS = Map.of("scale", Map.of("kind", "progress"));

    private static String score(JsonNode receipt) {
        return receipt.get("score").decimalValue().toPlainString();
    }

    private static void saveScale(Course course, String... scale) {
        ContestSettings settings = course.stored().settings();
        course.teacher
                .form(
                        course.page + "/settings",
                        Stream.concat(
                                        Stream.of(scale),
                                        Stream.of(
                                                "title",
                                                settings.title(),
                                                "zone",
                                                "UTC",
                                                "method",
                                                "OPTIONAL",
                                                "joinable",
                                                "on",
                                                "opensAt",
                                                DateTimes.field(settings.opensAt(), settings.zone()),
                                                "closesAt",
                                                DateTimes.field(settings.closesAt(), settings.zone())))
                                .toArray(String[]::new))
                .expect(303);
    }

    @Test
    void progressRunsFromThePassMarkAtTheBaselineToTheReference() {
        Course course = new Course(site, FROM_LISTED);
        TestClient student = course.join();
        course.handIn(course.join(), 64);

        assertThat(score(course.handIn(student, 200))).isEqualTo("40");
        assertThat(score(course.handIn(student, 83))).isEqualTo("40");
        // 40 + 60 × (83 − 70) / (83 − 64) = 81.0526…
        assertThat(score(course.handIn(student, 70))).isEqualTo("81.052");
        assertThat(student.get(course.api).json().at("/instances/0/baseline").asInt())
                .isEqualTo(83);
        assertThat(student.get(course.page + "/i/A").words())
                .contains("70 beats the baseline by 13, and is 6 short of the best.");
        assertThat(student.get(course.page).words()).contains("Your total is 81.052 of 100, or 81.052%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "scale": "progress"                                   | must be an object
            "scale": {"kind": "curve"}                            | expected progress or ratio
            "scale": {"kind": "progress", "pass": 100}            | less than 100
            "scale": {"kind": "progress", "pass": -1}             | from 0 to 100
            "scale": {"kind": "progress", "pass": 40.0001}        | at most 3 decimals
            "scale": {"kind": "progress", "pass": 1e999999999}    | from 0 to 100
            "scale": {"kind": "progress", "pass": "40"}           | must be a number
            "scale": {"kind": "progress", "baseline": "search"}   | listed, rules or resorted
            "graceMinutes": 10081                                 | from 0 to 10,080
            "latePenalty": {"points": 5, "per": "day"}            | "until" is missing
            "latePenalty": {"points": 5, "per": "week", "until": "2031-05-01T00:00:00Z"} | hour or day
            "latePenalty": {"points": 5, "per": "day", "until": "2031-04-01T00:00:00Z"}  | after the close
            """)
    void badGradingIsRefusedByName(String field, String cause) {
        String body =
                "{\"title\": \"x\", \"instances\": [], \"opensAt\": \"2031-03-01T00:00:00Z\", \"closesAt\": \"2031-04-01T00:00:00Z\", "
                        + field + "}";

        assertThat(site.account(Role.TEACHER).post("/api/v1/contests", body).problem(422))
                .contains(cause);
    }

    @Test
    void aContestChangesItsScaleWithEveryDrawMeasuredAndTheChangeIsAudited() {
        Course course = new Course(site);
        course.teacher
                .form(course.page + "/instances/generate", "family", "general-long", "jobs", "12", "personal", "on")
                .expect(303);
        TestClient student = course.join();
        course.handIn(student, 90);

        saveScale(course, "scale", "progress", "pass", "50", "baseline", "listed");

        assertThat(course.standings(student)).containsExactly("1 " + student.name() + " 50");
        assertThat(student.get(course.api).json().at("/instances/1/baseline").isNumber())
                .isTrue();
        assertThat(site.account(Role.ADMIN).get("/admin").words())
                .contains("the scale is progress, with the pass mark 50 for the jobs as listed");
    }

    @Test
    void aStoredBaselineIsNeverMeasuredAgain() {
        Course course = new Course(site, FROM_LISTED);
        TestClient student = course.join();
        // As if an earlier release had measured another value.
        site.stores()
                .contests()
                .change(
                        course.id,
                        handle -> handle.execute(
                                "UPDATE contest_baseline SET resorted = 74 WHERE contest_id = ?", course.id));
        course.handIn(course.join(), 64);

        saveScale(course, "scale", "progress", "pass", "40", "baseline", "resorted");
        course.teacher.get(course.page + "/instances").expect(200);

        assertThat(score(course.handIn(student, 69))).isEqualTo("70");
    }

    @Test
    void anExerciseKeepsTheAlgorithmsThatItWasAddedWith() {
        Course course = new Course(site);
        course.teacher
                .form(course.page + "/instances/generate", "family", "fixed", "jobs", "9", "personal", "on")
                .expect(303);
        // As if the release that added it had had no Johnson's rule.
        site.stores().database().change(handle -> {
            handle.execute("UPDATE submission SET improves = FALSE WHERE board = ? AND solver = 'johnson'", course.id);
            Revision.advance(handle);
        });
        TestClient student = course.join();

        for (String label : List.of("A", "B")) {
            assertThat(student.get(course.page + "/i/" + label).words())
                    .contains("SPECIAL: ")
                    .doesNotContain("Johnson: ");
        }
    }

    @Test
    void personalDrawsLeaveRoomAndAnInstanceWithNoneIsFlagged() {
        Course course = new Course(site, DEFAULT_PROGRESS);
        // On a fifth or more of the seeds of this family and size, re-sorting is optimal.
        course.teacher
                .form(course.page + "/instances/generate", "family", "fixed", "jobs", "7", "personal", "on")
                .expect(303);
        course.teacher
                .form(course.page + "/instances/generate", "family", "general-short", "jobs", "20", "seed", "7")
                .expect(303);
        for (int student = 0; student < 20; student++) {
            course.join();
        }

        Contest contest = course.stored();
        Scoring scoring = new Scoring(contest, site.stores().boards().of(contest.board()), Instant.MAX);
        assertThat(contest.exercises().get(1).draws().values())
                .hasSize(20)
                .allSatisfy(id -> assertThat(scoring.reference(id).value())
                        .isLessThan(scoring.baselines(id).resorted()));
        assertThat(course.teacher.get(course.page + "/instances").words())
                .containsPattern(
                        "C [0-9. ]+ no room The baseline is optimal, so nobody can earn more than the pass mark. Draw another");

        course.teacher.form(course.page + "/i/C/weight", "weight", "3").expect(303);
        course.teacher.form(course.page + "/i/C/redraw").expect(303);
        Exercise redrawn = course.stored().exercises().get(2);
        assertThat(redrawn.recipe().seed()).isNotEqualTo(7);
        assertThat(redrawn.weight()).isEqualTo("3");
        course.teacher.form(course.page + "/i/A/redraw").expect(409);
    }

    @Test
    void aFreezeHidesNoBuiltInResult() {
        Course course =
                new Course(site, Map.of("freezesAt", site.clock.instant().toString()));
        TestClient student = course.join();
        site.clock.advance(Duration.ofHours(1));
        Instance instance =
                site.stores().instances().jobs(site.stores().instances().linked(course.instanceId));
        Judged found = Judged.read(course.puzzle.optimal().getBytes(UTF_8), instance, ReadOptions.site())
                .value();
        site.stores()
                .database()
                .change(handle -> site.stores()
                        .submissions()
                        .insertAll(
                                handle,
                                course.stored().board(),
                                course.instanceId,
                                Map.of(Author.SEARCH, found),
                                site.clock.instant()));

        assertThat(score(course.handIn(student, 80))).isEqualTo("80");
        assertThat(course.standings(course.teacher)).containsExactly("1 " + student.name() + " 80");
    }

    @Test
    void lateWorkCountsLessItsPenaltyUntilTheLastDateAndAnswersWaitForThat() {
        Instant lastDate = site.clock.instant().plus(Duration.ofDays(9));
        Course course = new Course(
                site,
                Map.of(
                        "graceMinutes",
                        15,
                        "showAnswers",
                        true,
                        "latePenalty",
                        Map.of("points", 10, "per", "day", "until", lastDate.toString())));
        TestClient student = course.join();
        TestClient tooLate = course.join();
        course.handIn(course.join(), 64);

        site.clock.set(course.close.plus(Duration.ofMinutes(15)).minusMillis(1));
        assertThat(course.handIn(student, 80).get("late").asBoolean()).isFalse();
        site.clock.set(course.close.plus(Duration.ofMinutes(15)));
        JsonNode slightlyBetter = course.handIn(student, 79);
        assertThat(slightlyBetter.get("status").asText()).isEqualTo("late: counted, less 10 of its points");
        assertThat(score(slightlyBetter)).isEqualTo("71.012");
        assertThat(course.standings(student)).contains("2 " + student.name() + " 80");

        site.clock.set(course.close.plus(Duration.ofDays(1)).minusMillis(1));
        course.handIn(student, 64);
        assertThat(course.standings(student)).contains("2 " + student.name() + " 90");
        site.clock.set(lastDate.minusMillis(1));
        assertThat(course.stored().showsAnswers(site.clock.instant())).isFalse();
        assertThat(isSecret(course)).isTrue();

        site.clock.set(lastDate);
        assertThat(course.handIn(tooLate, 64).get("counted").asBoolean()).isFalse();
        assertThat(course.stored().showsAnswers(lastDate)).isTrue();
        assertThat(course.teacher.get(course.page + "/dashboard").words())
                .contains(tooLate.name() + " only late work", student.name() + " 1 of 1 handed in late");
    }

    private static boolean isSecret(Course course) {
        StoredInstance instance = site.stores().instances().linked(course.instanceId);
        return site.stores().database().read(handle -> site.stores().contests().forbidsSearch(handle, instance));
    }

    @Test
    void anAdjustmentNeedsAReasonWhichOnlyItsStudentAndTheAuditLogShow() {
        Course course = new Course(site);
        TestClient student = course.join();
        TestClient classmate = course.join();
        course.handIn(student, 64);
        String route = course.page + "/members/" + student.user().id() + "/adjustment";

        assertThat(course.teacher.form(route, "points", "-7.5").expect(422).words())
                .contains("The reason has 0 characters");
        course.teacher
                .form(route, "points", "-7.5", "reason", "=no <b>source</b>")
                .expect(303);

        assertThat(student.get(course.page).words()).contains("92.5%", "−7.5 from your teacher: =no <b>source</b>");
        assertThat(classmate.get(course.page + "/standings").words())
                .contains("92.5")
                .doesNotContain("source", "−7.5");
        assertThat(site.account(Role.ADMIN).get("/admin").words()).contains("by −7.5 (=no <b>source</b>)");
        assertThat(course.teacher.get(course.page + "/grades.csv").text())
                .contains("source")
                .doesNotContainPattern(",\"?=no");
        course.teacher.form(route, "points", "").expect(303);
        assertThat(course.standings(student)).contains("1 " + student.name() + " 100");
    }

    @Test
    void hiddenStandingsAreOnNoRouteOfAStudent() {
        Course course = new Course(site, Map.of("hideStandings", true));
        TestClient student = course.join();
        course.handIn(student, 64);

        for (String path : List.of(
                course.page + "/standings",
                course.page + "/projector",
                course.page + "/history",
                course.api + "/standings",
                course.api + "/standings.csv")) {
            student.get(path).expect(403);
            course.teacher.get(path).expect(200);
        }
        try (TestEvents events = student.events(course.page + "/standings/events?projector=true")) {
            assertThat(events.status()).isEqualTo(403);
        }
        assertThat(student.get(course.page).words())
                .contains("Your total is 100")
                .doesNotContain("Standings");
        assertThat(student.get(course.api).json().get("percent").asInt()).isEqualTo(100);
    }

    @Test
    void anAnnouncementIsTextAndReachesPagesAndScriptsUntilItIsRemoved() {
        Course course = new Course(site);
        TestClient student = course.join();
        course.teacher.form(course.page + "/announcements", "announcement", " ").expect(422);
        course.teacher
                .form(course.page + "/announcements", "announcement", "<i>Room 2</i>")
                .expect(303);

        assertThat(student.get(course.page + "/i/A").text()).contains("&lt;i&gt;Room 2");
        assertThat(student.get(course.api).json().at("/announcements/0/text").asText())
                .isEqualTo("<i>Room 2</i>");
        course.teacher
                .form(course.teacher.get(course.page).find("action=\"([^\"]*/announcements/[0-9]+/remove)"))
                .expect(303);
        assertThat(student.get(course.page).text()).doesNotContain("Room 2");
    }

    @Test
    void aTeacherSeesWhatAStudentSeesAndSendsNothingInTheirName() {
        Course course = new Course(site, Map.of("hideBaselines", true, "hideStandings", true));
        TestClient student = course.join();
        course.handIn(student, 80);
        String classmates = "/s/" + course.handIn(course.join(), 70).get("id").asText();

        course.teacher
                .form(
                        course.page + "/student-view",
                        "student",
                        Long.toString(student.user().id()))
                .expect(303);

        for (String path : List.of(course.page, course.page + "/i/A")) {
            String own = student.get(path).words();
            assertThat(course.teacher.get(path).words())
                    .contains("This is what " + student.name() + " sees")
                    .endsWith(own.substring(own.indexOf("Overview", own.indexOf("Closes"))));
        }
        course.teacher.get(course.page + "/standings").expect(403);
        course.teacher.get(classmates).expect(404);
        course.teacher
                .form(course.page + "/submit", "text", course.puzzle.optimal())
                .expect(409);
        course.teacher.get(course.page + "/dashboard").expect(200);
        course.teacher.get(classmates).expect(200);

        student.cookies().put("lagshop-student-view", course.id + "-");
        assertThat(student.get(course.page).words()).doesNotContain("This is what");
    }

    @Test
    void theZipHasEachStudentsGradedScheduleWithAllItsNotes() {
        Course course = new Course(site);
        TestClient student = course.join();
        TestClient idle = course.join();
        String route = course.api + "/instances/A/submissions";
        student.post(route + "?note=worse", course.puzzle.finishingAt("90")).expect(201);
        student.uploadAs(
                        "source",
                        route,
                        "../solver.py",
                        "pass".getBytes(UTF_8),
                        "text",
                        course.puzzle.finishingAt("70"),
                        "note",
                        "first")
                .expect(201);
        student.post(route + "?note=second", course.puzzle.finishingAt("70")).expect(200);
        student.post(route + "?note=second", course.puzzle.finishingAt("70")).expect(200);
        site.clock.set(course.close);
        student.post(route + "?note=third", course.puzzle.finishingAt("70")).expect(200);
        course.handIn(student, 64);

        Map<String, byte[]> files = course.teacher.get(course.api + "/work.zip").unzipped();

        String folder = student.name() + "-" + student.user().id() + "/A/";
        assertThat(files)
                .containsOnlyKeys(
                        "index.csv",
                        folder + "schedule.csv",
                        folder + "note.txt",
                        folder + "source/solver.py",
                        folder + "note-2.txt",
                        folder + "note-3-late.txt");
        assertThat(files.get(folder + "note.txt")).asString(UTF_8).isEqualTo("first");
        assertThat(student.post("/api/v1/instances/" + course.instanceId + "/check", files.get(folder + "schedule.csv"))
                        .json()
                        .get("makespan")
                        .asInt())
                .isEqualTo(70);
        assertThat(files.get("index.csv")).asString(UTF_8).contains(folder, idle.name() + ",A,,,,0,0");
    }

    @Test
    void theDashboardCountsEveryViolationOfEveryRule() {
        Course course = new Course(site);
        course.teacher
                .form(course.page + "/instances/upload", "text", "p1,p2,delay\n" + "2,3,4\n".repeat(150))
                .expect(303);
        TestClient student = course.join();
        // All at time 0: 150 delays are too short, and each machine has 150 × 149 / 2 overlapping pairs.
        student.post(
                        course.api + "/instances/B/submissions",
                        IntStream.rangeClosed(1, 150)
                                .mapToObj(job -> job + ",0,0")
                                .collect(joining("\n", "job,start1,start2\n", "\n")))
                .expect(201);
        course.handIn(student, course.puzzle.tooEarly());

        assertThat(course.teacher.get(course.page + "/dashboard").words()).contains("delay × 151, overlap × 22,350");
    }

    @Test
    void noticesGiveTimesInTheContestsZone() {
        Course course = new Course(
                site,
                Map.of(
                        "timeZone",
                        "Asia/Tokyo",
                        "opensAt",
                        "2039-01-01T00:00:00Z",
                        "closesAt",
                        "2039-02-01T00:00:00Z"));

        assertThat(course.join()
                        .post(course.api + "/instances/A/submissions", "J1")
                        .problem(403))
                .contains("1 Jan 2039, 09:00 (Asia/Tokyo)");
    }
}
