package lagshop.site.live;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import lagshop.site.contest.Course;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LiveTabsBrowserTest {

    @RegisterExtension
    static final TestSite site = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private final Course course = new Course(site);
    private final TestClient student = course.join();
    private final Page first = browser.open(site, course.teacher, TestBrowser.desktop());

    private void awaitOnStandings(Page tab, TestClient person) {
        tab.locator("[data-live]").getByText(person.name()).first().waitFor();
    }

    @Test
    void eightPagesInViewAllLoadAndStayLive() {
        first.navigate(course.page + "/standings");
        while (first.context().pages().size() < 8) {
            first.context().newPage().navigate(course.page + "/standings");
        }

        TestClient late = course.join();
        course.handIn(late, 70);

        for (Page tab : first.context().pages()) {
            awaitOnStandings(tab, late);
        }
    }

    /** A browser without a screen shows all its tabs. */
    private void setHidden(boolean hidden) {
        first.evaluate("""
                hidden => {
                  Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
                  document.dispatchEvent(new Event("visibilitychange"));
                }""", hidden);
    }

    @Test
    void aHiddenTabLetsGoAndCatchesUpWhenItReturns() {
        List<String> ended = new ArrayList<>();
        first.onRequestFailed(request -> ended.add(request.url()));
        first.navigate(course.page + "/standings");
        course.handIn(student, 80);
        awaitOnStandings(first, student);

        setHidden(true);
        first.waitForCondition(() -> ended.stream().anyMatch(url -> url.contains("/events")));
        TestClient late = course.join();
        course.handIn(late, 70);
        assertThat(first.locator("[data-live]")).not().containsText(late.name());
        setHidden(false);

        awaitOnStandings(first, late);
    }
}
