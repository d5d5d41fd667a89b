package lagshop.site.help;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HelpBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @Test
    @Tag("long")
    void everyPagePassesTheAudit() throws IOException {
        Page page = browser.open(SITE);
        for (Path file : HelpTest.manual()) {
            page.navigate(HelpTest.address(file));
            PageAudit.check(page);
        }
    }

    @Test
    void aFormsHelpLinkShowsItsSectionAndLeavesWhatWasTyped() {
        Page page = browser.open(SITE);
        page.navigate("/i/five-jobs");
        page.locator("textarea").fill("J1 J2");

        Page help = page.waitForPopup(
                () -> page.getByText("Ways to write a schedule").click());

        assertThat(help.locator("h2#schedules")).isInViewport();
        assertThat(page.locator("textarea")).hasValue("J1 J2");
    }
}
