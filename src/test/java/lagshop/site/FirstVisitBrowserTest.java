package lagshop.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lagshop.certificate.Verifier;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class FirstVisitBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private static void click(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    private static void sees(Locator locator, String text) {
        PlaywrightAssertions.assertThat(locator).containsText(text);
    }

    @Test
    void aVisitorUploadsSharesSubmitsAndStaysOnTheLeaderboardAfterARestart(@TempDir Path folder) throws IOException {
        Puzzle puzzle = Puzzle.fresh();
        Page first = browser.open(
                site,
                site.visitor(),
                TestBrowser.desktop().setPermissions(List.of("clipboard-read", "clipboard-write")));
        first.navigate("/");
        first.getByLabel("Or a file").setInputFiles(Files.writeString(folder.resolve("week 3.csv"), puzzle.csv()));
        click(first, "Show the schedule");
        sees(first.locator("h1"), "week 3");
        sees(first.locator("#schedule"), "SPECIAL finishes at 84, at most 31.3% above the optimum.");
        sees(first.locator("#schedule svg").first(), "Lower bound 64");
        sees(first.locator("#certificate"), "The paper's bound (7) 62");
        Path certificate = first.waitForDownload(
                        () -> first.getByText("Download the certificate").click())
                .path();
        assertThat(Verifier.verify(Files.readAllBytes(certificate)).faults()).isEmpty();
        click(first, "Copy link");
        String link = (String) first.evaluate("navigator.clipboard.readText()");

        Page second = browser.open(site, site.visitor(), TestBrowser.phone());
        second.navigate(link);
        second.getByLabel("Schedule as text").fill(puzzle.tooEarly());
        click(second, "Check my schedule");
        sees(second.locator(".violations"), "J4 starts on machine 2 at 40, but its delay runs until 41");
        assertThat(second.getByLabel("Schedule as text").inputValue()).isEqualTo(puzzle.tooEarly());
        second.getByLabel("Schedule as text").fill(puzzle.optimal());
        click(second, "Check my schedule");
        second.locator("[name=name]").fill("学生 1");
        second.getByLabel("Password").fill(TestSite.PASSWORD);
        click(second, "Sign in and submit");
        sees(second.getByRole(AriaRole.ALERT), "The name or the password is wrong.");
        second.getByLabel("Password").fill(TestSite.PASSWORD);
        click(second, "Create account and submit");
        sees(second.locator("div.heading"), "holds the record");
        PlaywrightAssertions.assertThat(second.locator(".figures dd")).hasText(new String[] {"64", "64", "100", "1"});

        // An open page would go on asking, and log that nobody answers.
        first.close();
        second.navigate("about:blank");
        site.restart();
        second.navigate(link);
        PlaywrightAssertions.assertThat(second.locator("#leaders tr.own td"))
                .hasText(new String[] {"1", "学生 1", "64", "100.000"});
    }

    @Test
    void generatingAndSubmittingWorkWithoutScripts() {
        Page page = browser.open(site, site.student(), TestBrowser.desktop().setJavaScriptEnabled(false));
        page.navigate("/");
        page.locator("[name=jobs]").fill("3");
        page.getByLabel("Seed").fill("7");
        click(page, "Generate");
        sees(page.locator("h1"), "fixed-3-s7");
        page.getByLabel("Schedule as text").fill("J1 J2 J3");
        click(page, "Submit");

        sees(page.locator("h1"), "Feasible");
        sees(page.locator("div.heading"), "Stored for student");
    }

    @Test
    void whatWasTypedIsStillThereAfterADetourThroughSigningUp() {
        Page page = browser.open(site);
        page.navigate("/i/two-orders");
        page.getByLabel("Schedule as text").fill("J6 J5 J4");
        page.locator(".who a").click();
        page.getByText("Create an account").click();
        page.getByLabel("Name").fill("student-with-a-draft");
        page.getByLabel("Password").fill(TestSite.PASSWORD);
        click(page, "Create account");

        PlaywrightAssertions.assertThat(page.getByLabel("Schedule as text")).hasValue("J6 J5 J4");
    }
}
