package lagshop.site.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lagshop.site.program.ProgramCourse.program;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lagshop.judge.Score;
import lagshop.program.Source;
import lagshop.site.contest.ContestSettings;
import lagshop.site.contest.Course;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.teaching.DateTimes;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Submission;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** With no search running, the best algorithm sets each reference, so "good" scores 100. */
@Tag("store")
class ProgramContestTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final ScriptedRunner runner = new ScriptedRunner(site, "runner-1");

    @AfterEach
    void emptyTheQueue() {
        runner.work();
    }

    private static BigDecimal score(TestClient viewer, String id) {
        return program(viewer, id).get("score").decimalValue();
    }

    private void awaitFinal(ProgramCourse course) {
        TestSite.await("the final runs", () -> {
            runner.work();
            return !course.standings(course.teacher).get("provisional").asBoolean();
        });
    }

    @Test
    void theJudgeScoresEachTestAndTheTotalIsTheWeightedMean() {
        ProgramCourse course = new ProgramCourse(
                site,
                site.account(Role.TEACHER),
                Map.of(
                        "programs",
                        Map.of(
                                "tests",
                                List.of(
                                        Map.of("family", "fixed", "jobs", 9, "count", 2),
                                        Map.of("family", "general-long", "jobs", 7, "weight", 3)))));
        TestClient student = course.join();
        String id = course.handIn(student, "poor");
        assertThat(program(student, id).get("state").asText()).isEqualTo("queued");
        runner.work();

        List<BigDecimal> expected = runner.seen.stream()
                .map(ScriptedRunner::instance)
                .map(jobs -> Score.of(
                        jobs.time(ScriptedRunner.orders("good", jobs).makespan(jobs)),
                        jobs.time(ScriptedRunner.orders("poor", jobs).makespan(jobs))))
                .toList();
        assertThat(program(student, id).get("tests").findValues("score"))
                .map(JsonNode::decimalValue)
                .usingElementComparator(BigDecimal::compareTo)
                .containsExactlyElementsOf(expected);
        BigDecimal mean = expected.get(0)
                .add(expected.get(1))
                .add(expected.get(2).multiply(BigDecimal.valueOf(3)))
                .divide(BigDecimal.valueOf(5));
        assertThat(score(student, id))
                .isBetween(mean.subtract(new BigDecimal("0.002")), mean)
                .isLessThan(BigDecimal.valueOf(100));
        assertThat(course.total(student, student)).isEqualByComparingTo(score(student, id));
    }

    @Test
    void onTheProgressScaleNoWorkEarnsThePassMark() {
        ProgramCourse course = new ProgramCourse(
                site,
                site.account(Role.TEACHER),
                Map.of("scale", Map.of("kind", "progress", "pass", 35, "baseline", "resorted")));
        TestClient student = course.join();
        String id = course.handIn(student, "poor");
        runner.work();
        assertThat(score(student, id)).isEqualByComparingTo("35");

        ContestSettings before = site.stores().contests().get(course.id).settings();
        course.teacher
                .form(
                        course.page + "/settings",
                        "title",
                        "Solvers",
                        "zone",
                        "UTC",
                        "opensAt",
                        DateTimes.field(before.opensAt(), ZoneOffset.UTC),
                        "closesAt",
                        DateTimes.field(before.closesAt(), ZoneOffset.UTC),
                        "method",
                        "OPTIONAL",
                        "scale",
                        "progress",
                        "pass",
                        "20",
                        "baseline",
                        "resorted")
                .expect(303);
        assertThat(course.total(student, student)).isEqualByComparingTo("20");
    }

    @Test
    void theChosenProgramRunsOnceMoreOnOtherTestsAndThatIsTheGrade() {
        ProgramCourse course = new ProgramCourse(site);
        TestClient byDefault = course.join();
        TestClient chooser = course.join();
        course.join();
        String best = course.handIn(byDefault, "good");
        String worse = course.handIn(byDefault, "poor");
        String better = course.handIn(chooser, "good");
        String chosen = course.handIn(chooser, "poor");
        chooser.form("/programs/" + chosen + "/choice", "chosen", "true").expect(303);
        runner.work();
        Set<String> provisional = Set.copyOf(runner.seen);
        assertThat(course.total(course.teacher, chooser)).isEqualByComparingTo("100");

        site.clock.set(course.close.minusMillis(1));
        assertThat(course.standings(chooser).get("provisional").asBoolean()).isTrue();
        String lastMoment = course.handIn(byDefault, "poor too");
        site.clock.set(course.close);
        chooser.form("/programs/" + better + "/choice", "chosen", "true").expect(409);
        assertThat(course.standings(chooser).get("provisional").asBoolean()).isTrue();
        awaitFinal(course);

        assertThat(runner.seen.stream().filter(input -> !provisional.contains(input)))
                .hasSize(6);
        assertThat(Stream.of(best, worse, better, chosen, lastMoment)
                        .filter(id -> program(course.teacher, id).hasNonNull("final")))
                .containsExactly(best, chosen);
        BigDecimal grade = program(chooser, chosen).at("/final/score").decimalValue();
        assertThat(course.total(chooser, chooser)).isEqualByComparingTo(grade).isLessThan(BigDecimal.valueOf(100));
        assertThat(course.teacher.get(course.api + "/grades.csv").text()).contains("," + grade.toPlainString() + ",");
        assertThat(course.teacher.get(course.page + "/work.zip").unzipped().keySet())
                .filteredOn(name -> name.endsWith("/solver.py"))
                .hasSize(2);
        assertThat(course.teacher.get(course.page + "/programs.zip").unzipped()).hasSize(6);

        String practice = course.handIn(chooser, "good");
        runner.work();
        assertThat(program(chooser, practice).get("counts").asBoolean()).isFalse();
        assertThat(course.total(chooser, chooser)).isEqualByComparingTo(grade);
    }

    @Test
    void penaltyAdjustmentFreezeAndExtensionApplyAsInAnyContest() {
        Instant close = site.clock.instant().plus(Duration.ofDays(7));
        ProgramCourse course = new ProgramCourse(
                site,
                site.account(Role.TEACHER),
                Map.of(
                        "freezesAt", close.minusSeconds(60).toString(),
                        "latePenalty",
                                Map.of(
                                        "points",
                                        10,
                                        "per",
                                        "day",
                                        "until",
                                        close.plus(Duration.ofDays(3)).toString())));
        TestClient late = course.join();
        site.clock.set(close.plus(Duration.ofHours(25)));
        course.handIn(late, "good");
        runner.work();
        assertThat(course.total(course.teacher, late)).isEqualByComparingTo("80");
        assertThat(course.total(late, late)).isZero();
        assertThat(late.get(course.api).json().get("total").decimalValue()).isEqualByComparingTo("80");

        String member = course.page + "/members/" + late.user().id();
        course.teacher
                .form(member + "/adjustment", "points", "-5", "reason", "no comments")
                .expect(303);
        site.clock.set(close.plus(Duration.ofDays(3)));
        awaitFinal(course);
        assertThat(course.total(late, late)).isEqualByComparingTo("75");

        Instant extension = close.plus(Duration.ofDays(5));
        course.teacher
                .form(member, "extendedUntil", DateTimes.field(extension, ZoneOffset.UTC))
                .expect(303);
        assertThat(course.standings(course.teacher).get("provisional").asBoolean())
                .isTrue();
        site.clock.set(extension);
        awaitFinal(course);
        assertThat(course.total(late, late)).isEqualByComparingTo("95");
    }

    @Test
    void theDailyLimitLeavesOutWhatDidNotCompileAndWhatIsSentTwice() {
        ProgramCourse course = new ProgramCourse(site);
        TestClient student = course.join();
        String broken = course.handIn(student, "broken");
        assertThat(course.handIn(student, "broken")).isEqualTo(broken);
        runner.work();
        assertThat(program(student, broken).get("tests").findValuesAsText("outcome"))
                .containsExactly("compile", "compile", "compile");
        assertThat(program(student, broken).get("compiler").asText())
                .startsWith("line 1")
                .endsWith("the end")
                .hasSizeGreaterThan(100_000);
        assertThat(student.get("/programs/" + broken).text()).contains("&lt;b&gt;no");
        assertThat(runner.seen).isEmpty();

        Stream.of("good 1", "good 2", "good 3").forEach(text -> course.handIn(student, text));
        Instant midnight = site.clock.instant().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(1));
        site.clock.set(midnight.minusMillis(1));
        assertThat(student.post(course.api + "/programs?name=a.py", "good 4").problem(429))
                .contains("3 hand-ins");
        site.clock.set(midnight);
        course.handIn(student, "good 4");
    }

    @Test
    void nothingThatAStudentCanFetchTellsOfAHiddenTest() {
        ProgramCourse course = new ProgramCourse(site, site.account(Role.TEACHER), Map.of("showAnswers", true));
        TestClient student = course.join();
        List<String> ids = Stream.of("leak", "leak-quietly", "poor")
                .map(text -> course.handIn(student, text))
                .toList();
        runner.work();
        site.clock.set(course.close);
        awaitFinal(course);
        assertThat(course.teacher.get("/programs/" + ids.get(0)).words()).contains("LEAK", "exit code 173", "1917 ms");

        List<String> hidden = Stream.concat(
                        course.stored().tests(Run.Purpose.PROVISIONAL).stream(),
                        course.stored().tests(Run.Purpose.FINAL).stream())
                .toList();
        List<String> seen = new ArrayList<>();
        Stream.concat(
                        ids.stream().flatMap(id -> Stream.of("/programs/" + id, "/api/v1/programs/" + id)),
                        Stream.of("", "/editor", "/programs", "/standings", "/history")
                                .map(path -> course.page + path))
                .forEach(path -> seen.add(student.get(path).expect(200).text()));
        Stream.of("", "/standings", "/standings.csv")
                .forEach(path ->
                        seen.add(student.get(course.api + path).expect(200).text()));
        Stream.of(course.page + "/kit.zip", "/account/data.zip")
                .forEach(path -> student.get(path)
                        .expect(200)
                        .unzipped()
                        .values()
                        .forEach(bytes -> seen.add(new String(bytes, UTF_8))));
        assertThat(String.join("\n", seen))
                .doesNotContain("LEAK", "exit code", "1917 ms", "\"makespan\":1")
                .doesNotContain(hidden)
                .doesNotContain(runner.seen);
        assertThat(program(student, ids.get(2)).get("tests"))
                .allSatisfy(test -> assertThat(test.fieldNames()).toIterable().containsExactly("outcome", "score"));

        String test = hidden.get(0);
        Submission builtIn = site.stores()
                .boards()
                .of(new BoardId.OfContest(course.id))
                .of(test)
                .record();
        Stream.of(
                        "/i/" + test,
                        "/i/" + test + "/gantt.svg",
                        "/api/v1/instances/" + test,
                        "/api/v1/instances/" + test + "/certificate",
                        course.page + "/i/A",
                        course.page + "/i/" + test,
                        course.api + "/instances/" + test,
                        builtIn.path(),
                        "/api/v1/submissions/" + builtIn.id())
                .forEach(path -> student.get(path).expect(404));
        student.form("/i/" + test + "/search").expect(404);
        student.form(course.page + "/editor/try", "language", "py", "source", "leak", "instance", test)
                .expect(422);
        student.form(course.page + "/editor/try", "language", "py", "source", "leak", "link", "/i/" + test)
                .expect(422);
    }

    @Test
    void aTryShowsEverythingAndIsForMembersUnlessTheAdminOpensIt() {
        ProgramCourse course = new ProgramCourse(site);
        TestClient student = course.join();
        TestClient outsider = site.student();
        String[] form = {"language", "py", "source", "poor </textarea>", "link", site.url("/i/two-orders?x=1")};
        String tried =
                student.form(course.page + "/editor/try", form).expect(303).location();
        runner.work();
        assertThat(student.get(tried).text()).contains("Your makespan", "SPECIAL", "<svg", "LEAK", "1.91 s");
        assertThat(student.get(course.page + "/editor").text())
                .contains("poor &lt;/textarea&gt;", "Python 3.99")
                .doesNotContain("C++");
        assertThat(course.stored().byAccount()).isEmpty();

        outsider.form("/editor/try", form).expect(403);
        TestClient admin = site.account(Role.ADMIN);
        admin.form("/admin/runners/try", "open", "true").expect(303);
        outsider.form("/editor/try", form).expect(303);
        admin.form("/admin/runners/try", "open", "false").expect(303);
        outsider.get("/editor").expect(403);
    }

    @Test
    void newTestsOrANewLimitRunEverythingAgainAndACopyHasOtherSeeds() {
        ProgramCourse course = new ProgramCourse(site);
        TestClient student = course.join();
        String id = course.handIn(student, "good");
        runner.work();
        course.teacher
                .upload(course.page + "/tests/upload", "own.csv", "p1,p2,delay\n1.5,1,9\n2,1,0\n".getBytes(UTF_8))
                .expect(303);
        course.teacher
                .form(course.page + "/tests/limits", "seconds", "0.5", "perDay", "7")
                .expect(303);
        runner.work();
        assertThat(runner.seen).endsWith("2\n15 10 90\n20 10 0\n");
        assertThat(program(student, id).get("tests")).hasSize(4);
        assertThat(course.stored().runs(course.stored().all().findFirst().orElseThrow()))
                .last()
                .extracting(Run::cpuMillis)
                .isEqualTo(500L);
        course.teacher.form(course.page + "/tests/A/remove").expect(409);
        course.teacher.form(course.page + "/delete").expect(409);

        String copy = course.teacher
                .form(course.page + "/copy")
                .expect(303)
                .location()
                .replace("/settings", "");
        Map<String, byte[]> ours =
                course.teacher.get(course.page + "/tests.zip").unzipped();
        Map<String, byte[]> theirs = course.teacher.get(copy + "/tests.zip").unzipped();
        assertThat(theirs.get("final/A1.txt")).isNotEqualTo(ours.get("final/A1.txt"));
        assertThat(theirs.get("final/B1.txt")).isEqualTo(ours.get("provisional/B1.txt"));
        course.teacher.form(copy + "/tests/A/remove").expect(303);
        course.teacher.form(copy + "/delete").expect(303);
    }

    @Test
    void aDeletedAccountLosesItsSourcesAndKeepsItsScore() {
        ProgramCourse course = new ProgramCourse(site);
        TestClient student = course.join();
        String id = course.handIn(student, "good own-words");
        student.form(course.page + "/editor/draft", "language", "java", "source", "class Draft {}")
                .expect(204);
        runner.work();
        assertThat(student.get("/account/data.zip").unzipped().values())
                .map(bytes -> new String(bytes, UTF_8))
                .contains("good own-words", "class Draft {}");

        student.form("/account/delete", "confirm", student.name()).expect(303);
        course.teacher.form(course.page + "/programs/rerun").expect(303);
        runner.work();
        assertThat(course.teacher.get("/programs/" + id).text()).doesNotContain("own-words", "LEAK");
        assertThat(score(course.teacher, id)).isEqualByComparingTo("100");
    }

    @Test
    void badInputIsRefusedByName() {
        ProgramCourse course = new ProgramCourse(site);
        TestClient student = course.join();
        String route = course.api + "/programs?name=";
        assertThat(student.post(route + "a.cpp", "good").problem(422)).contains("No runner of this site has C++");
        assertThat(student.post(route, "good").problem(422)).contains("?name=solver.py");
        assertThat(student.post(route + "a.py", "#".repeat(Source.MAX_BYTES + 1))
                        .problem(422))
                .contains("256 KB");
        assertThat(student.post(course.api + "/submissions", "1 2\n2 1").problem(409))
                .contains("takes programs");
        Course schedules = new Course(site);
        assertThat(schedules
                        .join()
                        .post(schedules.api + "/programs?name=a.py", "good")
                        .problem(409))
                .contains("takes schedules");

        Map.of(
                        "{\"seconds\": 60.001, \"tests\": []}", "0.1 to 60",
                        "{\"tests\": []}", "\"tests\" is empty",
                        "{\"tests\": [1]}", "list of objects",
                        "{\"tests\": [{\"family\": \"odd\", \"jobs\": 5}]}", "no family named",
                        "{\"tests\": [{\"family\": \"unit\", \"jobs\": 2001, \"count\": 100}]}", "200,000 jobs")
                .forEach((programs, cause) -> assertThat(course.teacher
                                .post(
                                        "/api/v1/contests",
                                        "{\"title\": \"x\", \"opensAt\": \"2040-01-01T00:00Z\", \"closesAt\": \"2041-01-01T00:00Z\", \"programs\": "
                                                + programs + "}")
                                .problem(422))
                        .contains(cause));
    }
}
