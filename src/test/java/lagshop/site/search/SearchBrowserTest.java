package lagshop.site.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import lagshop.site.queue.Task;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SearchBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite().withWorker();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @Test
    void aClosedInstanceSaysThatItsProofWasChecked() {
        Page page = browser.open(site);
        page.navigate("/i/paint-shop?algorithm=best");
        assertThat(page.locator("#record").innerText()).contains("proven optimal", "checked from its proof");
        PageAudit.check(page);
        page.navigate("/library");
        assertThat(page.locator("tr:has(a[href='/i/paint-shop'])").innerText()).contains("exhaustive search, checked");
        PageAudit.check(page);
    }

    @Test
    void thePageFollowsASearchByItselfAndALongerOneCanBeCancelled() {
        Page page = browser.open(site);
        page.navigate(site.visitor()
                .form("/instances/generate", "family", "general-long", "jobs", "300", "seed", "1")
                .location());

        page.locator("#leaders tr", new Page.LocatorOptions().setHasText("search"))
                .waitFor();
        page.getByText("Search longer").click();
        page.getByText(Pattern.compile("searching, \\d+ s left")).waitFor();
        PageAudit.check(page);
        page.getByText("Cancel the search").click();
        page.getByText("Search longer").waitFor();

        Task task = site.stores()
                .tasks()
                .latest(Searches.KIND, page.url().replaceFirst(".*/i/(\\w+).*", "$1/$1"))
                .orElseThrow();
        assertThat(task.cancelled()).isTrue();
        assertThat(task.isActive()).isFalse();
        assertThat(page.locator("#record").innerText()).contains("held by the built-in search");
    }
}
