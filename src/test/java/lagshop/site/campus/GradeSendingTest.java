package lagshop.site.campus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lagshop.db.Backups;
import lagshop.db.DatabaseLocation;
import lagshop.db.Restore;
import lagshop.site.Stores;
import lagshop.site.campus.course.Link;
import lagshop.site.campus.course.LinkStore;
import lagshop.site.campus.grades.DueGrades;
import lagshop.site.campus.grades.GradeLines;
import lagshop.site.campus.grades.GradeSender;
import lagshop.site.contest.Course;
import lagshop.site.contest.standings.CurrentStandings;
import lagshop.site.contest.teaching.DateTimes;
import lagshop.site.program.ProgramCourse;
import lagshop.site.program.ScriptedRunner;
import lagshop.site.search.Searches;
import lagshop.testing.TestClient;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The puzzle's optimum is 64, so on the ratio scale 80 scores 80 and 128 scores 50. */
@Tag("store")
class GradeSendingTest {
    @RegisterExtension
    static final TestSite site = new TestSite().withWorker();

    private Term term;
    private Course course;
    private TestServices.Column column;
    private TestLms.Person first;
    private TestLms.Person second;
    private TestClient student;
    private DueGrades due;

    private void begin(TestLms.Mode mode, String sending, Map<String, Object> settings) {
        term = new Term(site, mode);
        course = term.linkedCourse(settings);
        column = term.lab.column();
        first = term.room.student("student-1");
        second = term.room.student("student-2");
        Term.importRoster(course.teacher, course.page);
        student = term.working(first);
        course.teacher.form(course.page + "/course/sending", "sending", sending).expect(303);
        // The optimum is the reference only if the search finds it before a test moves the clock past the close.
        TestSite.await(
                "the contest's search",
                () -> site.stores().tasks().activeSubjects(Searches.KIND).stream()
                        .noneMatch(subject -> subject.startsWith(course.id)));
    }

    @AfterEach
    void stop() {
        term.close();
    }

    /** Looks as another node would, until nothing is due and nothing is being sent. */
    private void settle() {
        Stores stores = site.stores();
        if (due == null) {
            due = new DueGrades(
                    site.clock,
                    stores.contests(),
                    stores.tasks(),
                    new GradeLines(
                            stores.database(), stores.boards(), new CurrentStandings(site.clock, stores.boards())));
        }
        TestSite.await("the grades", () -> {
            boolean idle = stores.tasks().activeSubjects(GradeSender.KIND).isEmpty();
            due.queue();
            return idle && stores.tasks().activeSubjects(GradeSender.KIND).isEmpty();
        });
    }

    private void settleAt(Instant moment) {
        site.clock.set(moment);
        settle();
    }

    private void settleAfter(long seconds) {
        settleAt(site.clock.instant().plusSeconds(seconds));
    }

    private String page() {
        return course.teacher.get(course.page + "/course").expect(200).words();
    }

