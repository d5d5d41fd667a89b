package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lagshop.program.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In Java, so that a JDK is enough. */
class TryCommandTest {
    @TempDir
    Path folder;

    private Run tryOut(String source, Object... options) throws IOException {
        Path program = Files.writeString(folder.resolve("mine.java"), source);
        return Run.withInput(
                Run.TWO_JOBS,
                Stream.concat(Stream.of("try", program, "-"), Stream.of(options))
                        .toArray());
    }

    @Test
    void theStarterIsJudgedBesideSpecial() throws IOException {
        Run run = tryOut(Language.JAVA.starter().text(), "--seconds", "10");
        assertThat(run.out()).startsWith("stdin: ok, makespan 13 (SPECIAL: ");
        assertThat(run.status()).isZero();
    }

    @Test
    void aProgramIsStoppedAndItsLastAnswerCounts() throws IOException {
        Run run = tryOut("""
                class Slow { public static void main(String[] limit) throws Exception {
                    System.err.println("limit " + limit[0]);
                    System.out.println("1 2\\n2 1");
                    Thread.sleep(60_000);
                } }""", "--seconds", "0.75", "--json");
        assertThat(run.out()).contains("\"outcome\":\"ok\"", "\"makespan\":12", "Time ran out");
        assertThat(run.err()).contains("limit 0.75");
    }

    @Test
    void theCompilersMessagesAreShown() throws IOException {
        Run run = tryOut("class Broken { int x = ; }");
        assertThat(run.err()).contains("Broken.java:1");
        assertThat(run.out()).startsWith("stdin: compile");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aTimeLimitMustBeANumberInRange() throws IOException {
        tryOut("class A {}", "--seconds", "0.099").assertRefused("--seconds", "0.1 to 3600");
    }
}
