package lagshop.site.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lagshop.db.Revision;
import lagshop.site.Puzzle;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("store")
class HuntBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private static List<JsonNode> entries() {
        List<JsonNode> entries = new ArrayList<>();
        SITE.visitor().get("/api/v1/hunt").expect(200).json().get("entries").forEach(entries::add);
        return entries;
    }

    private static List<String> entry(String instance) {
        return entries().stream()
                .filter(entry -> entry.get("instance").asText().equals(instance))
                .map(entry -> entry.get("name").asText() + " " + entry.get("q") + " " + entry.get("ratio"))
                .toList();
    }

    private static TestResponse enter(TestClient person, String instance) {
        return person.postJson("/api/v1/hunt", Map.of("instance", instance));
    }

    @Test
    void aNewSiteStartsWithEntriesInEveryBandThatBeatTheKnownOneAndKeepTheTheorem() {
        List<HuntEntry> seeds = new Hunt(
                        SITE.stores().database(),
                        SITE.stores().instances(),
                        SITE.stores().loader(),
                        SITE.stores().boards())
                .entries().stream().filter(entry -> entry.author().isSolver()).toList();
        assertThat(seeds).noneMatch(HuntEntry::refutesProof);
        seeds = new HuntBoard(seeds, HuntTarget.SPECIAL, 0, 0, "").entries();

        assertThat(seeds.stream().map(entry -> HuntBoard.bandOf(entry.q()))).containsOnly(1, 2, 3, 4, 5);

        assertThat(seeds.get(0).shownRatio()).isEqualTo("1.4697");
        SITE.restart();
        assertThat(entries())
                .filteredOn(entry -> entry.get("baseline").asBoolean())
                .hasSameSizeAs(seeds);
    }

    @Test
    void anEntryRisesWhenAnyoneFindsItABetterSchedule() {
        String id = SITE.upload("job,p1,p2,delay\nA,10,4,4\nB,10,4,21\nC,10,4,8\nD,10,4,31\nE,10,4,0\nF,10,4,19\n");
        TestClient hunter = SITE.student();

        enter(hunter, id).expect(200);
        // SPECIAL gives 84, and the best built-in schedule 65.
        assertThat(entry(id)).containsExactly(hunter.name() + " 0.6 1.2923");

        SITE.student()
                .post(
                        "/api/v1/instances/" + id + "/submissions",
                        "{\"order1\": [\"D\", \"F\", \"B\", \"C\", \"A\", \"E\"], \"order2\": [\"F\", \"D\", \"C\", \"B\", \"A\", \"E\"]}");
        assertThat(entry(id)).containsExactly(hunter.name() + " 0.6 1.3125");
    }

    @Test
    void anEntryNeedsAnAccountAndFixedTimesAndBelongsToItsFirstFinder() {
        TestClient first = SITE.student();
        TestClient second = SITE.student();

        enter(SITE.visitor(), "two-orders").problem(401);
        enter(first, "no-such-instance").problem(404);
        assertThat(enter(first, "paint-shop").problem(422)).contains("fixed times");
        enter(first, "two-orders").expect(200);
        enter(first, "two-orders").expect(200);
        enter(second, "two-orders").problem(409);
        second.form("/hunt/withdraw", "instance", "two-orders").expect(404);
        assertThat(entry("two-orders")).containsExactly(first.name() + " 0 1");

        first.form("/hunt/withdraw", "instance", "two-orders").expect(303);
        assertThat(entry("two-orders")).isEmpty();
    }

    @Test
    void aHiddenAccountsEntriesAreNotShown() {
        TestClient hunter = SITE.student();
        enter(hunter, "five-jobs").expect(200);

        SITE.stores()
                .database()
                .change(handle ->
                        SITE.stores().accounts().setHidden(handle, hunter.user().id(), true));

        assertThat(entry("five-jobs")).isEmpty();
    }

    @Test
    void aVisitorsInstanceWaitsWhileTheySignIn() {
        assertThat(SITE.visitor()
                        .form("/hunt", "a", "3", "b", "2", "delays", "1 2 3")
                        .location())
                .startsWith("/sign-in?next=%2Fhunt%3Finstance%3D");
        assertThat(SITE.visitor()
                        .form("/hunt", "a", "3", "b", "2", "delays", "1 x")
                        .expect(422)
                        .words())
                .contains("Delay number 2 is \"x\"");
    }

    @Test
    void theFormPutsAPointUnderTheCurveAndARowInItsBand() {
        TestClient hunter = SITE.student();
        Page page = browser.open(SITE, hunter, TestBrowser.desktop());
        page.navigate("/hunt");

        page.getByLabel("Delays").fill("4 19 8 20 0 18");
        page.getByText("Enter these times").click();
        page.getByText("Your instance is in the hunt").waitFor();

        assertThat(page.locator(".point title").allTextContents())
                .anyMatch(words -> words.endsWith("at q = 0.6, by " + hunter.name()));
        PageAudit.check(page);
        page.navigate("/hunt?band=4");
        assertThat(page.locator("tr.own").count()).isEqualTo(1);
        page.navigate("/hunt?band=3");
        assertThat(page.locator("tr.own").count()).isZero();
    }

    private static List<String> ratios(TestSite site, String query, String instance) {
        return site.visitor()
                .get("/api/v1/hunt" + query)
                .expect(200)
                .json()
                .get("entries")
                .valueStream()
                .filter(entry -> entry.get("instance").asText().equals(instance))
                .map(entry -> entry.get("ratio") + (entry.get("refutesProof").asBoolean() ? " refutes" : ""))
                .toList();
    }

    @Test
    void anEntryJoinsTheBoardOfEveryAlgorithmAndSizeThatAppliesToIt() {
        Puzzle puzzle = Puzzle.fresh();
        String id = SITE.upload(puzzle.csv());
        TestClient hunter = SITE.student();
        enter(hunter, id).expect(200);
        hunter.post("/api/v1/instances/" + id + "/submissions", puzzle.optimal())
                .expect(201);

        // 84 / 64, and 65 / 64 for the best rule, however good the other schedules on the board are.
        assertThat(ratios(SITE, "?jobs=6", id)).containsExactly("1.3125");
        assertThat(ratios(SITE, "?algorithm=rules&jobs=6", id)).containsExactly("1.0156");
        assertThat(ratios(SITE, "?jobs=5", id)).isEmpty();
        assertThat(ratios(SITE, "?algorithm=proportionate", id)).isEmpty();
        assertThat(SITE.visitor().get("/api/v1/hunt?algorithm=search").problem(422))
                .contains("longest-delay", "rules");
    }

    @Test
    void mixedTimesEnterTheBoardsThatTakeThem() {
        TestClient hunter = SITE.student();
        assertThat(hunter.form("/hunt?algorithm=johnson", "a", "1 2 3", "b", "1", "delays", "10 0")
                        .expect(422)
                        .words())
                .contains("one for each of the 2 delays");
        assertThat(hunter.form("/hunt?algorithm=johnson", "a", "1, 2", "b", "1", "delays", "10 0")
                        .location())
                .isEqualTo("/hunt?algorithm=johnson");

        // One order takes 13, and two take 12.
        String id = SITE.upload("job,p1,p2,delay\nJ1,1,1,10\nJ2,2,1,0\n");
        hunter.post("/api/v1/instances/" + id + "/submissions", "J1 J2\nJ2 J1").expect(201);
        assertThat(hunter.get("/hunt?algorithm=johnson&jobs=6").words()).contains("1.0833", "Mixed times, 2 jobs");
        assertThat(hunter.get("/hunt").words()).doesNotContain("Mixed times");
        for (HuntTarget hunted : HuntTarget.ALL) {
            assertThat(hunter.get("/hunt/plot.svg?band=1&algorithm=" + hunted.id())
                            .expect(200)
                            .text())
                    .doesNotContain("NaN");
        }
        hunter.postJson("/api/v1/hunt", Map.of("instance", "general-long-10-s1", "algorithm", "rules"))
                .expect(200);
        assertThat(ratios(SITE, "?algorithm=block&jobs=12", "general-long-10-s1"))
                .hasSize(1);
    }

    /** No true result can sound the alarm, so SPECIAL's is forged, on both sides of √2 × 10 = 14.14213562373095048801688… */
    @Test
    void anEntryAboveAProvenCurveSoundsTheAlarmOnEveryBoard() {
        try (TestSite site = new TestSite().start()) {
            enter(site.student(), "two-orders").expect(200);

            forge(site, "14.14213562373095048801");
            assertThat(ratios(site, "", "two-orders")).containsExactly("1.4142");
            assertThat(site.visitor().get("/hunt").text()).doesNotContain("above a proven ceiling");

            forge(site, "14.14213562373095048802");
            assertThat(ratios(site, "", "two-orders")).containsExactly("1.4142 refutes");
            Page page = browser.open(site);
            page.navigate("/hunt?algorithm=block&jobs=40");
            assertThat(page.textContent("[role=alert]"))
                    .contains("above a proven ceiling", "Two orders beat one", "SPECIAL");
            PageAudit.check(page);
        }
    }

    private static void forge(TestSite site, String makespan) {
        site.stores().database().change(handle -> {
            handle.execute(
                    "UPDATE submission SET makespan = ? WHERE board = 'two-orders' AND solver = 'special'",
                    new BigDecimal(makespan));
            Revision.advance(handle);
        });
    }
}
