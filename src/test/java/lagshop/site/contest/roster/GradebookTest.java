package lagshop.site.contest.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lagshop.site.contest.Course;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GradebookTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final Course course = new Course(site, Map.of("title", "Final Score (2)"));
    private final ClassList list = ClassList.of(site, course);

    @Test
    void canvasGetsItsOwnIdsBackWithAPercentage() {
        list.load(
                "Student,ID,SIS User ID,SIS Login ID,Section/\"A, Student\",81,007,sa,Monday/\"B, Student\",82,,sb,Friday");
        course.handIn(list.welcome("007"), 64);
        course.handIn(list.welcome("sb"), 70);
        course.teacher.form(course.page + "/i/A/weight", "weight", "2.5").expect(303);

        // 100 × 64 / 70 = 91.428, whatever the weight.
        assertThat(list.grades("?for=canvas")).isEqualTo("""
                Student,ID,SIS User ID,SIS Login ID,Section,Final-Score [2]
                Points Possible,,,,,100
                "A, Student",81,007,sa,Monday,100
                "B, Student",82,,sb,Friday,91.428
                """);
    }

    @Test
    void moodleGetsOnlyColumnsThatFindEveryRow() {
        list.load("name,ID number,email/Student A,007,a@x.edu/Student B,,b@x.edu");
        TestClient unknown = course.join();
        course.handIn(list.welcome("007"), 64);

        TestResponse file = course.teacher.get(course.api + "/grades.csv?for=moodle");

        assertThat(file.text()).isEqualTo("""
                Email address,Full name,Final Score (2)
                a@x.edu,Student A,100
                b@x.edu,Student B,0
                """);
        assertThat(file.header("Lagshop-Students-Left-Out")).isEqualTo("1");
        assertThat(course.teacher.get(course.page + "/roster").words())
                .contains("1 left out, for lack of an id " + unknown.name());
        list.load("name,ID number,email/Student B,008,b@x.edu");
        assertThat(list.grades("?for=moodle")).contains("Email address,ID number,", "b@x.edu,008,Student B,0");
    }

    @Test
    void nobodyIsGradedOnAGuess() {
        list.load("name/Twin/Twin/Single");

        assertThat(list.grades("?for=canvas")).contains("Single,,,,,0").doesNotContain("Twin");
        assertThat(course.teacher.get(course.api + "/grades.csv?for=moodle").problem(409))
                .contains("No student has an id");
        assertThat(course.teacher.get(course.api + "/grades.csv?for=paper").problem(422))
                .contains("canvas or moodle");
    }
}
