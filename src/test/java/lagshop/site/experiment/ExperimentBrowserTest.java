package lagshop.site.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lagshop.certificate.Certificate;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.solve.Algorithm;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("store")
class ExperimentBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite().withWorker();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @Test
    void anExperimentGivesAPlotUnderTheGuaranteeACsvAndALink() throws IOException {
        Page page = browser.open(SITE);
        page.navigate("/experiments");

        page.getByLabel("Sizes").fill("12, 6");
        page.getByLabel("Seeds").fill("3");
        page.getByLabel("Plot against").selectOption("q");
        page.locator("button:text('Run')").click();
        page.locator(".plot").waitFor();

        assertThat(page.locator(".chart-legend li").allTextContents())
                .containsExactly(
                        "the paper's guarantee ρ(q)",
                        "SPECIAL's exact worst case σ",
                        "SPECIAL",
                        "Short",
                        "Johnson",
                        "Longest delay",
                        "Block");
        PageAudit.check(page);
        List<String> rows = Files.readAllLines(
                page.waitForDownload(() -> page.getByText("Save CSV").click()).path());
        // Two sizes, eleven values of q, three seeds and five algorithms.
        assertThat(rows).hasSize(1 + 2 * 11 * 3 * 5);
        Certificate one =
                Certificate.of(Recipe.of(Family.FIXED, 12, 2).withTimes(100, 40).generate(), Algorithm.SPECIAL);
        assertThat(rows)
                .contains("fixed,special,12,2,0.6," + one.makespan() + "," + one.lowerBound() + ","
                        + one.ratio().roundedUp(4) + ",1.4");
        assertThat(SITE.visitor()
                        .get(page.url().substring(SITE.url("").length()))
                        .words())
                .contains("the worst of 3 seeds at n = 6, 12");
    }

    @Test
    void theWorkWaitsInTheQueueBehindAProgressBarAndOutlivesARestart() {
        try (TestSite idle = new TestSite().start()) {
            String link = idle.visitor()
                    .form("/experiments", "family", "unit", "sizes", "5 20 100", "seeds", "4")
                    .location();
            assertThat(idle.visitor().get(link).text()).contains("<progress", "Waiting for its turn");
            idle.visitor().get(link.replace("?", "/trials.csv?")).expect(404);

            idle.withWorker().restart();
            Page page = browser.open(idle);
            page.navigate(link);
            page.locator(".plot").waitFor();

            assertThat(page.textContent(".chart-legend")).contains("ρ = 1.5", "Proportionate");
            assertThat(page.locator("tbody th").allTextContents()).containsExactly("5", "20", "100");
            page.close();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed        | 10000         | 100 | q | past the limit of 2,000,000
            fixed        | 1 2           | 100 | q | 2,200 instances
            fixed        | 1 2 3 4 5 6 7 | 1   | n | expected at most 6
            fixed        | 10 ten        | 1   | n | A size is "ten"
            general-long | 10            | 1   | q | no times a and b
            """)
    void workPastALimitIsRefusedAndTheFormKept(
            String family, String sizes, String seeds, String against, String reason) {
        TestResponse page = SITE.visitor()
                .form("/experiments", "family", family, "sizes", sizes, "seeds", seeds, "against", against)
                .expect(422);

        assertThat(page.words()).contains(reason);
        assertThat(page.text()).contains("value=\"" + sizes + "\"");
    }

    @Test
    void aResultFromBeforeAnAlgorithmOpensAndCanBeCompleted() {
        Design design = new Design(Family.UNIT, List.of(7), 1, false);
        List<Trial> old = Trial.all(design, design.recipes().get(0)).stream()
                .filter(trial -> trial.algorithm() != Algorithm.BLOCK)
                .toList();
        SITE.stores().database().change(handle -> ExperimentStore.put(handle, design, old));
        String page = "/experiments?" + design.query();
        assertThat(SITE.visitor().get(page).expect(200).words())
                .contains("Johnson, mean", "Press Run to add them")
                .doesNotContain("Block, mean");

        SITE.visitor()
                .form("/experiments", "family", "unit", "sizes", "7", "seeds", "1")
                .expect(303);

        TestSite.await("the new run", () -> SITE.visitor().get(page).words().contains("Block, mean"));
    }
}
