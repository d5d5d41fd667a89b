package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real jar in a process of its own, in an empty folder and an ASCII locale. */
class CommandLineIT {
    @TempDir
    Path folder;

    private Run java(String heap, String line) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-jar",
                Path.of("target", "lagshop.jar").toAbsolutePath().toString()));
        command.addAll(List.of(line.split(" ")));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    @Test
    void itSolvesChecksAndVerifiesInUtf8() throws Exception {
        Files.writeString(folder.resolve("jobs.csv"), Run.TWO_JOBS.replace("J1", "Задача"));
        Files.writeString(folder.resolve("early.csv"), "job,start1,start2\nЗадача,0,9\nJ2,1,2\n");
        assertThat(java("128m", "solve jobs.csv --certificate proof.json --svg chart.svg")
                        .out())
                .contains("Задача", "proven optimal");
        assertThat(java("128m", "verify proof.json").status()).isZero();
        Run check = java("128m", "check jobs.csv early.csv");
        assertThat(check.out()).contains("Задача starts on machine 2 at 9");
        assertThat(check.status()).isEqualTo(1);
        assertThat(java("128m", "--version").out()).startsWith("Lagshop ");
    }

    @Test
    void runningOutOfMemoryGetsOneSentence() throws Exception {
        java("16m", "generate --jobs 2000000").assertRefused("Java ran out of memory.");
    }
}
