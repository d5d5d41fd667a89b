package lagshop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PageAuditBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @Test
    void aPageWithFaultsFailsTheAudit() {
        Page page = browser.open(SITE);
        page.navigate("/sign-in");
        page.evaluate("""
                () => {
                  const unreadableInTheDark = Object.assign(document.createElement('p'), { textContent: 'Dark words' });
                  Object.assign(unreadableInTheDark.style, { color: '#222', width: '500px' });
                  document.querySelector('main').append(unreadableInTheDark, document.createElement('input'));
                }""");

        assertThat(String.join("\n", PageAudit.faults(page)))
                .contains("px at 375 px", "DARK color-contrast", "LIGHT label")
                .doesNotContain("LIGHT color-contrast");
    }
}
