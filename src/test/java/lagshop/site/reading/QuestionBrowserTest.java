package lagshop.site.reading;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class QuestionBrowserTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @TempDir
    Path folder;

    private static void click(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    private void upload(Page page, String text) throws IOException {
        page.navigate("/");
        page.getByLabel("Or a file").setInputFiles(Files.writeString(folder.resolve("jobs.csv"), text));
        click(page, "Show the schedule");
    }

    private static String firstJob(Page page) {
        String id = page.url().replaceFirst(".*/i/([\\w-]+).*", "$1");
        return site.visitor()
                .get("/api/v1/instances/" + id)
                .json()
                .at("/jobs/0")
                .toString();
    }

    @Test
    void columnsAreChosenAndASecondQuestionKeepsThemWithoutScripts() throws IOException {
        Page page = browser.open(site, site.visitor(), TestBrowser.desktop().setJavaScriptEnabled(false));
        upload(
                page,
                "Teil;Lackieren;Sägen;Trocknen;Termin\nTür;6;2;1.250;90\nDeckel;3;7;0;40\nGehäuse;5;5;12;70\nRahmen;1;9;4;70\n");
        page.getByLabel("\"Teil\"").selectOption("job");
        page.getByLabel("\"Trocknen\"").selectOption("delay");
        page.getByLabel("\"Termin\"").selectOption("skip");
        page.getByLabel("\"Lackieren\"").selectOption("p2");
        page.getByLabel("\"Sägen\"").selectOption("p1");
        click(page, "Read it this way");
        page.getByLabel("the point: it is 1.25").check();
        click(page, "Read it this way");

        assertThat(page.getByRole(AriaRole.STATUS).first()).containsText("Not used: \"Termin\"");
        Assertions.assertThat(firstJob(page)).isEqualTo("{\"job\":\"Tür\",\"p1\":2,\"p2\":6,\"delay\":1.25}");
    }

    @Test
    void thePairOfMachinesIsChosenInTheUploadForm() throws IOException {
        Page page = browser.open(site, site.visitor(), TestBrowser.desktop().setJavaScriptEnabled(false));
        page.navigate("/");
        page.getByText("Options for reading").click();
        page.locator(".reading-options [name=machines]").fill("2,4");
        page.getByLabel("Or a file")
                .setInputFiles(Files.writeString(folder.resolve("shop.txt"), "1 4\n0 1 1 2 2 4 3 8\n"));
        click(page, "Show the schedule");

        Assertions.assertThat(firstJob(page)).isEqualTo("{\"job\":\"1\",\"p1\":2,\"p2\":8,\"delay\":4}");
    }

    @Test
    void aSquareTableIsTurnedOnAPhone() throws IOException {
        Page page = browser.open(site, site.visitor(), TestBrowser.phone());
        upload(page, "4 2 9\n3 6 0\n5 7 2\n");
        Assertions.assertThat(new AxeBuilder(page).analyze().getViolations()).isEmpty();
        Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        assertThat(page.getByLabel("The file turned").locator("tr").first().locator("td"))
                .hasText(new String[] {"4", "3", "5"});
        click(page, "Read each column as a job");

        Assertions.assertThat(firstJob(page)).isEqualTo("{\"job\":\"1\",\"p1\":4,\"p2\":3,\"delay\":5}");
    }

    @Test
    void listsWithoutAGuessAreChosenAndTheStoredVerdictSaysHowTheyWereRead() {
        String id = site.upload("job,p1,p2,delay\nA,4,2,9\nB,3,6,0\n");
        Page page = browser.open(site, site.student(), TestBrowser.desktop());
        page.navigate("/i/" + id);
        page.getByLabel("Schedule as text").fill("Before: 0 1\nAfter: 1 0\n");
        page.locator("form:has(textarea)[action$='/submit'] button.primary")
                .last()
                .click();
        assertThat(page.locator("h1")).hasText("How should this be read?");
        assertThat(page.locator("input[name=lists]:checked")).hasCount(0);
        PageAudit.check(page);
        page.getByLabel("judge the last").check();
        click(page, "Read it this way");
        assertThat(page.locator("main")).containsText("Stored for");
        page.reload();

        assertThat(page.locator("main")).containsText("Read as one order for both machines, jobs counted from 0.");
        PageAudit.check(page);
    }

    @Test
    void aScheduleThatWasOnlyToBeCheckedIsStillOnlyCheckedAfterAQuestion() {
        String id = site.upload("job,p1,p2,delay\nA,4,2,9\nB,3,6,0\n");
        Page page = browser.open(site, site.student(), TestBrowser.desktop().setJavaScriptEnabled(false));
        page.navigate("/i/" + id);
        page.getByLabel("Schedule as text").fill("Teil;Säge;Lack\nA;0;13\nB;4;7\n");
        click(page, "Check only");
        click(page, "Read it this way");

        assertThat(page.locator("h1")).containsText("Feasible");
        assertThat(page.locator("main")).not().containsText("Stored for");
    }
}
