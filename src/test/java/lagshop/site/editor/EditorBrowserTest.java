package lagshop.site.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    private static void paste(Page page, String cell, String text) {
        page.getByLabel(cell).evaluate("""
                (cell, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
                }""", text);
    }

    private static void awaitText(Page page, String text) {
        page.getByText(text).waitFor();
    }

    private static String savedJobs(Page page) {
        page.getByText("Save as a new instance").click();
        page.waitForURL(Pattern.compile("/i/[^/]+$"));
        return jobs(page.url().replaceFirst(".*/", ""));
    }

    private static String jobs(String id) {
        return SITE.stores()
                .instances()
                .jobs(SITE.stores().instances().linked(id))
                .named("")
                .toString();
    }

    @Test
    void cellsFromASpreadsheetGrowTheGridAndFixedTimesFillItsColumns() {
        Page page = browser.open(SITE);
        page.navigate("/new");

        paste(page, "Name, row 1", "1\t2\t0\r\n3\t1\t0\r\n1\t1\t4\r\n2\t2\t4\r\n1\t5\t1,5\r\n");
        awaitText(page, "5 jobs. Short gives");
        page.getByLabel("All on machine 1").fill("2");
        page.getByLabel("All on machine 2").fill("1");
        page.getByLabel("Remove row 2").click();
        awaitText(page, "4 jobs. SPECIAL gives");
        page.getByText("Add a job").click();
        awaitText(page, "Row 5, Delay is empty");
        page.keyboard().type("9");
        awaitText(page, "5 jobs. SPECIAL gives");

        PageAudit.check(page);
        assertThat(savedJobs(page)).isEqualTo("[J1(2 1 0) J2(2 1 4) J3(2 1 4) J4(2 1 1.5) J5(2 1 9)]");
    }

    @Test
    void aTableWithAHeaderReplacesTheJobsAndTheOldLinkKeepsItsOwn() {
        String before = jobs("five-jobs");
        Page page = browser.open(SITE);
        page.navigate("/i/five-jobs/edit");

        paste(page, "Delay, row 3", "delay\tjob\tp2\tp1\n7\t<b>\t2\t1\n0\tB\t4\t3\n");
        awaitText(page, "2 jobs. Short gives");

        assertThat(savedJobs(page)).isEqualTo("[<b>(1 2 7) B(3 4 0)]");
        assertThat(jobs("five-jobs")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1        | Row 1, Delay is "-1"; expected a number of 0 or more
            1e999     | Row 1, Delay is "1e999"
            1,500     | Write 1500 or 1.500
            0.1234567 | past the limit of 6 decimals
            """)
    void aBadCellIsNamedAndNothingTypedIsLost(String delay, String reason) {
        TestResponse page = SITE.visitor()
                .form("/new", "title", "Mine", "job", "Door", "p1", "1", "p2", "2", "delay", delay)
                .expect(422);

        assertThat(page.words()).contains(reason);
        assertThat(page.text()).contains("value=\"Mine\"", "value=\"Door\"", "value=\"" + delay + "\"");
    }

    @Test
    void theLargestGridCanBeSaved() {
        List<String> fields = IntStream.range(0, JobGrid.MAX_ROWS)
                .boxed()
                .flatMap(row -> Stream.of("job", "", "p1", "1", "p2", "2", "delay", "" + row))
                .toList();

        String path = SITE.visitor().form("/new", fields.toArray(String[]::new)).location();

        assertThat(SITE.stores().instances().linked(path.substring(3)).jobCount())
                .isEqualTo(JobGrid.MAX_ROWS);
    }

    @Test
    void theGeneratorPreviewsWhatItsAddressSaysAndSavesTheSame() {
        Page page = browser.open(SITE);
        page.navigate("/generate");

        page.getByLabel("Jobs", new Page.GetByLabelOptions().setExact(true)).fill("7");
        page.getByLabel("Time b").fill("3");
        page.getByLabel("Seed").fill("42");
        page.waitForURL("**/generate?family=fixed&jobs=7&seed=42&a=&b=3&machines=");
        String preview = page.textContent("#generated .canvas");
        page.reload();
        assertThat(page.textContent("#generated .canvas")).isEqualTo(preview);
        PageAudit.check(page);
        page.getByText("Save and open").click();
        page.waitForURL("**/i/*");

        assertThat(jobs(page.url().replaceFirst(".*/", "")))
                .isEqualTo(Recipe.of(Family.FIXED, 7, 42)
                        .withTimes(10, 3)
                        .generate()
                        .named("")
                        .toString());
        assertThat(SITE.visitor()
                        .get("/generate?family=fixed&jobs=0")
                        .expect(422)
                        .words())
                .contains("The number of jobs");
    }
}
