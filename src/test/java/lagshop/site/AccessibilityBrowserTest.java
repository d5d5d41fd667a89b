package lagshop.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lagshop.site.contest.Course;
import lagshop.site.user.Role;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The audit of the pages, and states of pages, that their own browser tests do not audit. */
class AccessibilityBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private static List<String> faults(Page page, String... paths) {
        List<String> faults = new ArrayList<>();
        for (String path : paths) {
            assertThat(page.navigate(path).status()).as(path).isEqualTo(path.equals("/nowhere") ? 404 : 200);
            PageAudit.faults(page).forEach(fault -> faults.add(path + ": " + fault));
        }
        return faults;
    }

    @Test
    void aVisitorsPagesPass() {
        assertThat(faults(
                        browser.open(SITE),
                        "/",
                        "/library",
                        "/sign-in",
                        "/sign-up",
                        "/nowhere",
                        "/api",
                        "/i/five-jobs",
                        "/i/paint-shop",
                        "/i/paint-shop/steps",
                        "/i/paint-shop/bound",
                        "/i/paint-shop/compare?view=jobs&show=short"))
                .isEmpty();
    }

    @Test
    void aMembersPagesPass() {
        TestClient admin = SITE.account(Role.ADMIN);
        String feasible = submit(
                admin,
                "{\"order1\": [\"J5\", \"J4\", \"J3\", \"J2\", \"J1\"], \"order2\": [\"J1\", \"J2\", \"J3\", \"J4\", \"J5\"]}");
        String infeasible = submit(admin, "job,start1,start2\nJ1,0,3\nJ2,2,6\nJ3,6,9\nJ4,9,19\n");

        assertThat(faults(
                        browser.open(SITE, admin, TestBrowser.desktop()),
                        feasible,
                        infeasible,
                        "/leaderboard",
                        "/i/five-jobs/leaderboard",
                        "/u/" + admin.user().id(),
                        "/account",
                        "/admin"))
                .isEmpty();
    }

    @Test
    void aContestsPagesPass() {
        Course course = new Course(SITE, Map.of("description", "# Rules\n\nBeat *SPECIAL*."));
        TestClient student = course.join();
        course.handIn(student, 70);
        String contest = course.page;

        assertThat(faults(
                        browser.open(SITE, student, TestBrowser.desktop()),
                        contest,
                        contest + "/i/A",
                        contest + "/standings",
                        contest + "/history",
                        contest + "/projector"))
                .isEmpty();
        assertThat(faults(
                        browser.open(SITE, course.teacher, TestBrowser.desktop()),
                        "/contests",
                        "/contests/new",
                        contest + "/instances",
                        contest + "/settings",
                        contest + "/members/" + student.user().id(),
                        "/join/" + new Course(SITE).code))
                .isEmpty();
    }

    private static String submit(TestClient person, String schedule) {
        return "/s/"
                + person.post("/api/v1/instances/five-jobs/submissions", schedule)
                        .json()
                        .get("id")
                        .asText();
    }
}
