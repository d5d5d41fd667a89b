package lagshop.site.play;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import lagshop.format.ReadOptions;
import lagshop.judge.Verdict;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Orders;
import lagshop.model.Times;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Judged;
import lagshop.testing.TestBrowser;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The browser moves what the server drew. These tests keep its sums and its geometry equal to the server's. */
class BuilderAgreementBrowserTest {
    /** Shows a draft, and lists every place where the chart then differs from the server's chart of the same orders. */
    private static final String DIFFERENCES = """
            (html) => {
              const parts = (root) => [...root.querySelectorAll('.canvas > :not(g), .axis > *, .track > :not(g), .track tspan')]
                .concat([...root.querySelectorAll('.job')].sort((a, b) => a.dataset.job - b.dataset.job)
                  .flatMap((job) => [job, ...job.querySelectorAll(':not(title)')]));
              const server = parts(new DOMParser().parseFromString(html, 'text/html'));
              const moved = parts(document);
              if (server.length !== moved.length || moved.length < 10) return [`${moved.length} parts, not ${server.length}`];
              const alike = (a, b) => a === b || Math.abs(parseFloat(a) - parseFloat(b)) < 0.011;
              return server.flatMap((part, index) => {
                const same = [...part.attributes].every(({ name, value }) => alike(value, moved[index].getAttribute(name)))
                  && (part.tagName === 'g' || part.textContent === moved[index].textContent);
                return same ? [] : [`${moved[index].outerHTML} is not ${part.outerHTML}`];
              });
            }""";

    @RegisterExtension
    static final TestSite SITE = new TestSite();

    @RegisterExtension
    final TestBrowser browser = new TestBrowser();

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "4, 3, 0", "9, 50, 2", "30, 9000000, 6", "40, 8000000000000, 0", "200, 100, 0"})
    void onRandomOrdersTheMakespanIsTheJudgesAndTheChartIsTheServers(int size, long limit, int decimals) {
        Random random = new Random(size);
        StringBuilder file = new StringBuilder("job,p1,p2,delay\n");
        for (int job = 0; job < size; job++) {
            file.append(List.of("J", "作業", "a long name ").get(job % 3)).append(job);
            random.longs(3, 0, limit)
                    .forEach(ticks -> file.append(',')
                            .append(BigDecimal.valueOf(ticks, decimals).toPlainString()));
            file.append('\n');
        }
        StoredInstance stored = SITE.stores().instances().linked(SITE.upload(file.toString()));
        Instance instance = SITE.stores().instances().jobs(stored);
        Builder builder = new Builder(
                instance,
                List.of(),
                new Builder.Target("", BigDecimal.ZERO),
                stored.lowerBound(),
                "",
                "",
                "",
                false,
                Builder.Aids.ALL);
        Page page = browser.open(SITE);
        page.navigate(stored.path() + "/build");

        for (int round = 0; round < 8; round++) {
            Orders orders = Orders.of(shuffled(size, random), shuffled(size, random));
            page.evaluate(
                    "draft => { history.replaceState(null, '', draft); dispatchEvent(new Event('hashchange')); }",
                    PlayRoutes.draft(orders));

            Verdict verdict = Judged.read(
                            page.locator("[name=text]").inputValue().getBytes(StandardCharsets.UTF_8),
                            instance,
                            ReadOptions.site())
                    .value()
                    .verdict();
            assertThat(verdict.makespan()).isEqualTo(orders.schedule(instance).makespan());
            assertThat(page.textContent("[data-show=makespan]")).isEqualTo(Times.text(verdict.requireMakespan()));
            double axisEnd = Double.parseDouble(page.getAttribute(".canvas", "data-axis-end"));
            assertThat((List<?>) page.evaluate(DIFFERENCES, builder.chart(orders, axisEnd)))
                    .isEmpty();
        }
    }

    private static int[] shuffled(int size, Random random) {
        return Ordering.rising(size, job -> random.nextInt());
    }
}
