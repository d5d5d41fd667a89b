package lagshop.site.contest.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lagshop.format.Tables;
import lagshop.site.contest.Course;
import lagshop.site.contest.Member;
import lagshop.site.contest.teaching.DateTimes;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who a row of a class list is taken for, as the list changes through a term. */
@Tag("store")
class ImportTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final Course course = new Course(site);
    private final ClassList list = ClassList.of(site, course);

    @Test
    void aRemovedStudentStaysOutUntilListedAgainAndThenHasAllTheyHad() {
        list.load("name,id/Student A,1/Student B,2");
        TestClient student = list.welcome("1");
        course.handIn(student, 80);
        list.act(
                        list.account("1"),
                        "",
                        "extendedUntil",
                        DateTimes.field(course.close.plusSeconds(3600), ZoneOffset.UTC))
                .expect(303);
        List<Member> before = list.students();
        String grades = list.grades("");

        list.act(list.account("1"), "/remove").expect(303);

        assertThat(list.rows()).containsExactly("Student B 2");
        student.get(course.page).expect(404);
        assertThat(student.get("/contests").words()).doesNotContain("Week 1");
        assertThat(student.postJson(course.api + "/members", Map.of("joinCode", course.code))
                        .problem(403))
                .contains("removed you");
        assertThat(list.load("name,id/Student A,1/Student B,2")).isEqualTo("1 0 1 0");
        assertThat(list.students()).isEqualTo(before);
        assertThat(list.grades("")).isEqualTo(grades).contains("1,Student A,80,");
    }

    @Test
    void aTeacherReadmitsOneWhoJoinedByCode() {
        TestClient student = course.join();
        list.act(student.user().id(), "/remove").expect(303);

        list.act(student.user().id(), "/readmit").expect(303);

        student.get(course.page).expect(200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,id/Student A,1 | name,id/Renamed,1 | 0 1 0 0 | Renamed 1",
                "name,email/Student A,a@x.edu | name,email/Student A,A@X.EDU | 0 0 1 0 | Student A a@x.edu",
                "name,id/Student A,a@x.edu | name,email/Student A,A@x.edu | 0 1 0 0 | Student A a@x.edu",
                "name,id,email/Student A,1,a@x.edu | name,id,email/Student A,2,a@x.edu | 0 1 0 0 | Student A 2",
                "name,id,email/Student A,1,a@x.edu | name,id,email/Student Z,1,z@x.edu | 0 1 0 0 | Student Z 1",
                "name,email/Student A,a@x.edu | Student,ID,SIS Login ID,Section/\"A, Student\",81,a@x.edu,M | 0 1 0 0 | A, Student a@x.edu",
                "name/Twin | name/Twin/Twin | 1 0 1 0 | Twin;Twin",
                "name/Twin/Twin | name/Twin/Twin | 0 0 2 0 | Twin;Twin",
                "name/Twin/Twin | name,id/Twin,1/Twin,2 | 0 2 0 0 | Twin 1;Twin 2",
                "name,id/Twin,1 | name,id/Twin,2/Twin,1 | 1 0 1 0 | Twin 1;Twin 2",
                "name,id/Student A,1 | name/Student A | 0 0 1 0 | Student A 1",
                "name,id/Student A,1 | id/1 | 0 0 1 0 | Student A 1",
                "name,id/Student A,1 | name,id/Student B,2/Student C,2 | 1 0 0 1 | Student A 1;Student B 2",
                // Identifiers that went to the wrong people move with the e-mails, and without those are not guessed
                // at.
                "name,id,email/A,1,a@x.edu/B,2,b@x.edu | name,id,email/A,2,a@x.edu/B,1,b@x.edu | 0 2 0 0 | A 2;B 1",
                "name,id,email/A,1,a@x.edu | name,id,email/B,1,b@x.edu/A,2,a@x.edu | 1 1 0 0 | A 2;B 1",
                "name,id/Student A,1/Student B,2 | name,id/Student A,2/Student B,1 | 0 0 0 2 | Student A 1;Student B 2",
                "name,id,email/A,1,a@x.edu | name,id,email/B,1,b@x.edu | 0 0 0 1 | A 1",
                "name,id,email/A,1,/B,,b@x.edu | name,id,email/A,1,b@x.edu | 0 0 0 1 | A 1;B b@x.edu"
            })
    void aSecondListFindsThePeopleOfTheFirst(String first, String second, String counts, String rows) {
        list.load(first);
        List<Long> accounts = list.students().stream().map(Member::accountId).toList();

        assertThat(list.load(second)).isEqualTo(counts);

        assertThat(String.join(";", list.rows())).isEqualTo(rows);
        assertThat(list.students()).map(Member::accountId).containsAll(accounts);
        assertThat(list.load(second)).startsWith("0 0 ");
    }

    @Test
    void idsAreNotDealtOutAmongNamesakesOnceOneHasSignedIn() {
        list.load("name/Twin/Twin");
        list.welcome("");

        assertThat(list.send("name,id/Twin,1/Twin,2/Student C,3", "").text())
                .contains("\"skipped\":2", "\"notListed\":0", "Give them their ids");
    }

    @Test
    void namesakesEachFindTheirOwnRowInTheStandings() {
        list.load("name,id/Twin,1/Twin,2");

        assertThat(Stream.of("1", "2").map(id -> {
                    TestResponse page = list.welcome(id).get(course.page + "/standings");
                    String own = page.find("data-own=\"(\\w+)");
                    assertThat(page.text()).containsOnlyOnce("data-row=\"" + own);
                    return own;
                }))
                .doesNotHaveDuplicates();
    }

    @Test
    void anIdentifierCorrectedByHandSuitsBothTheOldFileAndTheNew() {
        list.load("name,id/Student A,1/Student B,2");
        list.act(list.account("1"), "", "identifier", "2").expect(409);
        list.act(list.account("1"), "", "identifier", "9").expect(303);

        assertThat(list.load("name,id/Student A,1")).isEqualTo("0 0 1 0");
        assertThat(list.load("name,id/Student A,9/Student C,1")).isEqualTo("1 0 1 0");
        assertThat(list.rows()).containsExactly("Student A 9", "Student B 2", "Student C 1");
    }

    @Test
    void theNextContestKeepsAccountsByIdButNotByNameOrRowNumber() {
        list.load("name,id,email/Student A,1,/graduate,2,/Old,20311,/Same Name,4,/Mailed,,m@x.edu");
        ClassList next = list.next();

        next.load("name,id,email/Student Married,1,/freshman,2,/New,20311,/Same Name,5,/Mailed,,M@X.edu");

        Set<Long> earlier = course.stored().members().keySet();
        assertThat(next.students().stream().filter(member -> earlier.contains(member.accountId())))
                .map(Member::name)
                .containsExactly("Mailed", "New", "Student Married");
        assertThat(site.stores().accounts().get(list.account("20311")).name()).isEqualTo("New");
        ClassList apart = list.next();
        apart.send("name,id/New,20311", "?accounts=none").expect(200);
        assertThat(apart.account("20311")).isNotIn(earlier);
    }

    @Test
    void namingACoTeacherNeitherReachesTheirStudentsNorPlantsAccountsOnThem() {
        list.load("name,id/Student A,20311");
        ClassList stranger = ClassList.of(site, new Course(site));
        stranger.teacher()
                .form(stranger.page() + "/teachers", "teacher", course.teacher.name())
                .expect(303);

        stranger.load("name,id/Student A,20311/Student B,20312");
        assertThat(list.preview("name,id/Student B,20312").words()).contains("only if you trust that teacher");
        list.load("name,id/Student B,20312");

        assertThat(stranger.students())
                .map(Member::accountId)
                .doesNotContainAnyElementsOf(course.stored().members().keySet());
    }

    @Test
    void coTeachersShareTheirStudents() {
        TestClient colleague = site.account(Role.TEACHER);
        course.teacher
                .form(course.page + "/teachers", "teacher", colleague.name())
                .expect(303);
        list.load("name,id/Student A,20311");
        ClassList copy = new ClassList(site, colleague, course.id).next();
        ClassList alone = new ClassList(site, colleague, copy.next().id());
        colleague
                .form(
                        alone.page() + "/teachers/remove",
                        "teacherId",
                        Long.toString(course.teacher.user().id()))
                .expect(303);

        alone.send("name,id/Student A,20311", "?accounts=shared").expect(200);
        course.teacher
                .post("/api/v1/contests/" + alone.id() + "/roster", "name\nx")
                .expect(404);
        copy.load("name,id/Student A,20311");

        assertThat(List.of(copy.account("20311"), alone.account("20311"))).containsOnly(list.account("20311"));
    }

    @Test
    void aPreviewChangesNothingAndItsConfirmationRemovesOnlyTheTicked() {
        list.load("name,id/Student A,1/Student B,2/Student C,3/Student D,4");
        String version = course.stored().version();

        TestResponse preview = list.preview("name,id/Student Z,1/Student B,2/Student E,5/Total,");

        assertThat(preview.words())
                .contains("Add 1 Update 1 Leave 1 Skip 1 Not listed 2", "Name: Student A → Student Z");
        assertThat(course.stored().version()).isEqualTo(version);
        TestResponse links = list.confirm(
                preview, "remove", Long.toString(list.account("3")), "remove", Long.toString(list.account("2")));
        assertThat(links.expect(200).words())
                .contains("1 added, 1 updated, 1 unchanged, 1 skipped, 1 removed")
                .containsOnlyOnce("/welcome/");
        assertThat(list.rows()).containsExactly("Student B 2", "Student D 4", "Student E 5", "Student Z 1");
    }

    @Test
    void aStalePreviewOrAnotherChoiceOfColumnsIsShownAgainInsteadOfConfirmed() {
        list.load("name,id/Student A,1");
        TestResponse preview = list.preview("name,id/Student A,1/Student B,2");
        list.confirm(preview, "use", "identifier", "use", "name").expect(409);
        list.act(list.account("1"), "/remove").expect(303);

        TestResponse again = list.confirm(preview).expect(409);

        assertThat(list.rows()).isEmpty();
        assertThat(again.words()).contains("Nothing was imported", "Was removed, and comes back");
        list.confirm(again).expect(200);
        assertThat(list.rows()).hasSize(2);
    }

    @Test
    void aNamesakeIsOfferedAndStaysOutOfTheTeachersReach() {
        TestClient own = course.join();
        TestResponse preview = list.preview("name,id/" + own.name() + ",20311");
        assertThat(preview.text()).containsPattern("name=\"same\" value=\"0\"\\s*>");

        list.confirm(preview, "same", "0", "remove", Long.toString(own.user().id()))
                .expect(303);
        ClassList next = list.next();
        next.load("name,id/Renamed,20311");

        assertThat(List.of(list.account("20311"), next.account("20311")))
                .containsOnly(own.user().id());
        list.act(own.user().id(), "/reset").expect(403);
        next.act(own.user().id(), "/reset").expect(403);
        assertThat(Tables.rows(course.teacher.form(next.page() + "/links").bytes()))
                .hasSize(1);
        assertThat(site.stores().accounts().get(own.user().id()).name()).isEqualTo(own.name());
    }

    @Test
    void theApiAsksForTheColumnsWhereItIsUnsure() {
        assertThat(list.send("Pupil,A,1/Pupil,B,2", "").problem(422)).contains("use=");
        assertThat(list.send("name,id", "").problem(422)).contains("no student");
        assertThat(list.send("a,1", "?use=name,shoe").problem(422)).contains("shoe", "identifier");

        list.send("Pupil,A,1/Pupil,B,2", "?use=given,family,identifier").expect(200);

        assertThat(list.rows()).containsExactly("Pupil A 1", "Pupil B 2");
    }

    @Test
    void longNamesStayWholeAndClassmatesNeverSeeAnId() {
        String name = "Ö".repeat(150) + " " + "𠮷".repeat(149);
        list.load("name,id,email/" + name + ",=1+1,a@x.edu/,20312,b@x.edu/special,3,");

        for (String path : List.of("/roster", "/dashboard", "/grades.csv")) {
            assertThat(course.teacher.get(course.page + path).text()).contains(name, "20312");
        }
        assertThat(list.grades("")).doesNotContainPattern("(?m)^\"?=1");
        assertThat(course.teacher.form(course.page + "/links").text()).contains(",a@x.edu\n", ",b@x.edu\n");
        assertThat(course.join().get(course.api + "/standings").text()).doesNotContain("20312", "@x.edu");
    }

    @Test
    void aDeletedAccountKeepsOnlyItsIdentifierAndGetsNoSecondRow() {
        list.load("name,id,email/Student A,1,a@x.edu");
        list.welcome("1")
                .form("/account/delete", "confirm", "Student A", "password", TestSite.PASSWORD)
                .expect(303);

        assertThat(list.load("name,id,email/Student A,1,a@x.edu")).isEqualTo("0 0 0 1");
        assertThat(course.teacher.get(course.page + "/roster").text()).doesNotContain("Student A", "a@x.edu");
        assertThat(list.rows()).containsExactly("anonymous 1");
    }

    @Test
    void namesWithTheSameWordsKeepTheirOwnAccounts() {
        list.load("name/Student Z/Z Student/B Student/Student B");
        List<Member> before = list.students();

        assertThat(list.load("name/Z Student/Student Z/Student B/B Student")).isEqualTo("0 0 4 0");
        assertThat(list.students()).isEqualTo(before);
    }

    @Test
    void aRowNumberAndOneWordOfANameAreNoMatchAgainstAnotherEmail() {
        list.load("name,id,email/Student One,1,one@x.edu");
        ClassList next = list.next();

        next.load("name,id,email/Student Other,1,other@x.edu");

        assertThat(next.account("1")).isNotEqualTo(list.account("1"));
    }

    @Test
    void workOnAnUnlistedInstanceDoesNotPublishARostersName() {
        list.load("name,id/Student A,20311");
        TestClient student = list.welcome("20311");
        String profile = "/u/" + list.account("20311");

        student.post("/api/v1/instances/" + course.instanceId + "/submissions", course.puzzle.optimal())
                .expect(201);
        site.visitor().get(profile).expect(404);
        student.post("/api/v1/instances/five-jobs/submissions", "J1 J2 J3 J4 J5")
                .expect(201);
        site.visitor().get(profile).expect(200);
    }
}
