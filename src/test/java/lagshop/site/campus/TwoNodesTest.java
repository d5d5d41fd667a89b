package lagshop.site.campus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lagshop.site.campus.grades.GradeSender;
import lagshop.site.contest.Course;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import lagshop.testing.Together;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("postgres")
class TwoNodesTest {
    @Test
    void aLaunchCrossesNodesWorksOnceAndItsGradeIsSentOnce() {
        try (TestSite one = new TestSite().withWorker().start();
                TestSite other = new TestSite()
                        .withWorker()
                        .on(one.location())
                        .behindProxy(one.url(""))
                        .start();
                Term term = new Term(one, TestLms.Mode.MOODLE)) {
            Course course = term.linkedCourse(Map.of());
            TestLms.Person student = term.room.student("student-1");
            TestClient browser = one.visitor();
            String body = term.begin(browser, term.lab, student);

            String arrival = other.visitor().post("/lti/launch", body).location();
            one.visitor().post("/lti/launch", body).expect(403);
            List<TestClient> copies = List.of(one.visitAs(browser), other.visitAs(browser));
            assertThat(Together.run(2, node -> copies.get(node).get(arrival).status()))
                    .containsExactlyInAnyOrder(303, 403);
            assertThat(other.visitor().get("/lti/keys").text())
                    .isEqualTo(one.visitor().get("/lti/keys").text());

            one.clock.set(course.close);
            other.clock.set(course.close);
            TestSite.await(
                    "the grade",
                    () -> other.visitAs(course.teacher)
                            .get(course.page + "/course")
                            .words()
                            .contains("1 of 1 grade sent"));
            TestSite.await(
                    "an idle queue",
                    () -> one.stores().tasks().activeSubjects(GradeSender.KIND).isEmpty());
            assertThat(term.lab.column().of(student)).hasSize(1);
        }
    }
}
