package lagshop.site.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lagshop.solve.Special;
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

        assertThat(seeds.stream().map(entry -> HuntBoard.bandOf(entry.q()))).containsOnly(1, 2, 3, 4, 5);
        assertThat(seeds).allMatch(entry -> entry.ratio().compareTo(Special.guarantee(entry.q())) <= 0);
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
}
