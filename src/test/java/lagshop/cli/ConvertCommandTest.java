package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    @TempDir
    Path folder;

    @Test
    void anInstanceGoesThroughAWorkbookAndComesBackAsCsv() {
        Path workbook = folder.resolve("jobs.xlsx");
        assertThat(Run.withInput(
                                "Teil;Säge;Lack\n007;2,5;4\nTür;1;3\n",
                                "convert",
                                "-",
                                "--columns=job,p2,p1",
                                "-o",
                                workbook)
                        .status())
                .isZero();
        assertThat(Run.of("convert", workbook).out()).isEqualTo("\uFEFFjob,p1,p2,delay\n007,4,2.5,0\nTür,3,1,0\n");
    }

    @Test
    void severalInstancesGetNumberedFiles() {
        String two = "p1,p2\n1,2\np1,p2\n3,4\n";
        Run.withInput(two, "convert", "-").assertRefused("2 instances", "--output");
        assertThat(Run.withInput(two, "convert", "-", "-o", folder.resolve("part.txt"))
                        .status())
                .isZero();
        assertThat(folder.resolve("part-1.txt")).hasContent("1\n1 2 0");
        assertThat(folder.resolve("part-2.txt")).hasContent("1\n3 4 0");
    }

    @Test
    void ordersBecomeStartTimesOnlyIfTheyAreFeasible() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), Run.TWO_JOBS);
        // Machine 2 runs without a gap up to the makespan of 12.
        assertThat(Run.withInput("J1 J2\nJ2 J1\n", "convert", jobs, "-").out())
                .isEqualTo("job,start1,start2\nJ1,0,11\nJ2,1,10\n");
        Run faulty = Run.withInput("J1 J1\nJ2 J1\n", "convert", jobs, "-");
        assertThat(faulty.status()).isOne();
        assertThat(faulty.out()).isEmpty();
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), Run.TWO_JOBS);
        Run.of("convert", jobs, "--format", "json", "-o", jobs).assertRefused("overwrite");
        assertThat(jobs).hasContent(Run.TWO_JOBS);
    }
}
