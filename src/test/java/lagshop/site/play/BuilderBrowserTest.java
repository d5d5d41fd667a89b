package lagshop.site.play;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.SelectOption;
import java.util.List;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BuilderBrowserTest {
    // As listed, C's path is 9 + 7 + 2 = 18. With C first on machine 1, A's is the longest: 6 + 2 + 6 = 14, the
    // optimum.
    private static final String THREE_JOBS = "job,p1,p2,delay\nA,3,2,2\nB,3,2,0\nC,3,2,7\n";
    private static final String AS_LISTED = "/build#draft=1.2.3-1.2.3";
    private static final String C_FIRST = "{\"order1\":[\"C\",\"A\",\"B\"],\"order2\":[\"A\",\"B\",\"C\"]}";

    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private final String path = "/i/" + SITE.upload(THREE_JOBS);

    private static Locator shown(Page page, String place) {
        return page.locator("[data-show=" + place + "]");
    }

    private static BoundingBox bar(Page page, String label) {
        return page.getByLabel(label).boundingBox();
    }

    private Page asListed(Page page) {
        page.navigate(path + AS_LISTED);
        assertThat(shown(page, "makespan")).hasText("18");
        return page;
    }

    @Test
    void onTheInstancesPageTheFiguresFollowAMouseBeforeItLetsGoAndADragIsOneStepToUndo() {
        Page page = browser.open(SITE);
        page.navigate(path);
        page.getByLabel("Start from").selectOption(new SelectOption().setLabel("The jobs as listed: 18"));
        page.locator(".builder").scrollIntoViewIfNeeded();
        // The record is longest-delay's 14.
        assertThat(shown(page, "distance")).hasText("4 above");
        BoundingBox from = bar(page, "C on machine 1");
        double y = from.y + 10;

        page.mouse().move(from.x + 10, y);
        page.mouse().down();
        page.mouse().move(bar(page, "A on machine 1").x, y, new Mouse.MoveOptions().setSteps(6));
        assertThat(shown(page, "makespan")).hasText("14");
        assertThat(shown(page, "critical")).hasText("A");
        assertThat(shown(page, "distance")).hasText("reached");
        page.mouse().up();

        assertThat(page.locator(".builder [name=text]")).hasValue(C_FIRST);
        page.getByText("Undo").click();
        assertThat(shown(page, "makespan")).hasText("18");
        page.getByText("Redo").click();
        assertThat(shown(page, "makespan")).hasText("14");
    }

    @Test
    void aFingerDragsAJobAlongMachine2() {
        Page page = asListed(browser.open(SITE, SITE.visitor(), TestBrowser.phone()));
        page.getByLabel("A on machine 2").scrollIntoViewIfNeeded();
        BoundingBox from = bar(page, "A on machine 2");
        CDPSession screen = page.context().newCDPSession(page);

        touch(screen, "touchStart", "{x:" + (from.x + 5) + ",y:" + (from.y + 10) + "}");
        for (int step = 1; step <= 4; step++) {
            touch(screen, "touchMove", "{x:" + (from.x + 5 + step * from.width / 2) + ",y:" + (from.y + 10) + "}");
        }
        touch(screen, "touchEnd", "");

        assertThat(page.locator("[name=text]"))
                .hasValue("{\"order1\":[\"A\",\"B\",\"C\"],\"order2\":[\"B\",\"C\",\"A\"]}");
        assertThat(shown(page, "makespan")).hasText("20");
    }

    private static void touch(CDPSession screen, String type, String point) {
        JsonObject event = JsonParser.parseString("{type:" + type + ",touchPoints:[" + point + "]}")
                .getAsJsonObject();
        screen.send("Input.dispatchTouchEvent", event);
    }

    @Test
    void theKeyboardChoosesMovesAndUndoes() {
        Page page = asListed(browser.open(SITE));
        page.getByText("Submit", new Page.GetByTextOptions().setExact(true)).focus();

        for (String key : List.of("Tab", "End", "Shift+ArrowLeft", "Space", "ArrowLeft", "Space", "ArrowDown")) {
            page.keyboard().press(key);
        }

        assertThat(page.locator("[name=text]")).hasValue(C_FIRST);
        assertThat(page.getByLabel("C on machine 2")).isFocused();
        assertThat(shown(page, "selected")).hasText("C, place 3 of 3 on machine 2: 12–14, delay 7. Makespan 14.");
        page.keyboard().press("Control+z");
        assertThat(shown(page, "makespan")).hasText("15");
    }

    @Test
    void theHintExplainsAndTheBestOrderImproves() {
        Page page = asListed(browser.open(SITE));

        page.getByText("Hint").click();
        assertThat(shown(page, "hint")).containsText("C is critical: it leaves machine 1 at 9, its delay is 7");
        assertThat(shown(page, "hint"))
                .containsText("9 + 7 + 2 = 18, the makespan. Its path shortens if it goes earlier on machine 1.");
        PageAudit.check(page);
        page.getByText("Best order for machine 1").click();
        assertThat(page.locator("[name=text]")).hasValue(C_FIRST);
    }

    @Test
    void aDraftSurvivesAReloadAndSigningInTravelsByLinkAndIsJudged() {
        Page page = asListed(browser.open(SITE));
        page.getByText("Best order for machine 1").click();
        page.reload();
        assertThat(page.locator("[name=text]")).hasValue(C_FIRST);

        page.getByText("Share this draft").click();
        Page friend = browser.open(SITE);
        friend.navigate(page.getByLabel("The draft's link").inputValue());
        assertThat(friend.locator("[name=text]")).hasValue(C_FIRST);

        page.navigate("/sign-up?next=" + path);
        page.locator("[name=name]").fill("student-builder");
        page.locator("[name=password]").fill(TestSite.PASSWORD);
        page.keyboard().press("Enter");
        assertThat(page.locator(".builder [name=text]")).hasValue(C_FIRST);
        page.locator(".builder .primary").click();
        page.waitForURL("**/s/*");

        asListed(page)
                .getByLabel("Start from")
                .selectOption(page.locator("option:has-text('Your submission')").getAttribute("value"));
        assertThat(page.locator("[name=text]")).hasValue(C_FIRST);
        Assertions.assertThat(SITE.visitor()
                        .get("/api/v1/instances/" + path.substring(3) + "/leaderboard")
                        .text())
                .contains("student-builder");
    }

    @Test
    void aBrokenLinkSaysSoAndKeepsTheDraft() {
        Page page = asListed(browser.open(SITE));

        page.navigate(path + "/build#draft=1.1.3-1.2");

        assertThat(shown(page, "notice")).containsText("does not fit");
        assertThat(shown(page, "makespan")).hasText("18");
    }
}
