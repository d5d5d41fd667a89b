package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFilesTest {
    /** One job each, of makespan 1 + 3 + 2 = 6 and 4 + 6 + 5 = 15. */
    private static final String TWO_INSTANCES = """
            {"name": "small", "jobs": [{"job": "J1", "p1": 1, "p2": 2, "delay": 3}]}
            {"jobs": [{"job": "J1", "p1": 4, "p2": 5, "delay": 6}]}
            """;

    @TempDir
    Path folder;

    @Test
    void eachInstanceOfAFileIsSolvedInOrder() {
        assertThat(Run.withInput(TWO_INSTANCES, "solve", "-", "--json").out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"name\":\"small\"", "\"makespan\":6,"),
                        second -> assertThat(second).contains("\"makespan\":15,"));
    }

    @Test
    void checkAsksWhichOfSeveralInstancesIsMeant() throws IOException {
        Path file = Files.writeString(folder.resolve("both.json"), TWO_INSTANCES);
        String orders = "{\"order1\": [\"J1\"]}";
        Run.withInput(orders, "check", file, "-").assertRefused("holds 2 instances", "--instance");
        Run.withInput(orders, "check", file, "-", "--instance", 3).assertRefused("none is \"3\"");
        assertThat(Run.withInput(orders, "check", file, "-", "--instance", "small")
                        .out())
                .contains("makespan 6.");
        assertThat(Run.withInput(orders, "check", file, "-", "--instance", 2).out())
                .contains("makespan 15.");
    }

    @Test
    void anAmbiguousFileIsRefusedWithFlagsThatSettleIt() {
        String table = "id,x,y,lag\nJ1,1,1,10\nJ2,1,1,0\n";
        Run refused = Run.withInput(table, "solve", "-");
        refused.assertRefused("To take that guess, add --");
        String flags = refused.err()
                .substring(refused.err().lastIndexOf("add ") + "add ".length())
                .strip();
        assertThat(Run.withInput(table, (Object[]) ("solve - " + flags).split(" "))
                        .out())
                .contains("12, proven optimal");
    }

    @Test
    void theInstanceAndTheScheduleEachHaveTheirOwnFlags() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), "x,y,z,id\n10,1,1,J1\n0,1,1,J2\n");
        assertThat(Run.withInput(
                                "id,x,y\nJ1,11,0\nJ2,2,1\n",
                                "check",
                                jobs,
                                "-",
                                "--columns",
                                "delay,p1,p2,job",
                                "--schedule-columns",
                                "job,start2,start1")
                        .out())
                .isEqualTo("Feasible, with makespan 12.\nRead as start times, jobs by name.\n");
    }

    @Test
    void aQuestionWithoutAGuessNamesTheFlagAndTheVerdictSaysWhatWasRead() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), "p1,p2\n4,2\n3,6\n");
        String lists = "Before: 0 1\nAfter: 1 0\n";
        Run.withInput(lists, "check", jobs, "-").assertRefused("--schedule-lists=VALUE");
        assertThat(Run.withInput(lists, "check", jobs, "-", "--schedule-lists=last", "--json")
                        .out())
                .contains("\"makespan\":11", "\"readAs\":\"one order for both machines, jobs counted from 0\"");
    }
}
