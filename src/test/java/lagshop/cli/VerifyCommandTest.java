package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import lagshop.bound.Bounds;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import lagshop.testing.Instances;
import org.junit.jupiter.api.Test;

class VerifyCommandTest {
    private final String certificate =
            Run.withInput(Run.TWO_JOBS, "solve", "-", "--certificate", "-").out();

    @Test
    void aCertificateFromSolveHolds() {
        assertThat(Run.withInput(certificate, "verify", "-")).isEqualTo(new Run(0, """
                The certificate holds.
                stdin: 2 jobs, algorithm special
                Makespan     12, feasible and proven optimal
                Lower bound  12 (window), re-checked from its witness
                """, ""));
    }

    @Test
    void anAlteredOneHasStatusOne() {
        assertThat(Run.withInput(certificate.replace("\"makespan\":12", "\"makespan\":11"), "verify", "-"))
                .isEqualTo(new Run(
                        1,
                        "The certificate does not hold:\n  \"makespan\" is given as 11, but it works out as 12.\n",
                        ""));
    }

    @Test
    void withProveNothingIsLeftUnchecked() {
        String jobs = Run.of("generate", "--family", "general-long", "--jobs", "9", "--seed", "2")
                .out();
        String proved = Run.withInput(jobs, "solve", "-", "--algorithm", "search", "--prove", "--certificate", "-")
                .out();
        assertThat(Run.withInput(proved, "verify", "-").out())
                .contains("The certificate holds.", "proven optimal", "(exhaustive search), re-checked from its proof");
        assertThat(Run.withInput(proved, "verify", "-", "--json").out())
                .contains("\"optimal\":true")
                .doesNotContain("uncheckedBound");

        String longest = proved.replaceFirst("(?<=\"proof\":\")[^\"]+", "A".repeat(30_000_000));
        assertThat(Run.withInput(longest, "solve", "-").out()).contains("9 jobs");
        assertThat(Run.withInput(longest, "verify", "-").out()).contains("may have 2000000 nogoods");
        assertThat(Run.withInput(longest.replace("\"proof\":\"", "\"proof\":\"AAAA"), "verify", "-")
                        .err())
                .contains("past the limit of 30000000 characters");
    }

    @Test
    void aBoundFromExhaustiveSearchIsNeverPassedOffAsChecked() {
        // The best window proves 9, and the optimum is 10.
        Instance gap = Instances.of("1 1 0", "1 1 0", "1 1 0", "1 1 4", "1 1 4", "1 1 4");
        Bounds bounds = new Bounds(Bounds.of(gap).witnessed(), 10);
        String searched = new String(
                CertificateFile.write(Certificate.of(
                        Certificate.SEARCH, Algorithm.SPECIAL.solve(gap).schedule(gap), bounds)),
                UTF_8);
        assertThat(Run.withInput(searched, "verify", "-").out())
                .contains("Lower bound  9 (window)", "Not checked  the bound 10")
                .doesNotContain("optimal");
        assertThat(Run.withInput(searched, "verify", "-", "--json").out())
                .contains("\"lowerBound\":9,", "\"optimal\":false", "\"uncheckedBound\":10");
    }
}
