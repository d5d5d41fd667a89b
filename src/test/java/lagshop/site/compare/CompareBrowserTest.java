package lagshop.site.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javax.imageio.ImageIO;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @Test
    void zoomingBringsDetailFromTheServerAndDraggingPans() {
        Page page = browser.open(SITE);
        page.navigate("/i/fixed-1000-s1/compare?show=special");
        assertThat(page.locator(".merged").count()).isEqualTo(1);

        for (int step = 0; step < 5; step++) {
            page.getByText("Zoom in").click();
        }
        page.locator(".track:not(.merged)").waitFor();
        page.locator("form[aria-busy=false]").waitFor();
        double from = Double.parseDouble(page.inputValue("[name=from]"));
        BoundingBox chart = page.locator(".canvas").boundingBox();
        page.mouse().move(chart.x + 600, chart.y + 100);
        page.mouse().down();
        page.mouse().move(chart.x + 200, chart.y + 100);
        page.mouse().up();

        String panned = page.inputValue("[name=from]");
        assertThat(Double.parseDouble(panned)).isGreaterThan(from);
        page.waitForURL(url -> url.contains("from=" + panned));
        page.getByText("All", new Page.GetByTextOptions().setExact(true)).click();
        page.locator(".merged").waitFor();
    }

    @Test
    void theChosenSchedulesAreStackedListedExportedAndPrinted() throws IOException {
        Page page = browser.open(SITE);
        page.navigate("/i/special-stumbles/compare");
        assertThat(page.locator(".track-title").allTextContents())
                .containsExactly("SPECIAL", "Short", "Johnson", "Longest delay", "Block");
        PageAudit.check(page);

        page.locator("[value=short]").first().uncheck();
        page.getByLabel("One row per job").check();
        page.waitForURL(url -> url.contains("show=special&show=johnson&show=longest-delay&show=block&view=jobs"));
        assertThat(page.locator(".by-job .track-title").allTextContents())
                .containsExactly("SPECIAL", "Johnson", "Longest delay", "Block");
        assertThat(page.locator("#summary tr:has-text('SPECIAL') td").allTextContents())
                .startsWith("84", "31.3%", "40%");

        String svg = Files.readString(
                page.waitForDownload(() -> page.getByText("Save SVG").click()).path());
        assertThat(svg).contains("by-job", "makespan 84", "makespan 65").doesNotContain("Short");
        BufferedImage png = ImageIO.read(
                page.waitForDownload(() -> page.getByText("Save PNG").click())
                        .path()
                        .toFile());
        assertThat(png.getWidth()).isEqualTo(2200);
        assertThat(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                .as("the first job's blue")
                .contains(0xFF8CC4EE);

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator(".canvas").isVisible()).isTrue();
        assertThat(page.locator("#summary table").isVisible()).isTrue();
        assertThat(page.getByText("Zoom in").isVisible()).isFalse();
    }

    @Test
    void aSubmissionIsComparedOnlyForThoseWhoMaySeeIt() {
        TestClient author = SITE.student();
        String id = author.post(
                        "/api/v1/instances/five-jobs/submissions",
                        "{\"order1\": [\"J1\", \"J2\", \"J3\", \"J4\", \"J5\"], \"order2\": [\"J1\", \"J2\", \"J3\", \"J4\", \"J5\"]}")
                .json()
                .get("id")
                .asText();

        assertThat(author.get("/i/five-jobs/compare?show=" + id).expect(200).words())
                .contains("Your submission", "makespan 27");
        assertThat(author.get("/i/five-jobs/build?from=" + id).location()).endsWith("#draft=1.2.3.4.5-1.2.3.4.5");
        assertThat(author.get("/i/two-orders/compare?show=" + id).expect(422).words())
                .contains("another instance");
        for (String page : List.of("compare?show=", "compare?add=", "compare.svg?show=", "build?from=")) {
            SITE.student().get("/i/five-jobs/" + page + id).expect(404);
        }
        author.form("/s/" + id + "/share", "shared", "true");
        assertThat(SITE.visitor()
                        .get("/i/five-jobs/compare?show=special&add=" + SITE.url("/s/" + id))
                        .expect(200)
                        .words())
                .contains("by " + author.name(), "makespan 27");
    }

    @ParameterizedTest
    @ValueSource(strings = {"from=NaN", "from=9&to=3", "to=1e99", "from=-1", "show=proportionate"})
    void aBadQueryIsRefused(String query) {
        SITE.visitor().get("/i/five-jobs/compare?" + query).expect(422);
    }
}
