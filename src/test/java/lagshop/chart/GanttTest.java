package lagshop.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import lagshop.bound.PriceBound;
import lagshop.bound.WindowBound;
import lagshop.certificate.Certificate;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.judge.Judge;
import lagshop.judge.Verdict;
import lagshop.model.Answer;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.solve.Algorithm;
import lagshop.testing.Instances;
import org.junit.jupiter.api.Test;

class GanttTest {
    // Job 1 runs 0–2, is delayed until 3 and runs 6–7. Job 2 runs 2–4, is delayed until 7 and runs 7–10.
    private static final Instance TWO_JOBS = Instance.of(new long[] {2, 2}, new long[] {1, 3}, new long[] {1, 3});
    private static final Schedule IN_ORDER = Orders.same(new int[] {0, 1}).schedule(TWO_JOBS);
    private static final Instance PAPER_GAP = Instance.of(
            new long[] {10, 10, 10, 10, 10, 10}, new long[] {4, 4, 4, 4, 4, 4}, new long[] {4, 19, 8, 20, 0, 19});

    @Test
    void operationsDelaysAndWaitsLieAtTheirTimes() {
        ChartDocument chart =
                ChartDocument.of(Gantt.of(Track.of("Mine", IN_ORDER)).lowerBound(BigDecimal.valueOf(8)));

        assertThat(chart.values("rect", "op", "x")).containsExactly("0%", "60%", "20%", "70%");
        assertThat(chart.values("rect", "op", "width")).containsExactly("20%", "10%", "20%", "30%");
        assertThat(chart.values("line", "delay", "x2")).containsExactly("30%", "70%");
        assertThat(chart.values("line", "wait", "x2")).containsExactly("60%");
        assertThat(chart.values("g", "critical", "data-job")).containsExactly("1");
        assertThat(chart.values("line", "makespan", "x1")).containsExactly("100%");
        assertThat(chart.values("line", "bound", "x1")).containsOnly("80%");
        assertThat(chart.text()).contains("1: machine 1 0–2, delay 1, waits 3 more, machine 2 6–7", "makespan 10");
    }

    @Test
    void theCertificateLiesOnTheChartsOwnAxis() {
        // 64 and 84 of the ceiling 1.4 × 64 = 89.6.
        Certificate certificate = Certificate.of(PAPER_GAP, Algorithm.SPECIAL);
        ChartDocument chart = ChartDocument.of(Gantt.of(certificate).witness(new WindowBound(1, 3)));

        assertThat(chart.values("rect", "optimum", "x")).containsExactly("71.43%");
        assertThat(chart.values("line", "makespan", "x1")).containsOnly("93.75%");
        assertThat(chart.text()).contains("Lower bound 64", "Optimum 64 to 84", "Ceiling 89.6");
        assertThat(chart.values("g", "dim", "data-job")).containsExactlyInAnyOrder("0", "2", "4");
        assertThat(ChartDocument.of(Plot.ofGuarantee(certificate).orElseThrow()).text())
                .contains("ρ(3/5) = 1.4", "certified 1.3125");
    }

    @Test
    void aFarCeilingIsBrokenOffAndTheRecordNarrowsTheOptimum() {
        // Johnson takes 65 under a ceiling of 2 × 64, and the axis ends at 1.07 × 65.
        Certificate certificate = Certificate.of(PAPER_GAP, Algorithm.JOHNSON);
        ChartDocument open = ChartDocument.of(Gantt.of(certificate).bestKnown(new BigDecimal("64.5")));

        assertThat(open.values("line", "makespan", "x1")).containsOnly("93.46%");
        assertThat(open.values("path", "ceiling", "d")).hasSize(1);
        assertThat(open.text()).contains("Optimum 64 to 64.5", "Ceiling 128");
        assertThat(ChartDocument.of(Gantt.of(certificate).bestKnown(BigDecimal.valueOf(64)))
                        .text())
                .contains("Optimum 64", "the best-known schedule meets the bound")
                .doesNotContain("somewhere");
        assertThat(ChartDocument.of(Gantt.of(Certificate.of(PAPER_GAP, Algorithm.SPECIAL)))
                        .values("path", "ceiling", "d"))
                .isEmpty();
    }

