package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import lagshop.certificate.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void itPrintsTheContractsLineOfJson() throws IOException {
        assertThat(Run.of("solve", file("two.csv", Run.TWO_JOBS), "--json", "--algorithm", "johnson"))
                .isEqualTo(new Run(0, """
                        {"name":"two","jobCount":2,"algorithm":"johnson","makespan":13,"lowerBound":12,"ratio":1.0834,\
                        "guarantee":2,"optimal":false,"schedule":[{"job":"J1","start1":1,"start2":12},\
                        {"job":"J2","start1":0,"start2":11}]}
                        """, ""));
    }

    @Test
    void theCertificateIsWrittenEvenIfNobodyReadsTheReport() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Path proof = folder.resolve("proof.json");

        Main.run(
                new Terminal(InputStream.nullInputStream(), closed, OutputStream.nullOutputStream()),
                "solve",
                file("two.csv", Run.TWO_JOBS).toString(),
                "--certificate",
                proof.toString());

        assertThat(Verifier.verify(Files.readAllBytes(proof)).faults()).isEmpty();
    }

    @Test
    void itPrintsForAPersonWithoutJson() {
        assertThat(Run.withInput(Run.TWO_JOBS, "solve", "-").out()).isEqualTo("""
                stdin: 2 jobs, algorithm special
                Makespan     12, proven optimal
                Lower bound  12 (window)
                Ratio        1; the guarantee is 1.5 at q = 0, and the exact worst case 1.4143

                job  start1  start2
                J1        0      11
                J2        1      10
                """);
    }

    @Test
    void timesKeepTheirUnitAndNeverGetAnExponent() {
        assertThat(Run.withInput("p1,p2,delay\n0.000001,99.999999,0\n", "solve", "-", "--json")
                        .out())
                .contains("\"makespan\":100,", "\"start1\":0,\"start2\":0.000001}");
    }

    @Test
    void aFileThatIsRefusedCostsTheOthersNothing() throws IOException {
        Run run = Run.of(
                "solve",
                "--json",
                "--algorithm",
                "special",
                file("first.csv", Run.TWO_JOBS),
                file("broken.csv", "job,p1,p2,delay\nJ1,1,soon,3\n"),
                file("varying.csv", "p1,p2,delay\n1,2,3\n4,5,6\n"),
                file("last.csv", Run.TWO_JOBS));
        assertThat(run.out().lines().map(line -> line.substring(0, line.indexOf(','))))
                .containsExactly("{\"name\":\"first\"", "{\"name\":\"last\"");
        assertThat(run.err()).contains("broken.csv: ", "soon", "varying: SPECIAL needs", "\"short\" applies");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void severalInstancesGetNumberedChartsAndCertificates() throws IOException {
        Run.of(
                "solve",
                file("a.csv", Run.TWO_JOBS),
                file("b.csv", Run.TWO_JOBS),
                "--svg",
                folder.resolve("chart.svg"),
                "--certificate",
                folder.resolve("proof"));
        assertThat(folder.toFile().list())
                .containsOnly("a.csv", "b.csv", "chart-1.svg", "chart-2.svg", "proof-1", "proof-2");
        assertThat(folder.resolve("chart-1.svg")).content(UTF_8).contains("<svg", "J2");
        assertThat(Run.of("verify", folder.resolve("proof-2")).out()).contains("holds.", "b: 2 jobs");
    }

    @Test
    void itNeverWritesOverItsInput() throws IOException {
        Path jobs = file("jobs.csv", Run.TWO_JOBS);
        Run run = Run.of("solve", jobs, "--certificate", folder.resolve("./jobs.csv"));
        assertThat(run.err()).contains("would overwrite");
        assertThat(run.status()).isEqualTo(2);
        assertThat(jobs).hasContent(Run.TWO_JOBS);
    }
}
