package lagshop.site.contest.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lagshop.format.ExportFormat;
import lagshop.format.InstanceReader;
import lagshop.format.ReadOptions;
import lagshop.model.Instance;
import lagshop.site.Puzzle;
import lagshop.site.contest.Course;
import lagshop.site.export.Exports;
import lagshop.site.export.ZipBuilder;
import lagshop.solve.Algorithm;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("store")
class HandInTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private static byte[] zip(String... pathsAndTexts) {
        ZipBuilder zip = new ZipBuilder();
        for (int path = 0; path < pathsAndTexts.length; path += 2) {
            zip.add(pathsAndTexts[path], pathsAndTexts[path + 1].getBytes(UTF_8));
        }
        return zip.finish();
    }

    @Test
    void workCountsUntilTheLastMillisecondAndIsKeptButLateFromTheClose() {
        Course course = new Course(site);
        TestClient student = course.join();
        site.clock.set(course.close.minusMillis(1));
        JsonNode inTime = course.handIn(student, 80);
        site.clock.set(course.close);
        JsonNode late = course.handIn(student, 64);

        assertThat(inTime.get("late").asBoolean()).isFalse();
        assertThat(inTime.get("receivedAt").asText())
                .isEqualTo(course.close.minusMillis(1).toString());
        assertThat(late.get("late").asBoolean()).isTrue();
        assertThat(late.get("counted").asBoolean()).isFalse();
        assertThat(student.get("/s/" + late.get("id").asText()).words()).contains("late: kept, but not counted");
        // 100 × 65 / 80: the late 64 is neither this student's best nor the reference.
        assertThat(course.standings(student)).containsExactly("1 " + student.name() + " 81.25");
    }

    @Test
    void workUnderAnExtensionScoresAtMostOneHundredAndMovesNoOtherGrade() {
        Course course = new Course(site);
        TestClient punctual = course.join();
        TestClient extended = course.join();
        course.handIn(punctual, 80);
        site.clock.set(course.close.plusSeconds(60));
        String id = course.handIn(extended, 64).get("id").asText();

        course.extend(extended, course.close.plus(Duration.ofDays(1)));

        assertThat(extended.get("/api/v1/submissions/" + id).json().get("late").asBoolean())
                .isFalse();
        assertThat(course.standings(course.teacher))
                .containsExactly("1 " + extended.name() + " 100", "2 " + punctual.name() + " 81.25");
    }

    @Test
    void neitherAPublicRecordNorATeachersTrialMovesAGradeAndAContestTakesNoPublicRecord() {
        Course course = new Course(site);
        TestClient student = course.join();
        course.handIn(student, 80);
        assertThat(course.handIn(course.teacher, 64).get("counted").asBoolean()).isFalse();
        String open = "/api/v1/instances/" + course.instanceId;
        assertThat(site.visitor().get(open).json().at("/bestKnown/makespan").asInt())
                .isEqualTo(65);

        site.student().post(open + "/submissions", course.puzzle.optimal()).expect(201);

        assertThat(course.standings(student)).containsExactly("1 " + student.name() + " 81.25");
    }

    @Test
    void aDeletedAccountKeepsANamelessRowAndMovesNobodysGrade() {
        Course course = new Course(site);
        TestClient staying = course.join();
        TestClient leaving = course.join();
        course.handIn(staying, 80);
        leaving.post(course.api + "/instances/A/submissions?note=my+secret+method", course.puzzle.optimal())
                .expect(201);
        assertThat(leaving.get("/account/data.zip").unzipped().values())
                .anyMatch(file -> new String(file, UTF_8).equals("my secret method"));

        leaving.form("/account/delete", "confirm", leaving.name()).expect(303);

        assertThat(course.standings(course.teacher)).containsExactly("1 anonymous 100", "2 " + staying.name() + " 80");
        course.teacher.get(course.page + "/members/" + leaving.user().id()).expect(200);
        assertThat(site.stores()
                        .database()
                        .<List<String>>read(handle -> handle.select("SELECT note FROM submission_attachment")
                                .mapTo(String.class)
                                .list()))
                .doesNotContain("my secret method");
    }

    @Test
    void eachFileOfAZipMadeOnAMacGetsItsOwnVerdict() {
        Course course = new Course(site);
        Puzzle second = Puzzle.fresh();
        course.teacher
                .form(course.page + "/instances/upload", "text", second.csv())
                .expect(303);
        course.teacher
                .form(course.page + "/instances/generate", "family", "unit", "jobs", "4")
                .expect(303);
        TestClient student = course.join();
        course.handIn(student, 65);
        byte[] zip = zip(
                "answers/a_schedule.txt",
                course.puzzle.inFileOrder(),
                "answers/B.CSV",
                second.tooEarly(),
                "answers/a.py",
                "J1 J2",
                "answers/C.csv",
                "job,start1,start2\nJ1,x,1\n",
                "__MACOSX/answers/._B.CSV",
                "junk",
                "answers/.DS_Store",
                "junk");

        JsonNode results = student.post(course.api + "/submissions", zip)
                .expect(200)
                .json()
                .get("results");

        assertThat(results).hasSize(4);
        assertThat(results.at("/0/makespan").asInt()).isEqualTo(83);
        assertThat(results.at("/1/violations/0/rule").asText()).isEqualTo("delay");
        assertThat(results.at("/2/error").asText()).contains("Expected A.csv, B.csv, C.csv");
        assertThat(results.at("/3/error").asText()).contains("\"x\"");
        assertThat(course.standings(student))
                .as("the worse answer replaces nothing")
                .containsExactly("1 " + student.name() + " 100");
        assertThat(student.upload(course.page + "/submit", "answers.zip", zip)
                        .expect(200)
                        .words())
                .contains("a.py not stored", "counted");
    }

    @Test
    void aRequiredSourceFileIsStoredForTheTeacherAndTheTypedScheduleSurvivesItsAbsence() {
        Course course = new Course(site, Map.of("method", "source"));
        TestClient student = course.join();
        assertThat(student.form(course.page + "/submit", "text", course.puzzle.optimal(), "note", "by hand")
                        .expect(422)
                        .text())
                .contains("your source file", course.puzzle.optimal(), "by hand");

        String link = student.uploadAs(
                        "source",
                        course.page + "/submit",
                        "solver.html",
                        "<script>1</script>".getBytes(UTF_8),
                        "text",
                        course.puzzle.optimal(),
                        "note",
                        "<b>greedy</b>")
                .location();

        assertThat(course.teacher.get(link).text()).contains("&lt;b&gt;greedy&lt;/b&gt;");
        TestResponse source = course.teacher.get(link + "/source").expect(200);
        assertThat(source.text()).isEqualTo("<script>1</script>");
        assertThat(source.header("Content-Type")).startsWith("application/octet-stream");
        assertThat(source.header("Content-Disposition")).startsWith("attachment");
    }

    @Test
    void filesSurviveARefusalAndAQuestion() {
        Course course = new Course(site, Map.of("method", "note-or-source"));
        TestClient student = course.join();
        String submit = course.page + "/submit";
        String keptFile = student.upload(
                        submit, "A.txt", course.puzzle.optimal().getBytes(UTF_8))
                .expect(422)
                .find("name=\"kept-file\" value=\"([^\"]*)");
        assertThat(student.get(student.form(submit, "kept-file", keptFile, "kept-file-name", "A.txt", "note", "by hand")
                                .location())
                        .words())
                .contains("Makespan 64", "counted");

        String ambiguous = course.puzzle.finishingAt("1004").replace(',', ';').replace("1000", "1,000");
        String keptSource = student.uploadAs("source", submit, "me.py", "pass".getBytes(UTF_8), "text", ambiguous)
                .expect(422)
                .find("name=\"kept-source\" value=\"([^\"]*)");
        assertThat(student.get(student.form(
                                        submit,
                                        "text",
                                        course.puzzle.finishingAt("1004"),
                                        "kept-source",
                                        keptSource,
                                        "kept-source-name",
                                        "me.py")
                                .location())
                        .words())
                .contains("Source: me.py");
    }

    @Test
    void handingInAfterTheSignInHasEndedKeepsWhatWasTypedAndLeadsBack() {
        Course course = new Course(site);

        TestResponse answer = site.visitor()
                .withHeader("Referer", site.url(course.page))
                .form(course.page + "/submit", "text", "J1 J2 J3", "note", "my long note");

        assertThat(answer.expect(401).text()).contains("J1 J2 J3", "my long note", "/sign-in?next=%2Fc%2F" + course.id);
    }

    @Test
    void sendingAScheduleAgainAfterTheCloseKeepsItsTimeAndEveryNote() {
        Course course = new Course(site);
        TestClient student = course.join();
        String route = course.api + "/instances/A/submissions?note=";
        student.post(route + "first-note", course.puzzle.optimal()).expect(201);
        site.clock.set(course.close.plusSeconds(1));

        JsonNode again = student.post(route + "second-note", course.puzzle.optimal())
                .expect(200)
                .json();

        assertThat(again.get("counted").asBoolean()).isTrue();
        assertThat(course.teacher.get("/s/" + again.get("id").asText()).words())
                .containsSubsequence("first-note", "after the deadline", "second-note");
    }

    @Test
    void personalInstancesDifferAndAnothersAnswerIsWorthless() {
        Course course = new Course(site);
        TestClient early = course.join();
        course.teacher
                .form(course.page + "/instances/generate", "family", "fixed-planted", "jobs", "30", "personal", "on")
                .expect(303);
        TestClient later = course.join();
        JsonNode own = early.get(course.api + "/instances/B").json();
        JsonNode other = later.get(course.api + "/instances/B").json();
        Instance instance = InstanceReader.read(
                        early.get(course.page + "/i/B/instance.csv").bytes(), "", ReadOptions.site())
                .value()
                .get(0);
        byte[] answer = Exports.of(Algorithm.bestFor(instance).solve(instance).schedule(instance), ExportFormat.CSV);

        assertThat(own.get("jobs")).isNotEqualTo(other.get("jobs"));
        assertThat(early.post(course.api + "/instances/B/submissions", answer)
                        .json()
                        .get("score")
                        .asInt())
                .isEqualTo(100);
        assertThat(later.post(course.api + "/instances/B/submissions", answer)
                        .json()
                        .get("feasible")
                        .asBoolean())
                .isFalse();
        later.get(course.api + "/instances/" + own.get("id").asText()).expect(404);
        later.post(course.api + "/instances/" + own.get("id").asText() + "/submissions", answer)
                .expect(404);
    }

    @Test
    void joiningTakesTheContestsOwnCodeAndIsRepeatable() {
        Course course = new Course(site);
        TestClient student = site.student();
        student.postJson(course.api + "/members", Map.of("joinCode", new Course(site).code))
                .problem(403);
        student.post(course.api + "/instances/A/submissions", course.puzzle.optimal())
                .problem(404);

        assertThat(student.form("/join", "code", " " + course.code.toUpperCase(Locale.ROOT))
                        .location())
                .isEqualTo(course.page);
        course.join(student);

        assertThat(course.standings(student)).containsExactly("1 " + student.name() + " 0");
    }
}
