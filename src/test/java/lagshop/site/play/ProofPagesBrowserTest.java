package lagshop.site.play;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.regex.Pattern;
import lagshop.chart.Gantt;
import lagshop.chart.Track;
import lagshop.model.Instance;
import lagshop.site.instance.StoredInstance;
import lagshop.solve.Algorithm;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofPagesBrowserTest {
    private static final String STUMBLES = "/i/special-stumbles";

    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @Test
    void theSliderMovesTheShiftItsChartAndItsNumbers() {
        // a = 10, b = 4, delays 0 4 8 19 19 20. X_2 = 40 + 20 + 4 = 64 and Y_2 = 60 + 4 + 20 = 84.
        Page page = browser.open(SITE);
        page.navigate(STUMBLES + "/steps");
        assertThat(page.textContent("#shift"))
                .contains("Shift 1 moves the job of shortest delay", "SPECIAL takes this one");

        page.getByLabel("Shift", new Page.GetByLabelOptions().setExact(true)).press("ArrowRight");
        page.waitForURL("**/steps?k=2");

        assertThat(page.textContent("#shift .gantt")).contains("Shift 2", "J5: machine 1 40–50");
        assertThat(page.textContent("#shift .paths")).contains("10 × 4 + 20 + 4 = 64", "10 × 6 + 4 + 4 × 5 = 84");
        assertThat(page.textContent("#shift .plot")).contains("SPECIAL's choice, k = 1", "k = 2");
        PageAudit.check(page);
    }

    @Test
    void theMirroredCaseSaysSoAndEndsWithSpecialsOwnSchedule() {
        StoredInstance stored = SITE.stores().instances().linked("slow-second-machine");
        Instance instance = SITE.stores().instances().jobs(stored);
        TestResponse page = SITE.visitor().get(stored.path() + "/steps").expect(200);

        assertThat(page.words()).contains("works on a = 9 and b = 5", "Sorted, mirrored", "Mirror it back");
        Track special = Track.of("SPECIAL", Algorithm.SPECIAL.solve(instance).schedule(instance));
        assertThat(Pattern.compile("<title>.*?</title>")
                        .matcher(Gantt.of(special).inline())
                        .results()
                        .map(title -> title.group()))
                .hasSize(instance.size())
                .allMatch(page.text().substring(page.text().indexOf("Mirror it back"))::contains);
    }

    @Test
    void longestDelayShowsItsTwoSortsAndItsMirror() {
        assertThat(SITE.visitor()
                        .get(STUMBLES + "/steps?algorithm=longest-delay")
                        .expect(200)
                        .words())
                .contains(
                        "J4 (20), J2 (19), J6 (19), J3 (8), J1 (4), J5 (0)",
                        "would be 65",
                        "J2 (at 39), J3 (at 48), J6 (at 49)",
                        "falls to 64",
                        "takes 84 here")
                .doesNotContain("Mirror");
        assertThat(SITE.visitor()
                        .get("/i/slow-second-machine/steps?algorithm=longest-delay")
                        .words())
                .contains("works on a = 9 and b = 5", "Mirror it back");
    }

    @Test
    void theSliderMovesBlocksTargetFromRuledOutToMet() {
        // Every order takes 10 + 6 + 2 = 18, which is above 3/2 of 10 and of 11, but not of 12.
        Page page = browser.open(SITE);
        page.navigate("/i/" + SITE.upload("p1,p2,delay\n" + "2,2,6\n".repeat(5)) + "/steps?algorithm=block");
        assertThat(page.textContent("#tried")).contains("Both are above 3/2 × 10 = 15", "holds for 5 jobs");
        assertThat(page.locator("table td a").allTextContents()).containsExactly("10", "11");

        page.locator("#target").fill("12");
        page.waitForURL("**target=12");

        assertThat(page.textContent("#tried")).contains("The better is within 3/2 × 12 = 18");
        PageAudit.check(page);
    }

    @Test
    void thePriceBoundPlacesTheChosenJob() {
        Page page = browser.open(SITE);
        page.navigate("/i/fixed-clustered-200-s1/bound?kind=price");

        page.locator("#job").fill("7");
        page.waitForURL("**job=7");

        assertThat(page.textContent("#lit")).contains("job J7 at its cheapest");
        assertThat(page.textContent("#argument"))
                .containsPattern("at least 100\\.\\d+%")
                .doesNotContainPattern("\\d{8}");
        PageAudit.check(page);
    }

    @Test
    void theWindowFollowsItsSlidersWhichPushEachOtherAlong() {
        // The window 2 to 3 holds the delays 19 and 19: heads 20 + 30, tails 8 + 4, and so 100 / 2 = 50.
        Page page = browser.open(SITE);
        page.navigate(STUMBLES + "/bound");
        assertThat(page.textContent("#conclusion")).isEqualTo("No schedule ends before 64.");
        assertThat(page.textContent("#lit")).contains("No other window proves more.");

        page.locator("#e").fill("2");
        page.waitForURL("**/bound?s=2&e=2");
        page.locator("#e").press("ArrowRight");
        page.waitForURL("**/bound?s=2&e=3");

        assertThat(page.textContent("#conclusion")).contains("before 50");
        assertThat(page.textContent("#lit")).contains("proves more: 64");
        assertThat(page.textContent("#argument")).contains("100 / 2 = 50.");
        assertThat(page.locator(".job:not(.dim) .name").allTextContents()).containsOnly("J2", "J6");
        PageAudit.check(page);
    }

    @Test
    void hoveringOrArrowKeysLightAJobOnBothLanesAndGiveItsTimes() {
        Page page = browser.open(SITE);
        page.navigate(STUMBLES + "/bound");

        page.locator("[data-job='0'] .op").last().hover();
        assertThat(page.textContent(".chart-tip"))
                .isEqualTo("J1: machine 1 20–30, delay 4, waits 30 more, machine 2 64–68");
        assertThat(page.locator(".lit .op").count()).isEqualTo(2);

        page.locator(".canvas").press("ArrowRight");
        page.keyboard().press("ArrowRight");
        assertThat(page.textContent(".chart-tip")).startsWith("J6: machine 1 10–20");
    }

    @Test
    void otherInstancesGetAReasonAndTheirOwnBounds() {
        assertThat(SITE.visitor()
                        .get("/i/paint-shop/steps?algorithm=special")
                        .expect(200)
                        .words())
                .contains("SPECIAL needs every job to take the same time");
        assertThat(SITE.visitor()
                        .get("/i/paint-shop/bound?kind=threshold")
                        .expect(200)
                        .words())
                .contains("jobs behind the threshold bound");
        assertThat(SITE.visitor().get("/i/fixed-1000-s1/build").expect(200).words())
                .contains("up to 200 jobs");
    }

    @ParameterizedTest
    @CsvSource({
        "steps?k=7, 422",
        "steps?k=x, 422",
        "steps?algorithm=none, 422",
        "steps?algorithm=block&target=59, 422",
        "steps?algorithm=block&target=1e99, 422",
        "steps?algorithm=block&target=x, 422",
        "bound?s=5&e=2, 422",
        "bound?s=0, 422",
        "bound?kind=none, 404",
        "build?from=nothing, 404"
    })
    void aBadQueryIsRefused(String page, int status) {
        SITE.visitor().get(STUMBLES + "/" + page).expect(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,0", "0,4,0\n0,4,9", "3,3,1\n3,3,1", "0.5,0.25,0.000001\n0.5,0.25,7", "1,2,3\n0,0,0"})
    void everyPageCopesWithZerosTiesAndDecimals(String jobs) {
        String path = "/i/" + SITE.upload("p1,p2,delay\n" + jobs);

        for (String page : List.of(
                "build",
                "steps",
                "steps?algorithm=block",
                "steps?algorithm=longest-delay",
                "bound",
                "compare",
                "compare?view=jobs",
                "edit")) {
            assertThat(SITE.visitor().get(path + "/" + page).expect(200).text()).doesNotContain("NaN", "Infinity");
        }
    }
}
