package lagshop.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.model.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgementTest {
    /** Job 2 goes first and job 1 overtakes it: 12. The same order on both machines takes 13. */
    private static final Instance JOBS = Instance.of(new long[] {1, 1}, new long[] {1, 1}, new long[] {0, 10});

    private static Judgement judge(Instance instance, Execution.Ending ending, int exitCode, String output) {
        return Judgement.of(instance, new Execution(ending, exitCode, 0, output, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EXITED | 0   | 2 1/1 2/              | OK         | 12
            EXITED | 0   | 2 1/1 2               | OK         | 12
            EXITED | 0   | [2, 1]//best 7/[1, 2] | OK         | 12
            EXITED | 0   | 2 1/1 2/12/2 1/2 1/13 | OK         | 13
            EXITED | 0   | 2 1/1 2/2 1/2 2/      | INFEASIBLE |
            EXITED | 0   | 1 0/0 1/              | INFEASIBLE |
            EXITED | 0   | 2/1/                  | INFEASIBLE |
            EXITED | 0   | 2 1 1/1 2 3/          | INFEASIBLE |
            EXITED | 0   | 2 -1/1 99999999999999999999999/ | INFEASIBLE |
            EXITED | 0   | 2 1/                  | UNREADABLE |
            EXITED | 0   | J2 J1/J1 J2/          | UNREADABLE |
            EXITED | 0   | ''                    | UNREADABLE |
            EXITED | 1   | 2 1/1 2/              | CRASHED    |
            TIME   | 137 | 2 1/2 1/2 1/1 2/1 2/  | OK         | 12
            TIME   | 137 | 2 1/2 1/2 1/1         | OK         | 13
            TIME   | 137 | 2 1/2 1/2 1/1 2       | OK         | 12
            TIME   | 137 | 2 1/1                 | TIME       |
            MEMORY | 137 | 2 1/1 2/              | MEMORY     |
            OUTPUT | 137 | 2 1/1 2/              | OUTPUT     |
            """)
    void theLastWholeAnswerCounts(Execution.Ending ending, int exitCode, String lines, Outcome outcome, Long makespan) {
        for (String lineEnd : List.of("\n", " \r\n")) {
            Judgement judgement = judge(JOBS, ending, exitCode, lines.replace("/", lineEnd));
            assertThat(judgement.outcome()).isEqualTo(outcome);
            assertThat(
                            judgement.orders() == null
                                    ? null
                                    : (Long) judgement.orders().makespan(JOBS))
                    .isEqualTo(makespan);
        }
    }

    @Test
    void anAnswerThatIsCutAnywhereLeavesTheOneBefore() {
        Instance instance = Recipe.of(Family.FIXED, 12, 1).generate();
        String before = "12 11 10 9 8 7 6 5 4 3 2 1\n".repeat(2);
        String next = "1 2 3 4 5 6 7 8 9 10 11 12\n".repeat(2).strip();
        for (int length = 0; length <= next.length(); length++) {
            Judgement judgement = judge(instance, Execution.Ending.TIME, 137, before + next.substring(0, length));
            assertThat(judgement.orders().first()[0]).isEqualTo(length < next.length() ? 11 : 0);
        }
    }

    @Test
    void decimalTimesReachAProgramAsTicks() {
        Instance instance =
                Instance.of("", List.of(new Job("a", new BigDecimal("1.5"), BigDecimal.ONE, new BigDecimal("0.25"))));
        assertThat(ProgramInput.of(instance)).isEqualTo("1\n150 100 25\n");
        assertThat(judge(instance, Execution.Ending.EXITED, 0, "1\n1").outcome())
                .isEqualTo(Outcome.OK);
    }
}
