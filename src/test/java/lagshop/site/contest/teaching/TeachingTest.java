package lagshop.site.contest.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Course;
import lagshop.site.contest.Exercise;
import lagshop.site.contest.roster.ClassList;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("store")
class TeachingTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    /** The settings form, sent back as the page filled it in, but for the given fields. */
    private static TestResponse saveSettings(Course course, String... changes) {
        TestResponse page = course.teacher.get(course.page + "/settings");
        List<String> fields = new ArrayList<>(List.of(changes));
        for (String name : List.of("title", "opensAt", "closesAt")) {
            fields.addAll(List.of(name, page.find("name=\"" + name + "\" value=\"([^\"]*)\"")));
        }
        fields.addAll(List.of(
                "zone",
                page.find("<option selected>([^<]*)<"),
                "method",
                "OPTIONAL",
                "joinable",
                "on",
                "description",
                page.find("(?s)name=\"description\"[^>]*>\n(.*?)</textarea>").replace("\n", "\r\n")));
        return course.teacher.form(course.page + "/settings", fields.toArray(String[]::new));
    }

    @Test
    void savingTheFormUnchangedChangesNothingEvenInTheHourThatOccursTwice() {
        // In Berlin, 02:30 on 26 October 2031 is both 00:30 and 01:30 UTC. This close is the second, and has seconds.
        Course course = new Course(
                site,
                Map.of(
                        "timeZone",
                        "Europe/Berlin",
                        "description",
                        "One\n\n  two",
                        "opensAt",
                        "2031-03-29T12:00:00Z",
                        "closesAt",
                        "2031-10-26T01:30:15.250Z"));
        Contest before = course.stored();

        saveSettings(course).expect(303);

        assertThat(course.stored()).isEqualTo(before);
        saveSettings(course, "title", "Renamed").expect(303);
        assertThat(course.stored().settings().closesAt()).isEqualTo(course.close);
    }

    @Test
    void aTypedTimeIsInTheContestsZoneAndMustExistThere() {
        Course course = new Course(
                site,
                Map.of(
                        "timeZone",
                        "Europe/Berlin",
                        "opensAt",
                        "2031-03-01T00:00:00Z",
                        "closesAt",
                        "2031-03-10T00:00:00Z"));

        assertThat(saveSettings(course, "closesAt", "2031-03-30T02:30", "title", "Kept")
                        .expect(422)
                        .text())
                .contains("does not exist in Europe/Berlin", "value=\"Kept\"");
        saveSettings(course, "closesAt", "2031-03-31T17:00").expect(303);

        assertThat(course.stored().settings().closesAt()).isEqualTo("2031-03-31T15:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "closesAt | 2031-03-10T17:00 | ISO 8601 with an offset",
                "closesAt | 2020-01-01T00:00:00Z | must close after it opens",
                "closesAt | +999999999-01-01T00:00:00Z | expected 2000 to 2999",
                "freezesAt | 2040-01-01T00:00:00Z | between the opening and the close",
                "timeZone | Mars | no time zone",
                "title | ' ' | 0 characters",
                "instances | two-orders | must be a list"
            })
    void badSettingsAreRefusedByName(String field, String value, String cause) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "title",
                "x",
                "instances",
                List.of(),
                "opensAt",
                "2031-03-01T00:00:00+01:00",
                "closesAt",
                "2031-04-01T00:00:00+02:00"));
        body.put(field, value);

        assertThat(site.account(Role.TEACHER).postJson("/api/v1/contests", body).problem(422))
                .contains(cause);
    }

    @Test
    void aCopyHasNewSeedsTheSameTeachersNoStudentsAndOpensLater() {
        Course course = new Course(
                site,
                Map.of(
                        "opensAt",
                        site.clock.instant().minus(Duration.ofDays(26 * 7)).toString()));
        TestClient colleague = site.account(Role.TEACHER);
        course.teacher
                .form(course.page + "/teachers", "teacher", colleague.name())
                .expect(303);
        colleague
                .form(course.page + "/instances/generate", "family", "taillard", "jobs", "9", "seed", "5")
                .expect(303);
        colleague.form(course.page + "/i/B/weight", "weight", "0.5").expect(303);
        course.join();

        Contest copy = site.stores()
                .contests()
                .get(colleague.form(course.page + "/copy").location().split("/", -1)[2]);

        assertThat(copy.hasOpened(site.clock.instant())).isFalse();
        assertThat(copy.members()).isEmpty();
        assertThat(copy.teachers()).containsExactlyInAnyOrder(course.teacher.user(), colleague.user());
        assertThat(copy.exercises().get(0).shared().id()).isEqualTo(course.instanceId);
        assertThat(copy.exercises().get(1).recipe().seed()).isNotEqualTo(5);
        assertThat(copy.exercises().get(1).weight()).isEqualTo("0.5");
    }

    @Test
    void whatStudentsHaveSubmittedToCannotBeRemoved() {
        Course course = new Course(site);
        course.teacher
                .form(course.page + "/instances/generate", "family", "unit", "jobs", "5", "personal", "on")
                .expect(303);
        course.handIn(course.join(), course.puzzle.tooEarly());

        course.teacher.form(course.page + "/i/A/remove").expect(409);
        course.teacher.form(course.page + "/delete").expect(409);
        site.account(Role.ADMIN)
                .form("/admin/instances/" + course.instanceId + "/remove")
                .expect(409);
        course.teacher.form(course.page + "/i/B/remove").expect(303);

        assertThat(course.stored().exercises()).extracting(Exercise::label).containsExactly("A");
        Course unused = new Course(site);
        unused.teacher.form(unused.page + "/delete").expect(303);
        unused.teacher.get(unused.page).expect(404);
        site.visitor().get("/i/" + unused.instanceId).expect(200);
    }

    @Test
    void aRosterNeverTakesOverAnAccountOfTheSameName() {
        Course course = new Course(site);
        TestClient namesake = site.account("namesake", Role.STUDENT);

        ClassList.of(site, course).load("name,id/namesake,1");

        assertThat(course.stored().members())
                .hasSize(1)
                .doesNotContainKey(namesake.user().id());
    }

    @Test
    void anExtensionAfterTheAnswersAreOutComesWithAWarning() {
        Course course = new Course(site, Map.of("showAnswers", true));
        TestClient student = course.join();
        site.clock.set(course.close);

        course.extend(student, course.close.plus(Duration.ofDays(1)));

        assertThat(course.teacher.get(course.page).words()).contains("The answers had been revealed");
    }

    @Test
    void aVoidedScheduleStaysVoidWithAnyStartTimesUntilItIsRestored() {
        Course course = new Course(site);
        TestClient student = course.join();
        TestClient classmate = course.join();
        course.handIn(student, 90);
        String voiding =
                course.page + "/void/" + course.handIn(student, 70).get("id").asText();
        course.teacher.form(voiding, "voided", "true").expect(303);

        assertThat(course.handIn(student, course.puzzle.optimal()).get("status").asText())
                .isEqualTo("voided by a teacher");
        assertThat(course.handIn(student, course.puzzle.finishingAt("64.000001"))
                        .get("counted")
                        .asBoolean())
                .isFalse();
        assertThat(course.handIn(classmate, 64).get("counted").asBoolean()).isTrue();
        assertThat(course.standings(student)).contains("2 " + student.name() + " 0");
        assertThat(course.teacher.get(course.page + "/dashboard").words())
                .contains(student.name() + " only voided work", classmate.name() + " " + student.name() + " (voided)");

        course.teacher.form(voiding, "voided", "false").expect(303);
        assertThat(course.standings(student)).contains("1 " + student.name() + " 100");
    }

    @Test
    void aTeacherResetsOnlyTheStudentAccountsThatTheirRosterMade() {
        Course course = new Course(site);
        TestClient joined = course.join();
        ClassList list = ClassList.of(site, course);
        list.load("name/forgetful");
        String link = list.link("");
        TestClient forgetful = site.visitor();
        forgetful.form(link, "password", TestSite.PASSWORD).expect(303);
        long id = site.stores().accounts().named("forgetful").orElseThrow().id();
        Course other = new Course(site);
        forgetful.form("/join", "code", other.code).expect(303);

        course.teacher
                .form(course.page + "/members/" + joined.user().id() + "/reset")
                .expect(403);
        other.teacher.form(other.page + "/members/" + id + "/reset").expect(403);
        String fresh = course.teacher
                .form(course.page + "/members/" + id + "/reset")
                .expect(200)
                .find("(/welcome/\\w+)");

        assertThat(forgetful.get("/account").location()).startsWith("/sign-in");
        site.visitor()
                .form("/sign-in", "name", "forgetful", "password", TestSite.PASSWORD)
                .expect(401);
        site.visitor().get(link).expect(404);
        site.visitor().get(fresh).expect(200);
        site.account(Role.ADMIN)
                .form("/admin/users/" + id, "name", "forgetful", "role", "teacher")
                .expect(303);
        course.teacher.form(course.page + "/members/" + id + "/reset").expect(403);
    }

    @Test
    void theDashboardTellsWhoIsStuckOnWhichRuleAndWhoseSchedulesAreIdentical() {
        Course course = new Course(site);
        TestClient stuck = course.join();
        TestClient one = course.join();
        TestClient twin = course.join();
        TestClient borrower = course.join();
        course.handIn(stuck, course.puzzle.tooEarly());
        course.handIn(stuck, "J1 J2\n");
        course.handIn(one, course.puzzle.optimal());
        course.handIn(twin, 70);
        course.handIn(
                borrower,
                site.visitor().get("/i/" + course.instanceId + "/schedule.csv").text());

        assertThat(course.teacher.get(course.page + "/dashboard").expect(200).words())
                .contains(
                        stuck.name() + " only infeasible delay × 1, missing-job × 4",
                        "A , makespan 64: " + one.name() + " " + twin.name(),
                        "makespan 84: SPECIAL " + borrower.name())
                .contains("100% 1 ", "90 to 95% 1 ", "70 to 80% 1 ");
    }
}