    private List<String> progress(TestLms.Person person) {
        return column.of(person).stream()
                .map(score -> Stream.of("scoreGiven", "activityProgress", "gradingProgress", "comment")
                        .map(field -> score.path(field).asText())
                        .collect(joining(" "))
                        .strip())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(TestLms.Mode.class)
    void gradesGoAtTheCloseForEveryoneAndAgainWhenTheyChange(TestLms.Mode mode) {
        begin(mode, "AT_CLOSE", Map.of());
        String member = course.page + "/members/" + SignOnTest.accountOf(student);
        course.join();
        course.handIn(student, 128);
        Instant extended = course.close.plusSeconds(3600).truncatedTo(ChronoUnit.MINUTES);
        course.teacher
                .form(member, "extendedUntil", DateTimes.field(extended, ZoneOffset.UTC))
                .expect(303);
        site.clock.set(course.close);
        String late = course.handIn(student, course.puzzle.swapped(course.puzzle.finishingAt("80")))
                .get("id")
                .asText();

        settleAt(extended.minusMillis(1));
        assertThat(column.scores).isEmpty();
        assertThat(page()).contains("0 of 3 grades sent", "Waits until the contest has closed for everyone");
        settleAt(extended);
        assertThat(progress(first)).containsExactly("80 Completed FullyGraded");
        assertThat(OffsetDateTime.parse(column.of(first)
                                .get(0)
                                .at("/submission/submittedAt")
                                .asText())
                        .toInstant())
                .isEqualTo(course.close);
        assertThat(column.grade(second)).isEqualTo("0");
        assertThat(page()).contains("2 of 3 grades sent", "sent 80% on", "The LMS does not know this student");

        // All in the same second, which Moodle would refuse.
        course.teacher
                .form(member + "/adjustment", "points", "2.125", "reason", "A good report")
                .expect(303);
        settle();
        assertThat(column.grade(first)).isEqualTo("82.125");
        course.teacher.form(course.page + "/void/" + late, "voided", "true").expect(303);
        settle();
        assertThat(column.grade(first)).isEqualTo("52.125");
        assertThat(column.of(second)).hasSize(1);
        assertThat(term.lms.login.requests.stream()
                        .filter(asked -> asked.field("scope").endsWith("/score")))
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(TestLms.Mode.class)
    void gradesGoAsTheyChangeButNeverPastAFreeze(TestLms.Mode mode) {
        Instant freeze = site.clock.instant().plus(Duration.ofDays(1));
        begin(mode, "ON_CHANGE", Map.of("freezesAt", freeze.toString()));
        course.handIn(student, 128);
        settle();
        assertThat(column.grade(first)).isEqualTo("50");
        assertThat(page()).contains("sent 50% (provisional)", "Nothing that counts has been handed in yet");

        site.clock.set(freeze);
        course.handIn(student, 80);
        settleAt(course.close.minusMillis(1));
        assertThat(column.grade(first)).isEqualTo("50");
        assertThat(page()).contains("Held back by the freeze", "Last sent: 50% (provisional)");

        settleAt(course.close);
        assertThat(progress(first))
                .containsExactlyElementsOf(
                        mode == TestLms.Mode.CANVAS
                                ? List.of(
                                        "50 Submitted PendingManual Provisional: it may still rise or fall.",
                                        "80 Completed FullyGraded Final.")
                                : List.of(
                                        "50 Submitted FullyGraded Provisional: it may still rise or fall.",
                                        "80 Completed FullyGraded"));
    }

    @Test
    void aProgramsScoreIsNoGradeUntilItsFinalRun() {
        term = new Term(site, TestLms.Mode.MOODLE);
        column = term.lab.column();
        ProgramCourse programs = new ProgramCourse(site);
        term.use(programs.teacher, term.lab, programs.id);
        programs.teacher
                .form(programs.page + "/course/sending", "sending", "ON_CHANGE")
                .expect(303);
        first = term.room.student("student-1");
        ScriptedRunner runner = new ScriptedRunner(site, "runner-1");
        programs.handIn(term.working(first), "good");
        runner.work();

        settleAt(programs.close);
        assertThat(progress(first)).isNotEmpty().allMatch(score -> score.contains("Submitted Pending Provisional"));
        assertThat(column.grade(first)).isEmpty();

        TestSite.await("the final run", () -> {
            runner.work();
            return !column.grade(first).isEmpty();
        });
        settle();
        assertThat(progress(first)).last().asString().endsWith("Completed FullyGraded");
        assertThat(programs.teacher.get(programs.page + "/course").words())
                .contains("sent " + column.grade(first) + "% on");

        String extended = programs.page + "/members/"
                + site.stores().contests().get(programs.id).students().get(0).accountId();
        programs.teacher
                .form(
                        extended,
                        "extendedUntil",
                        DateTimes.field(programs.close.plus(Duration.ofDays(1)), ZoneOffset.UTC))
                .expect(303);
        settleAfter(60);
        assertThat(progress(first)).last().asString().endsWith("Completed FullyGraded");
    }

    @Test
    void retriesWithLongerAndLongerPauses() {
        begin(TestLms.Mode.CANVAS, "ON_CHANGE", Map.of());
        Queue<Function<Supplier<Listener.Said>, Listener.Said>> mishaps = term.lms.services.mishaps;
        mishaps.add(answer -> new Listener.Said(503, "", Map.of()));
        mishaps.add(answer -> new Listener.Said(503, "", Map.of()));
        mishaps.add(answer -> new Listener.Said(429, "", Map.of("Retry-After", "60")));
        mishaps.add(answer -> new Listener.Said(403, "403 Forbidden (Rate Limit Exceeded)", Map.of()));
        course.handIn(student, 80);
        settle();
        assertThat(page()).contains("failed Canvas at localhost is out of order. It answered 503");

        int tries = 1;
        for (long pause : List.of(5, 10, 60, 10)) {
            settleAfter(pause - 1);
            assertThat(term.lms.campus.count(".*/scores")).isEqualTo(tries);
            assertThat(page()).contains(tries < 3 ? "out of order" : "asks Lagshop to slow down");
            settleAfter(1);
            assertThat(term.lms.campus.count(".*/scores")).isEqualTo(++tries);
        }
        assertThat(column.grade(first)).isEqualTo("80");
    }

    @Test
    void pausesWhenCanvasIsNearItsLimit() {
        begin(TestLms.Mode.CANVAS, "AT_CLOSE", Map.of());
        term.lms.services.mishaps.add(answer -> answer.get().with("X-Rate-Limit-Remaining", "99.5"));

        settleAt(course.close);
        assertThat(column.scores).hasSize(1);
        settleAfter(5);
        assertThat(column.scores).hasSize(2);
    }

    @Test
    void aRefusalIsToldInWordsAndHoldsUpNobodyElse() {
        begin(TestLms.Mode.CANVAS, "AT_CLOSE", Map.of());
        column.published = false;
        term.room.members.remove(first);
        settleAt(course.close);
        assertThat(page()).contains("User not found in course", "This assignment is still unpublished");

        column.published = true;
        course.teacher.form(course.page + "/course/resend").expect(303);
        settle();
        assertThat(column.scores).containsOnlyKeys(second.id());
        assertThat(page()).contains("1 of 2 grades sent", "They may have left the course");
    }

    @Test
    void aDeletedColumnStopsSendingAndANewOneIsMadeOnce() {
        begin(TestLms.Mode.MOODLE, "AT_CLOSE", Map.of());
        course.handIn(student, 80);
        term.room.columns.clear();
        settleAt(course.close);
        settleAfter(86_400);
        assertThat(term.lms.campus.count(".*/scores")).isOne();
        assertThat(page()).contains("column has been deleted");

        term.lms.services.addColumn(term.room, "another tool's");
        term.lms.services.mishaps.add(Supplier::get);
        // The column is made, and the answer lost.
        term.lms.services.mishaps.add(answer -> new Listener.Said(answer.get().status() + 303, "", Map.of()));
        course.teacher.form(course.page + "/course/resend").expect(303);
        settle();
        assertThat(page()).contains("Asked for a new gradebook column", "504");
        settleAfter(5);

        assertThat(term.room.columns)
                .extracting(made -> made.resourceId + " " + made.grade(first))
                .containsExactly("another tool's ", course.id + " 80");
        assertThat(site.stores().database().<List<Link>>read(handle -> LinkStore.to(handle, course.id)))
                .extracting(Link::lineItemUrl)
                .as("the deleted column, which a launch would bring back")
                .containsOnly("");
    }

    @Test
    void aColumnOnAServerThatNoLaunchNamedIsNotCalled() {
        term = new Term(site, TestLms.Mode.MOODLE);
        course = new Course(site);
        TestLms.Activity plain = term.lms.activity(term.room, false);
        term.use(course.teacher, plain, course.id);
        term.launch(site.visitor(), plain, term.room.student("student-1")).expect(303);
        try (Listener other = Listener.bystander()) {
            term.lms.services.mishaps.add(answer ->
                    Listener.Said.json(200, List.of(Map.of("id", other.url("/column"), "resourceId", course.id))));
            settleAt(course.close);

            assertThat(page()).contains("does not belong to the registration");
            assertThat(other.requests).isEmpty();
        }
    }

    @Test
    void whatWaitsSurvivesARestartAndABackup(@TempDir Path folder) throws IOException {
        begin(TestLms.Mode.MOODLE, "AT_CLOSE", Map.of());
        course.handIn(student, 80);
        String keys = student.get("/lti/keys").text();
        long account = SignOnTest.accountOf(student);
        term.lms.permitted.remove(TestLms.SCOPES.get(0));
        settleAt(course.close);
        assertThat(page()).contains("does not let Lagshop send grades");
        term.lms.permitted.add(TestLms.SCOPES.get(0));
        TestClient browser = site.visitor();
        String begun = term.begin(browser, term.lab, first);

        Path backup = folder.resolve("site" + Backups.EXTENSION);
        Backups.save(site.stores().database(), backup);
        site.close();
        DatabaseLocation restored = TestDatabase.fresh();
        Restore.into(restored, backup, false);
        site.on(restored).start();
        site.clock.advance(Duration.ofSeconds(5));

        TestSite.await(
                "both grades",
                () -> column.scores.size() == 2 && column.grade(first).equals("80"));
        assertThat(student.get("/lti/keys").text()).isEqualTo(keys);
        term.finish(browser, begun).expect(303);
        assertThat(SignOnTest.accountOf(browser)).isEqualTo(account);
    }
}
