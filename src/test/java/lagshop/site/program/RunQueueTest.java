package lagshop.site.program;

import static lagshop.site.program.ProgramCourse.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.model.Digests;
import lagshop.program.runner.Message;
import lagshop.program.runner.WorkSource;
import lagshop.site.contest.programs.Program;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestEvents;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("store")
class RunQueueTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final ScriptedRunner runner = new ScriptedRunner(site, "runner-1");
    private final ProgramCourse course = new ProgramCourse(site);
    private final TestClient student = course.join();

    private static void endLeases() {
        site.stores().database().change(handle -> handle.execute("UPDATE task SET lease_until = 0"));
    }

    @Test
    void aRunThatIsTakenOverGoesOnWhereItWasAndTheOldRunnerCountsForNothing() {
        String id = course.handIn(student, "good");
        WorkSource.Assignment old = runner.take().orElseThrow();
        WorkSource.TestInput first = runner.compiled(old, ScriptedRunner.SILENT).orElseThrow();
        WorkSource.TestInput second = runner.ran(old, first, "good").orElseThrow();
        assertThat(runner.ran(old, first, "leak")).contains(second);
        site.restart();
        try (TestEvents events = student.events("/programs/" + id + "/events")) {
            assertThat(events.next()).contains("Running test 2 of 3");
        }

        ScriptedRunner other = new ScriptedRunner(site, "runner-2");
        endLeases();
        WorkSource.Assignment taken = other.take().orElseThrow();
        assertThat(runner.ran(old, second, "leak")).isEmpty();
        other.finish(taken);

        assertThat(other.seen).hasSize(2).startsWith(second.input());
        assertThat(other.ran(taken, second, "leak")).isEmpty();
        assertThat(program(student, id).get("score").decimalValue()).isEqualByComparingTo("100");
        assertThat(course.teacher.get(course.page + "/programs").words()).contains("runner-1: It stopped answering.");
    }

    @Test
    void aRunnersFaultIsRetriedHoweverOftenAndShownOnlyToTheTeacher() {
        String id = course.handIn(student, "good");
        for (int fault = 0; fault < 5; fault++) {
            endLeases();
            runner.send("fail", new Message(null, runner.take().orElseThrow().lease(), 0, null, "The disk is full."))
                    .expect(204);
        }
        assertThat(runner.take()).isEmpty();
        assertThat(course.teacher.get("/programs/" + id).words())
                .contains("failed 5 times", "runner-1: The disk is full.");
        assertThat(student.get("/programs/" + id).words()
                        + student.get(course.page + "/programs").words())
                .doesNotContain("disk");
        endLeases();
        runner.work();
        assertThat(program(student, id).get("score").decimalValue()).isEqualByComparingTo("100");
    }

    @Test
    void studentsTakeTurnsKnowTheirPlaceAndNeverHaveTwoRunsAtOnce() {
        TestClient other = course.join();
        List<String> ids = List.of(
                course.handIn(student, "good 1"), course.handIn(student, "good 2"), course.handIn(other, "good 3"));
        TestSite.await(
                "the places",
                () -> ids.stream()
                        .map(id -> program(course.teacher, id).get("place").asInt())
                        .toList()
                        .equals(List.of(1, 3, 2)));

        WorkSource.Assignment first = runner.take().orElseThrow();
        runner.finish(runner.take()
                .filter(work -> work.source().text().equals("good 3"))
                .orElseThrow());
        assertThat(runner.take()).isEmpty();
        runner.finish(first);
        runner.finish(runner.take()
                .filter(work -> work.source().text().equals("good 2"))
                .orElseThrow());
    }

    @Test
    void aRunnersTokenOpensNothingElseAndNoOtherTokenOpensTheQueue() {
        TestClient admin = site.account(Role.ADMIN);
        for (String scheme : List.of("Bearer ", Message.SCHEME)) {
            TestClient holder = site.visitor().withHeader("Authorization", scheme + runner.token);
            Stream.of(course.api, "/admin/backup", course.page + "/tests.zip")
                    .forEach(path -> holder.get(path).expect(401));
            site.visitor()
                    .withHeader("Authorization", scheme + admin.token())
                    .post(Message.PATH + "take", "{}")
                    .expect(401);
        }
        runner.send("ran", Map.of("lease", Map.of("task", 1, "attempt", 1), "score", 100))
                .expect(400);
        runner.send("take", Map.of("offer", Map.of("runner", "x", "languages", Map.of())))
                .expect(400);

        admin.form("/admin/runners/revoke", "token", Digests.hex(runner.token)).expect(303);
        runner.send("take", Map.of()).expect(401);
    }

    @Test
    void mergedStudentsKeepAllTheirProgramsAndOneChoice() {
        TestClient twin = course.join();
        String kept = course.handIn(student, "poor");
        student.form("/programs/" + kept + "/choice", "chosen", "true").expect(303);
        twin.form("/programs/" + course.handIn(twin, "good") + "/choice", "chosen", "true")
                .expect(303);
        runner.work();
        assertThat(course.stored().of(twin.user().id())).hasSize(1);
        site.stores()
                .contests()
                .change(
                        course.id,
                        handle -> new ProgramData(site.stores().database())
                                .move(
                                        handle,
                                        course.id,
                                        twin.user().id(),
                                        student.user().id()));
        assertThat(course.stored().of(student.user().id()))
                .hasSize(2)
                .filteredOn(Program::chosen)
                .map(Program::id)
                .containsExactly(kept);
        assertThat(course.stored().of(twin.user().id())).isEmpty();
    }
}
