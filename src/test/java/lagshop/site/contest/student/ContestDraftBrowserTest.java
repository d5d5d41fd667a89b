package lagshop.site.contest.student;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Cookie;
import java.util.List;
import lagshop.site.contest.Course;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ContestDraftBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @Test
    void theNextStudentAtAComputerFindsNoDraftOfTheLastOnes() {
        Course course = new Course(site);
        TestClient next = course.join();
        Page page = browser.open(site, course.join(), TestBrowser.desktop());
        Locator makespan = page.locator("[data-show=makespan]");
        page.navigate(course.page + "/i/A");
        page.getByLabel("Start from").selectOption("1");
        page.getByLabel("Schedule as text").fill("J4 J2");
        page.reload();
        PlaywrightAssertions.assertThat(makespan).hasText("65");

        page.context()
                .addCookies(List.of(
                        new Cookie("lagshop-session", next.cookies().get("lagshop-session")).setUrl(site.url("/"))));
        page.reload();

        PlaywrightAssertions.assertThat(makespan).hasText("84");
        assertThat(page.getByLabel("Schedule as text").inputValue()).isEmpty();
    }
}
