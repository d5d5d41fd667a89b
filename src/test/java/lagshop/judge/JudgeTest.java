package lagshop.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Answer;
import lagshop.model.Instance;
import lagshop.testing.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
    private static final Instance TWO_JOBS = Instances.of("2 1 10", "3 4 0");

    /** From "job start1 start2" for each row. */
    private static Verdict check(Instance instance, String... rows) {
        return Judge.check(instance, new Answer.StartTimes(starts(rows, 1), starts(rows, 2)));
    }

    private static List<Answer.Start> starts(String[] rows, int column) {
        return Stream.of(rows)
                .map(row -> row.split(" "))
                .map(row -> new Answer.Start(row[0], new BigDecimal(row[column])))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            J1 0 9;J2 2 5           | delay          | J1    | J1 starts on machine 2 at 9, but its delay runs until 12 (3 too early).
            J1 0 12;J2 2 4.5        | delay          | J2    | J2 starts on machine 2 at 4.5, but it is on machine 1 until 5 (0.5 too early).
            J1 0 12;J2 1 5          | overlap        | J1 J2 | J2 starts on machine 1 at 1, but J1 runs there from 0 until 2 (1 of overlap).
            J1 0 12;J2 2 11         | overlap        | J2 J1 | J1 starts on machine 2 at 12, but J2 runs there from 11 until 15 (1 of overlap).
            J1 -1 12;J2 2 5         | negative-start | J1    | J1 starts on machine 1 at -1, but nothing may start before 0 (1 too early).
            J1 0 12                 | missing-job    | J2    | J2 is missing from both machines.
            J1 0 12;J2 2 5;j1 20 40 | unknown-job    | j1    | The instance has no job named j1. Its jobs are J1, J2.
            J1 0 12;J2 2 5;J2 20 40 | repeated-job   | J2    | J2 appears 2 times on both machines, but runs once on each machine.
            """)
    void eachRuleHasItsSentence(String rows, String rule, String jobs, String message) {
        assertThat(VerdictJson.fields(check(TWO_JOBS, rows.split(";"))))
                .containsOnlyKeys("feasible", "makespan", "violations", "violationCount")
                .containsEntry("feasible", false)
                .containsEntry("makespan", null)
                .containsEntry(
                        "violations",
                        List.of(Map.of("rule", rule, "jobs", List.of(jobs.split(" ")), "message", message)));
    }

    @Test
    void operationsMayTouch() {
        Verdict verdict = check(TWO_JOBS, "J2 2 8", "J1 0 12");
        assertThat(verdict.makespan()).isEqualTo("13");
        assertThat(verdict.advice()).isEmpty();
    }

    @Test
    void idleTimeCountsAndTheVerdictSaysWhatTheSameOrdersReach() {
        Verdict verdict = check(TWO_JOBS, "J1 0 12.00000000000000000001", "J2 2 5");
        assertThat(verdict.makespan()).isEqualTo("13.00000000000000000001");
        assertThat(VerdictJson.fields(verdict)).containsEntry("reachable", new BigDecimal("13"));
        assertThat(verdict.advice().orElseThrow()).contains("the same orders reach 13.");
    }

    @Test
    void theSmallestViolationIsCaughtAndCalledARoundingError() {
        assertThat(check(TWO_JOBS, "J1 0 11.99999999999999999999", "J2 2 5")
                        .violations()
                        .get(0)
                        .message())
                .contains("0.00000000000000000001 too early", "rounding error");
    }

    @Test
    void aStartPastTheLimitsIsBadInputAndNoVerdict() {
        assertThatThrownBy(() -> check(TWO_JOBS, "J1 0 1e-21"))
                .hasMessageContaining("The start of J1 on machine 2 is 1E-21, past the limit of 20 decimals");
    }

    @Test
    void anOperationOfLengthZeroMayLieInsideAnother() {
        assertThat(check(Instances.of("4 4 0", "0 0 3"), "J1 0 4", "J2 2 5").makespan())
                .isEqualTo("8");
    }

    @Test
    void itListsAHundredViolationsAndCountsThemAll() {
        int size = 70_000;
        Instance instance = Recipe.of(Family.UNIT, size, 1).generate();
        Verdict verdict = check(
                instance,
                IntStream.rangeClosed(1, size)
                        .mapToObj(job -> "J" + job + " 0 999999")
                        .toArray(String[]::new));
        assertThat(verdict.violations()).hasSize(100);
        // Each pair overlaps on both machines, which is more than an int can count.
        assertThat(verdict.violationCount()).isEqualTo((long) size * (size - 1));
    }

    @Test
    void ordersGetTheirLeastMakespan() {
        // J1's path is 2 + 10 + 1.
        assertThat(Judge.check(TWO_JOBS, new Answer.JobOrders(List.of("J1", "J2"), List.of("J2", "J1")))
                        .makespan())
                .isEqualTo("13");
    }

    @Test
    void faultyOrdersNameTheMachineAndANumberedJobIsCalledAJob() {
        Instance numbered = Instance.of(new long[2], new long[2], new long[2]);
        assertThat(Judge.check(numbered, new Answer.JobOrders(List.of("1", "2"), List.of("2", "2")))
                        .violations())
                .extracting(Violation::message)
                .containsExactly(
                        "Job 1 is missing from machine 2.",
                        "Job 2 appears 2 times on machine 2, but runs once on each machine.");
    }
}
