package lagshop.site.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.Puzzle;
import lagshop.site.Stores;
import lagshop.site.contest.Course;
import lagshop.site.queue.Workers;
import lagshop.site.search.SearchWork;
import lagshop.site.search.Searches;
import lagshop.site.text.Json;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InstancePageBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite().withWorker();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @Test
    void aProvenOptimumIsStatedAndItsScheduleWaitsToBeAskedFor() {
        TestResponse page = SITE.visitor().get("/i/fixed-200-s1").expect(200);

        assertThat(page.words())
                .contains(
                        "Equal jobs, scattered delays (200)",
                        "SPECIAL finishes at 3424, 15% above the optimum.",
                        "Optimum 2979",
                        "Best known: 2979")
                .doesNotContain("Optimum 2979 to", "Best known critical");
        assertThat(SITE.visitor().get("/i/fixed-200-s1?algorithm=best").words())
                .contains("Best known critical", "finishes at 2979, proven optimal");
    }

    @Test
    void theBestTabKeepsARecordSecretWhileAContestRuns() {
        try (TestSite idle = new TestSite().start()) {
            Course course = new Course(idle);
            course.join()
                    .post("/api/v1/instances/" + course.instanceId + "/submissions", course.puzzle.optimal())
                    .expect(201);
            String best = "/i/" + course.instanceId + "?algorithm=best";

            assertThat(idle.visitor().get(best).text())
                    .contains("Best public: 65", ">makespan 65<")
                    .doesNotContain(">makespan 64<");
            assertThat(idle.visitor()
                            .withHeader("Lagshop-Preview", "1")
                            .get(best + "&to=66")
                            .words())
                    .contains("makespan 65")
                    .doesNotContain("makespan 64");
            idle.clock.set(course.close);
            assertThat(idle.visitor().get(best).text()).contains("Best known: 64", ">makespan 64<");
        }
    }

    @Test
    void theBestTabFollowsTheSearch() {
        try (TestSite idle = new TestSite().start()) {
            Page page = browser.open(idle);
            page.navigate("/i/" + idle.upload(Puzzle.fresh().csv()) + "?algorithm=best");
            assertThat(page.textContent("#schedule")).contains("finishes at 65", "searching");

            Workers workers = new Workers(idle.stores().tasks());
            Stores stores = idle.stores();
            try (workers) {
                workers.handle(
                        Searches.KIND,
                        new SearchWork(
                                stores.database(),
                                stores.clock(),
                                stores.instances(),
                                stores.submissions(),
                                stores.boards(),
                                stores.contests())::run);
                workers.start(1);
                page.getByText("finishes at 64, proven optimal").waitFor();
            }

            assertThat(page.textContent("#schedule"))
                    .contains("makespan 64", "Best known: 64")
                    .doesNotContain("searching");
            page.close();
        }
    }

    private static double shown(Page page) {
        page.locator("form[aria-busy=false]").waitFor();
        return Double.parseDouble(page.inputValue("[name=to]")) - Double.parseDouble(page.inputValue("[name=from]"));
    }

    @Test
    void theFirstChartZoomsByKeysAndMouse() {
        Page page = browser.open(SITE);
        page.navigate("/i/fixed-1000-s1");

        page.locator("#stage .canvas").press("+");
        double half = shown(page);
        page.keyboard().press("+");
        assertThat(shown(page) / half).isBetween(0.49, 0.51);
        double from = Double.parseDouble(page.inputValue("[name=from]"));
        page.keyboard().press("Shift+ArrowLeft");
        assertThat(Double.parseDouble(page.inputValue("[name=from]"))).isLessThan(from);
        for (int step = 0; step < 2; step++) {
            page.locator("form[aria-busy=false]").waitFor();
            page.locator("#stage").dblclick();
        }
        assertThat(shown(page) / half).isBetween(0.12, 0.13);
        page.reload();
        assertThat(page.locator("#stage .track:not(.merged)").count()).isOne();
        PageAudit.check(page);
        page.locator("#stage .canvas").press("0");
        page.locator("#stage .merged").waitFor();
    }

    @Test
    void twoFingersZoomIt() {
        Page page = browser.open(SITE, SITE.visitor(), TestBrowser.phone());
        page.navigate("/i/fixed-20-s1");
        page.locator("#stage").scrollIntoViewIfNeeded();
        BoundingBox chart = page.locator("#stage .canvas").boundingBox();
        double whole = Double.parseDouble(page.getAttribute("#stage [data-end]", "data-end"));
        CDPSession device = page.context().newCDPSession(page);

        for (int apart = 30; apart <= 120; apart += 30) {
            device.send("Input.dispatchTouchEvent", fingers(apart == 30 ? "touchStart" : "touchMove", chart, apart));
        }

        page.locator("#stage .zoomed").waitFor();
        TestSite.await("a quarter of the axis", () -> Math.abs(shown(page) / whole - 0.25) < 0.01);
    }

    private static JsonObject fingers(String type, BoundingBox chart, int fromMiddle) {
        List<Map<String, Double>> points = Stream.of(-fromMiddle, fromMiddle)
                .map(offset -> Map.of("x", chart.x + chart.width / 2 + offset, "y", chart.y + 120))
                .toList();
        return JsonParser.parseString(Json.write(Map.of("type", type, "touchPoints", points)))
                .getAsJsonObject();
    }
}
