package lagshop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ViewportSize;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lagshop.site.text.Resources;

/**
 * What every page must pass. {@link TestBrowser} adds the check for console errors. With the environment variable
 * LAGSHOP_SCREENSHOTS set to a folder, each look is also saved there.
 */
public final class PageAudit {
    private static final String AXE = Resources.text("axe.min.js");

    /** AxeBuilder would load axe anew for each look, and describe every node that passes, which takes far longer. */
    private static final String VIOLATIONS = """
            async () => {
              const found = await axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'], resultTypes: ['violations'], preload: false });
              return found.violations.flatMap((rule) => rule.nodes.map((node) => `${rule.id} at ${node.target}: ${node.failureSummary}`));
            }""";

    private static final int PHONE = 375;
    private static final int DESKTOP = 1280;

    private PageAudit() {}

    /** Fails on any fault of the page as it stands now. */
    public static void check(Page page) {
        assertThat(faults(page)).as(page.url()).isEmpty();
    }

    /** What axe finds against WCAG 2.1 AA in the light theme on a desktop and the dark one on a phone, and any overflow. */
    public static List<String> faults(Page page) {
        ViewportSize before = page.viewportSize();
        List<String> faults = new ArrayList<>(look(page, ColorScheme.DARK, PHONE));
        faults.addAll(look(page, ColorScheme.LIGHT, DESKTOP));
        page.setViewportSize(before.width, before.height);
        return faults;
    }

    private static List<String> look(Page page, ColorScheme theme, int width) {
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme));
        page.setViewportSize(width, 900);
        List<String> faults = new ArrayList<>();
        int overflow = ((Number)
                        page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .intValue();
        if (overflow > 0) {
            faults.add("overflows by " + overflow + " px at " + width + " px");
        }
        if (page.evaluate("typeof axe").equals("undefined")) {
            page.evaluate(AXE);
        }
        ((List<?>) page.evaluate(VIOLATIONS)).forEach(violation -> faults.add(theme + " " + violation));
        String folder = System.getenv("LAGSHOP_SCREENSHOTS");
        if (folder != null) {
            String name = (URI.create(page.url()).getPath() + "-" + page.title())
                    .replaceAll("\\W+", "-")
                    .substring(1);
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(Path.of(folder, name + "-" + width + ".png")));
        }
        return faults;
    }
}
