package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private Path jobs;

    @BeforeEach
    void writeInstance(@TempDir Path folder) throws IOException {
        jobs = Files.writeString(folder.resolve("jobs.csv"), Run.TWO_JOBS);
    }

    @Test
    void whatSolvePrintsIsAFeasibleSchedule() {
        assertThat(Run.withInput(Run.of("solve", jobs, "--json").out(), "check", jobs, "-", "--json"))
                .isEqualTo(new Run(
                        0,
                        "{\"feasible\":true,\"makespan\":12,\"violations\":[],\"violationCount\":0,\"readAs\":\"start times, jobs by name\"}\n",
                        ""));
    }

    @Test
    void anInfeasibleScheduleIsAVerdictWithStatusOne() {
        String early = "job,start1,start2\nJ1,0,9\nJ2,1,2\n";
        String sentence = "J1 starts on machine 2 at 9, but its delay runs until 11 (2 too early).";
        assertThat(Run.withInput(early, "check", jobs, "-"))
                .isEqualTo(new Run(
                        1,
                        "Infeasible, with 1 violation:\n  " + sentence + "\nRead as start times, jobs by name.\n",
                        ""));
        assertThat(Run.withInput(early, "check", jobs, "-", "--json").out())
                .startsWith(
                        "{\"feasible\":false,\"makespan\":null,\"violations\":[{\"rule\":\"delay\",\"jobs\":[\"J1\"],\"message\":\""
                                + sentence);
    }

    @Test
    void itPointsOutNeedlessIdleTime() {
        assertThat(Run.withInput("job,start1,start2\nJ1,0,20\nJ2,1,2\n", "check", jobs, "-")
                        .out())
                .contains("Feasible, with makespan 21.", "the same orders reach 12.");
    }

    @Test
    void aScheduleThatCannotBeReadIsNoVerdict() {
        Run.withInput("job,start1,start2\nJ1,0,later\n", "check", jobs, "-").assertRefused("standard input: ", "later");
    }
}
