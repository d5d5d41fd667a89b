package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.judge.Judge;
import lagshop.model.Answer;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.model.Schedule;
import lagshop.model.Times;
import lagshop.solve.Algorithm;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "Total",
            "sum",
            "Mean",
            "#1",
            "# a",
            "#",
            "%x",
            "//",
            "```",
            "=1+1",
            "+1",
            "-1",
            "@a",
            "'=x",
            "'",
            "007",
            "7",
            "1.0",
            "1e3",
            "1,5",
            "0",
            "1",
            "2",
            "a",
            "A",
            "b",
            "job",
            "p1",
            "p2",
            "delay",
            "start1",
            "M1",
            "Machine 2",
            "---",
            "min",
            "Makespan",
            "a,b",
            "a;b",
            "a|b",
            "a\tb",
            "a\nb",
            "a\r\nb",
            "\"",
            "say \"hi\", ok",
            "[1]",
            "{",
            "a = 1",
            "b: 2",
            "sep=;",
            "<b>&amp;",
            "_x0041_",
            "a\033[2Jb",
            "Tür",
            "Tu\u0308r",
            "门",
            "דלת",
            "🚪");

    @Provide
    Arbitrary<Instance> instances() {
        Arbitrary<String> names = Arbitraries.oneOf(
                Arbitraries.of(AWKWARD),
                Arbitraries.strings()
                        .withChars(" ,;|\"'#=-.:[]1aBé")
                        .ofMinLength(1)
                        .ofMaxLength(6)
                        .filter(name -> name.equals(name.strip())));
        return Arbitraries.integers().between(0, 6).flatMap(decimals -> {
            Arbitrary<BigDecimal> times = Arbitraries.oneOf(
                            Arbitraries.longs().between(0, 4),
                            Arbitraries.longs().between(0, 9999),
                            Arbitraries.longs().between(0, 40_000_000_000_000L))
                    .map(ticks -> BigDecimal.valueOf(ticks, decimals));
            return Combinators.combine(names, times, times, times)
                    .as(Job::new)
                    .list()
                    .uniqueElements(Job::job)
                    .ofMinSize(1)
                    .ofMaxSize(6)
                    .map(jobs -> Instance.of("Week <3> =é", jobs));
        });
    }

    private static byte[] export(Instance instance, ExportFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InstanceWriter.write(instance, format, out);
        return out.toByteArray();
    }

    @Property(tries = 600, edgeCases = EdgeCasesMode.NONE)
    void anInstanceReadsBackTheSame(@ForAll("instances") Instance instance, @ForAll ExportFormat format)
            throws IOException {
        List<Job> numbered = IntStream.range(0, instance.size())
                .mapToObj(index -> {
                    Job job = instance.job(index);
                    return new Job(Integer.toString(index + 1), job.p1(), job.p2(), job.delay());
                })
                .toList();
        Instance expected = switch (format) {
            case JSON, XLSX -> instance;
            case CSV -> instance.named("");
            case TXT, DZN -> Instance.of("", numbered);
        };
        assertThat(Samples.read(export(instance, format)).value()).containsExactly(expected);
    }

    @Property(tries = 400, edgeCases = EdgeCasesMode.NONE)
    void aScheduleReadsBackTheSame(@ForAll("instances") Instance instance, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        BigDecimal[][] starts = new BigDecimal[2][instance.size()];
        for (BigDecimal[] machine : starts) {
            Arrays.setAll(
                    machine,
                    job -> Times.plain(new BigDecimal(
                                    new BigInteger(random.nextBoolean() ? 2 : 66, random),
                                    random.nextInt(2) * random.nextInt(21)))
                            .min(new BigDecimal("99999999999999999999")));
        }
        Function<BigDecimal[], List<Answer.Start>> given = times -> IntStream.range(0, instance.size())
                .mapToObj(job -> new Answer.Start(instance.jobName(job), times[job]))
                .toList();
        ExportFormat format =
                List.of(ExportFormat.CSV, ExportFormat.JSON, ExportFormat.XLSX).get(random.nextInt(3));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ScheduleWriter.write(Schedule.of(instance, starts[0], starts[1]), format, out);
        assertThat(ScheduleReader.read(out.toByteArray(), instance, ReadOptions.site())
                        .value())
                .isEqualTo(new Answer.StartTimes(given.apply(starts[0]), given.apply(starts[1])));
    }

    @Property(tries = 300, edgeCases = EdgeCasesMode.NONE)
    void ordersInJsonOrQuotedLinesNameTheJobsAsTheyAre(@ForAll("instances") Instance instance, @ForAll boolean json)
            throws IOException {
        List<String> first = instance.jobs().stream().map(Job::job).toList();
        List<String> second = new ArrayList<>(first);
        Collections.rotate(second, 1);
        boolean oneLineEach = first.stream().noneMatch(name -> name.contains("\n"));
        byte[] bytes = json || !oneLineEach
                ? new ObjectMapper().writeValueAsBytes(Map.of("order1", first, "order2", second))
                : SheetWriter.csv(List.of(first, second));
        assertThat(ScheduleReader.read(bytes, instance, ReadOptions.site()).value())
                .isEqualTo(new Answer.JobOrders(first, second));
    }

    @Example
    void aJobNamedTotalThatHoldsTheSumsAndFifteenDigitTimesSurvive() throws IOException {
        BigDecimal time = new BigDecimal("123456789.012345");
        Instance instance = Instance.of(
                "",
                List.of(
                        new Job("A", time, BigDecimal.ONE, BigDecimal.TEN),
                        new Job("Total", time, BigDecimal.ONE, BigDecimal.TEN)));
        for (ExportFormat format : List.of(ExportFormat.CSV, ExportFormat.JSON, ExportFormat.XLSX)) {
            assertThat(Samples.read(export(instance, format)).value()).containsExactly(instance);
        }
    }

    @Example
    void plainNumbersAndMiniZincDataAreWhatASmallProgramExpects() throws IOException {
        Instance instance = Samples.instance("job,p1,p2,delay\nA,4,2.5,9\nB,3,6,0\n");
        assertThat(new String(export(instance, ExportFormat.TXT), UTF_8)).isEqualTo("2\n4 2.5 9\n3 6 0\n");
        assertThat(new String(export(instance, ExportFormat.DZN), UTF_8))
                .endsWith("n = 2;\nscale = 10;\np1 = [40, 30];\np2 = [25, 60];\ndelay = [90, 0];\n");
    }

    @Example
    void aCertificateIsAnInstanceAndASchedule() {
        Instance instance = Samples.instance("{\"name\": \"Week\", \"jobs\": [[\"A\", 4, 2.5, 9], [\"B\", 3, 6, 0]]}");
        Certificate certificate = Certificate.of(instance, Algorithm.JOHNSON);
        byte[] file = CertificateFile.write(certificate);
        assertThat(Samples.read(file)).isEqualTo(new Reading<>(List.of(instance), List.of()));
        Reading<Answer> answer = ScheduleReader.read(file, instance, ReadOptions.site());
        assertThat(answer.notes()).isEmpty();
        assertThat(Judge.check(instance, answer.value()).makespan()).isEqualTo(certificate.makespan());
    }
}
