package lagshop.site.contest.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.contest.Course;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("store")
class ListedSignInTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    private final Course course = new Course(site);
    private final ClassList list = ClassList.of(site, course);

    private static TestResponse token(String name, String password) {
        return site.visitor().postJson("/api/v1/tokens", Map.of("name", name, "password", password));
    }

    private static String nameOf(String typed, String password) {
        return token(typed, password).expect(201).json().get("name").asText();
    }

    @Test
    void aStudentSignsInByNameIdentifierOrEmailButNotByCanvassNumber() {
        list.load("name,id,email,canvas id/Student A,U77,Sign.In@x.edu,8181");
        list.welcome("U77");

        assertThat(Stream.of("student a", "u77", " SIGN.IN@X.EDU "))
                .allMatch(typed -> nameOf(typed, TestSite.PASSWORD).equals("Student A"));
        token("8181", TestSite.PASSWORD).expect(401);
        token("U77", "another password").expect(401);
    }

    @Test
    void thePasswordTellsApartThoseWhoShareAnIdentifierAndANumberThoseWhoShareBoth() {
        List<ClassList> lists =
                List.of(list, ClassList.of(site, new Course(site)), ClassList.of(site, new Course(site)));
        for (int number = 0; number < 3; number++) {
            lists.get(number).load("name,id/student-" + (char) ('a' + number) + ",shared-1");
            lists.get(number).welcome("shared-1", number == 0 ? "a password apart" : TestSite.PASSWORD);
        }
        String numbered = "shared-1 #" + lists.get(1).account("shared-1");

        assertThat(nameOf("shared-1", "a password apart")).isEqualTo("student-a");
        assertThat(token("shared-1", TestSite.PASSWORD).problem(409))
                .contains(numbered + "\" for Week 1")
                .doesNotContain("#" + list.account("shared-1") + "\"");
        assertThat(nameOf(numbered, TestSite.PASSWORD)).isEqualTo("student-b");
        token(numbered, "a password apart").expect(401);
    }

    @Test
    void aListedNameIsTakenOnlyOnceItIsPublic() {
        list.load("name,id/Quiet One,1/Public One,2");
        list.welcome("1");
        list.welcome("2")
                .post("/api/v1/instances/five-jobs/submissions", "J1 J2 J3 J4 J5")
                .expect(201);

        site.visitor()
                .form("/sign-up", "name", "Quiet One", "password", "a password apart")
                .expect(303);
        site.visitor()
                .form("/sign-up", "name", "Public One", "password", "a password apart")
                .expect(409);
        site.visitor().get("/u/" + list.account("1")).expect(404);
        site.visitor().get("/u/" + list.account("2")).expect(200);
        token("Quiet One", TestSite.PASSWORD).expect(201);
    }

    @Test
    void moreNamesGiveNoMoreGuesses() {
        try (TestSite limited = new TestSite().withRateLimits().start()) {
            ClassList guarded = ClassList.of(limited, new Course(limited));
            guarded.load("name,id,email/Student A,1,a@x.edu");
            guarded.welcome("1");
            for (int guess = 0; guess <= 10; guess++) {
                limited.visitor()
                        .form("/sign-in", "name", guess % 2 == 0 ? "1" : "a@x.edu", "password", "wrong")
                        .expect(guess < 10 ? 401 : 429);
            }
        }
    }
}
