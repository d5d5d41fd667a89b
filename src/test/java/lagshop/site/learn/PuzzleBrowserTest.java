package lagshop.site.learn;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import lagshop.bound.Bounds;
import lagshop.bound.WindowBound;
import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.solve.Algorithm;
import lagshop.solve.Shifts;
import lagshop.solve.Special;
import lagshop.testing.BruteForce;
import lagshop.testing.PageAudit;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PuzzleBrowserTest {
    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @ParameterizedTest
    @EnumSource(value = Puzzle.class, names = "SPECIAL", mode = EnumSource.Mode.EXCLUDE)
    void theGoalIsTheOptimumAndTheStartFallsShortOfIt(Puzzle puzzle) {
        assertThat(BruteForce.optimum(puzzle.instance)).isEqualTo(puzzle.goal);
        assertThat(puzzle.builder().starts().get(0).orders().makespan(puzzle.instance))
                .isGreaterThan(puzzle.goal);
        assertThat(puzzle.task).contains(Integer.toString(puzzle.goal));
    }

    @Test
    void theStoriesNumbersAreTrue() {
        Instance twoOrders = Puzzle.TWO_ORDERS.instance;
        assertThat(Algorithm.JOHNSON.solve(twoOrders).makespan(twoOrders)).isEqualTo(11);
        assertThat(Bounds.of(twoOrders).ticks()).isEqualTo(9);

        assertThat(new WindowBound(1, 5).evaluate(Puzzle.LOWER_BOUNDS.instance)).isEqualTo(Fraction.of(150, 5));

        Shifts shifts = Special.shifts(Puzzle.SPECIAL.instance);
        assertThat(shifts.orders(5))
                .isEqualTo(Puzzle.SPECIAL.builder().starts().get(0).orders());
        assertThat(shifts.makespan(shifts.best()))
                .isEqualTo(Puzzle.SPECIAL.goal)
                .isLessThan(shifts.makespan(1));

        Certificate certificate = Certificate.of(Puzzle.GUARANTEE.instance, Algorithm.SPECIAL);
        assertThat(certificate.makespan()).isEqualTo("84");
        assertThat(certificate.guarantee()).isEqualTo(Fraction.of(7, 5));

        Instance other = Puzzle.OTHER_ORDER.instance;
        Orders start = Puzzle.OTHER_ORDER.builder().starts().get(0).orders();
        assertThat(start.first()).containsExactly(0, 1, 2, 3, 4);
        assertThat(BruteForce.leastOverOrders(5, first -> BruteForce.makespan(other, first, start.second())))
                .isEqualTo(30);
        assertThat(Algorithm.LONGEST_DELAY.solve(other).makespan(other)).isEqualTo(22);
    }

    @Test
    void theJudgeDecidesWhetherAPuzzleIsSolvedAndThePathGoesOn() {
        Page page = browser.open(SITE);
        page.navigate("/learn");

        page.locator("button:text('Check')").click();
        page.getByText("The judge finds a makespan of 18, and the goal is 14.").waitFor();
        page.waitForLoadState();
        PageAudit.check(page);
        page.getByLabel("C on machine 1").click();
        page.locator("[data-action=earlier]").dblclick();
        page.locator("button:text('Check')").click();
        page.getByText("Next: Two orders beat one").click();

        page.waitForURL("**/learn/2");
        assertThat(page.textContent("[data-show=makespan]")).isEqualTo("11");
    }

    @Test
    void anAnswerWithoutEveryJobSolvesNothing() {
        assertThat(SITE.visitor()
                        .form("/learn/1", "text", "{\"order1\": [\"A\", \"B\"], \"order2\": [\"A\", \"B\"]}")
                        .words())
                .contains("C is missing")
                .doesNotContain("Solved");
        SITE.visitor().get("/learn/8").expect(404);
    }
}