    @Test
    void pricesFallFromTheStartOfMachineOneAndRiseToTheEndOfMachineTwo() {
        // To end by 7, J1 must buy the dearest tick of both machines, for 4. The others pay 3 each, and all is worth 6.
        Instance instance = Instances.of("1 1 5", "1 1 4", "1 1 4");
        PriceBound bound = PriceBound.of(instance, 7, new long[] {2, 1, 0}, new long[] {2, 1, 0});
        ChartDocument chart = ChartDocument.of(new PriceChart(instance, bound, 0));

        assertThat(chart.values("path", "curve", "d"))
                .containsExactly("M0 100V0H14.29V50H28.57V100H42.86V100", "M100 100V0H85.71V50H71.43V100H57.14V100");
        assertThat(chart.values("rect", "bought", "x")).containsExactly("0%", "85.71%");
    }

    @Test
    void eachViolationIsMarkedWhereItHappensEvenInAPartialSchedule() {
        // The axis runs from −2 to 8. Job 1 starts at −2 and job 2 overlaps it from −1; job 2 is not on machine 2.
        Verdict verdict = Judge.check(
                TWO_JOBS,
                new Answer.StartTimes(
                        List.of(start("1", "-2"), start("2", "-1")), List.of(start("1", "7.00000000000000000001"))));
        ChartDocument chart = ChartDocument.of(Gantt.of(Track.of("Mine", verdict)));

        assertThat(chart.values("rect", "breach", "x")).containsExactlyInAnyOrder("0%", "10%", "10%");
        assertThat(chart.all("line", "makespan")).isEmpty();
        assertThat(chart.text()).contains("4 violations", "not on machine 2", "7.00000000000000000001");
    }

    private static Answer.Start start(String job, String time) {
        return new Answer.Start(job, new BigDecimal(time));
    }

    @Test
    void hostileNamesStayTextAndPagesGetNoStyle() {
        String name = "<script>\"&\u0001\uFFFF\uD800😀";
        Instance instance = Instance.of("", List.of(new Job(name, BigDecimal.ONE, BigDecimal.ONE, BigDecimal.TEN)));
        Gantt gantt = Gantt.of(Track.of(name, Algorithm.SPECIAL.solve(instance).schedule(instance)));

        assertThat(ChartDocument.of(gantt).text()).contains("<script>\"&😀: machine 1");
        assertThat(gantt.inline()).doesNotContain("<script", "<style", "style=");
        assertThat(gantt.file()).contains("prefers-color-scheme: dark").doesNotContain("var(");
    }

    @Test
    void zeroLengthOperationsAndAZeroMakespanAreStillDrawn() {
        Instance zeros = Instance.of(new long[2], new long[2], new long[2]);
        ChartDocument chart = ChartDocument.of(Gantt.of(Certificate.of(zeros, Algorithm.SPECIAL)));

        assertThat(chart.values("rect", "op", "width")).hasSize(4).containsOnly("0.01%");
        assertThat(chart.text()).contains("makespan 0");
    }

    @Test
    void aHundredThousandJobsStayUnder300KilobytesAndAZoomBringsBackTheDetail() {
        Instance instance = Recipe.of(Family.GENERAL_LONG, 100_000, 1).generate();
        Certificate certificate = Certificate.of(instance, Algorithm.SHORT);
        Track other = Track.of("Johnson", Algorithm.JOHNSON.solve(instance).schedule(instance));
        Gantt both = Gantt.of(Track.of("Short", certificate.schedule()), other)
                .witness(certificate.bounds().best().witness());

        assertThat(both.file().getBytes(StandardCharsets.UTF_8).length).isLessThan(300_000);
        assertThat(ChartDocument.of(both).all("rect", "run")).isNotEmpty();
        ChartDocument zoomed = ChartDocument.of(Gantt.of(other).between(1000, 2000));
        assertThat(zoomed.all("rect", "run")).isEmpty();
        assertThat(zoomed.all("rect", "op")).hasSizeBetween(11, 250);
    }

    @Test
    void thePreviewShowsTheJobsInTheirColours() throws IOException {
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(Gantt.of(Track.of("", IN_ORDER)).png()));

        assertThat(image.getRGB(100, 100) & 0xFFFFFF).isEqualTo(Styles.colour("--hue-0"));
        assertThat(image.getRGB(1100, 500) & 0xFFFFFF).isEqualTo(Styles.colour("--hue-1"));
    }
}
