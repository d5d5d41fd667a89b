package lagshop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Cookie;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Browser windows for one test, as a {@code @RegisterExtension} field. A script error or a CSP violation fails the test. */
public final class TestBrowser implements AfterEachCallback {
    private static final int PATIENCE_MILLIS = 60_000;

    private static Browser chromium;

    private final List<BrowserContext> windows = new ArrayList<>();
    private final List<String> errors = new CopyOnWriteArrayList<>();

    /** One Chromium serves all tests, and ends with them. */
    private static synchronized Browser chromium() {
        if (chromium == null) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            // The waits only keep a broken test from hanging; a slow machine must not fail one.
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
            chromium = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions().setExecutablePath(ChromiumFinder.find(playwright)));
        }
        return chromium;
    }

    public static Browser.NewContextOptions desktop() {
        return new Browser.NewContextOptions()
                .setViewportSize(1280, 900)
                .setTimezoneId("UTC")
                .setLocale("en-GB");
    }

    public static Browser.NewContextOptions phone() {
        return desktop().setViewportSize(375, 740).setHasTouch(true);
    }

    /** A visitor's window, with no cookies. */
    public Page open(TestSite site) {
        return open(site, site.visitor(), desktop());
    }

    /** A window in which that person is signed in. Paths are relative to the site. */
    public Page open(TestSite site, TestClient person, Browser.NewContextOptions options) {
        BrowserContext window = chromium().newContext(options.setBaseURL(site.url("")));
        windows.add(window);
        window.setDefaultTimeout(PATIENCE_MILLIS);
        window.addCookies(person.cookies().entrySet().stream()
                .map(cookie -> new Cookie(cookie.getKey(), cookie.getValue()).setUrl(site.url("/")))
                .toList());
        Page page = window.newPage();
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            // A refused form is a page with a 4xx status, which Chromium logs.
            boolean refusedPage = message.text().contains("status of 4")
                    && !message.location().contains("/static/");
            if (message.type().equals("error") && !refusedPage) {
                errors.add(message.text() + " at " + message.location());
            }
        });
        return page;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        windows.forEach(BrowserContext::close);
        windows.clear();
        List<String> seen = List.copyOf(errors);
        errors.clear();
        assertThat(seen).as("errors in the browser's console").isEmpty();
    }
}
