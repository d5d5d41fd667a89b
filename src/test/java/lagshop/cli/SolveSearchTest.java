package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code solve --algorithm search} and {@code solve --single-machine}. */
class SolveSearchTest {
    private static String generated(String family, int jobs) {
        return Run.of("generate", "--family", family, "--jobs", jobs, "--seed", 1)
                .out();
    }

    @Test
    void verifyTellsAProofByExhaustiveSearchFromOneByWitness() {
        String searched = Run.withInput(
                        generated("general-long", 15), "solve", "-", "--algorithm", "search", "--certificate", "-")
                .out();
        assertThat(searched).contains("\"optimal\":true", "\"exhaustiveBound\"");
        Run verified = Run.withInput(searched, "verify", "-");
        assertThat(verified.out()).contains("as far as its witnesses go", "Not checked");
        assertThat(verified.status()).isZero();

        String priced = Run.withInput(
                        generated("fixed-clustered", 50), "solve", "-", "--algorithm", "search", "--certificate", "-")
                .out();
        assertThat(Run.withInput(priced, "verify", "-").out())
                .contains("The certificate holds.", "proven optimal", "(price)");
    }

    @Test
    void anIterationLimitOnOneThreadPrintsTheSameEachTime() {
        Object[] arguments = {
            "solve", "-", "--algorithm", "search", "--threads", 1, "--seed", 5, "--iterations", 40, "--json"
        };
        Run run = Run.withInput(generated("general-long", 100), arguments);
        assertThat(run.out()).contains("\"algorithm\":\"search\"", "\"optimal\":false");
        assertThat(run.err()).isEmpty();
        assertThat(Run.withInput(generated("general-long", 100), arguments)).isEqualTo(run);
    }

    @ParameterizedTest
    @CsvSource({
        "--seconds=-1, time limit must be",
        "--seconds=1e30, time limit must be",
        "--seconds=NaN, needs a number",
        "--gap=-1, expected a percentage",
        "--gap=1e999999999, expected a percentage",
        "--gap=, expected a percentage",
        "--threads=0, number of threads is 0",
        "--iterations=-2, iteration limit is -2"
    })
    void aSettingOutOfRangeIsRefused(String setting, String cause) {
        Run.withInput(Run.TWO_JOBS, "solve", "-", "--algorithm", "search", setting)
                .assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource({"2, 1.02", "0.75%, 1.0075"})
    void aGapStopsTheSearchOnceItIsProven(String gap, BigDecimal ratio) {
        Run run = Run.withInput(
                generated("two-delays", 600),
                "solve",
                "-",
                "--algorithm=search",
                "--threads=1",
                "--gap",
                gap,
                "--json");
        assertThat(new BigDecimal(run.out().replaceAll("(?s).*\"ratio\":([\\d.]+).*", "$1")))
                .isGreaterThan(BigDecimal.ONE)
                .isLessThanOrEqualTo(ratio);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aLimitThatComesBeforeTheGapGetsANote() {
        Run run = Run.withInput(
                generated("general-long", 100), "solve", "-", "--algorithm=search", "--gap=0.01", "--iterations=3");
        assertThat(run.err()).contains("ended before it proved that gap");
        assertThat(run.status()).isZero();
    }

    /** --no-progress changes nothing here, but needs the full parser. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-",
                "--json -",
                "- --algorithm johnson --json",
                "--algorithm SEARCH -",
                "- --algorithm nothing",
                "absent.csv --json -",
                "- -",
                "- --json --json",
                "- --algorithm short --algorithm short",
                "- --algorithm --json",
                "- --algorithm",
                "--json"
            })
    void plainArgumentsMeanTheSameWithoutTheParser(String line) {
        assertThat(Run.withInput(Run.TWO_JOBS, (Object[]) ("solve " + line).split(" ")))
                .isEqualTo(Run.withInput(Run.TWO_JOBS, (Object[]) ("solve --no-progress " + line).split(" ")));
    }

    @Test
    void aTimeLimitWithoutTheSearchGetsANote() {
        assertThat(Run.withInput(Run.TWO_JOBS, "solve", "-", "--seconds", 3).err())
                .contains("without --algorithm search");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalAfterTheFirstProgressLinePrintsTheBestSoFar(@TempDir Path folder) throws Exception {
        Path jobs = Files.writeString(folder.resolve("open.csv"), generated("general-long", 100));
        Process solver = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        jobs.toString(),
                        jobs.toString(),
                        "--algorithm=search",
                        "--seconds=100",
                        "--progress",
                        "--json")
                .start();
        try {
            assertThat(new String(solver.getErrorStream().readNBytes(100), UTF_8))
                    .containsPattern("\rbest \\d+  bound \\d+  gap [\\d.]+%  \\d+ s left");
            solver.toHandle().destroy();
            String answer = new String(solver.getInputStream().readAllBytes(), UTF_8);
            assertThat(answer).hasLineCount(1);
            assertThat(Run.withInput(answer, "check", jobs, "-").status()).isZero();
        } finally {
            solver.destroyForcibly();
        }
    }

    @Test
    void onASingleMachineTheSecondOperationsWaitForTheFirstOnes() {
        // Two machines need 3 + 3 + 2 = 8; one needs all the work, 10.
        String jobs = "p1,p2,delay\n3,2,0\n3,2,0\n";
        assertThat(Run.withInput(jobs, "solve", "-", "--single-machine").out())
                .contains("on a single machine", "Makespan     10, proven optimal", "Lower bound  10 (all the work)");
        assertThat(Run.withInput(jobs, "solve", "-", "--single-machine", "--algorithm", "search", "--json")
                        .out())
                .contains("\"makespan\":10,\"lowerBound\":10,", "\"optimal\":true", "\"start2\":6}", "\"start2\":8}");
        Run.withInput(jobs, "solve", "-", "--single-machine", "--svg", "-").assertRefused("describe two machines");
    }
}
