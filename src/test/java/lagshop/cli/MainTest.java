package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import lagshop.format.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @ParameterizedTest
    @ValueSource(strings = {"--help", "solve --help", "check --help", "verify -h", "generate --help"})
    void helpHasExamplesAndGoesToStandardOutput(String line) {
        Run run = Run.of((Object[]) line.split(" "));
        assertThat(run).isEqualTo(new Run(0, run.out(), ""));
        assertThat(run.out()).contains("Usage: lagshop", "Examples:");
    }

    @Test
    void everyChoiceOfTheReaderIsAFlag() {
        assertThat(Run.of("solve", "--help").out())
                .contains(ReadOptions.CHOICES.stream()
                        .map(choice -> "--" + choice.name())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solv x.csv                    | Did you mean
            solve                         | See lagshop solve --help.
            solve - --algorithm best      | There is no algorithm named "best"
            solve no-such.csv             | Cannot read no-such.csv: No such file or folder.
            solve @pom.xml                | Cannot read @pom.xml
            solve .                       | Cannot read .
            solve - --decimal dot         | Expected point or comma
            solve - --json --svg -        | --json takes standard output
            solve - --certificate x --svg x | both name x
            check - -                     | can be read only once
            verify -                      | standard input: This is no certificate
            generate --jobs many          | is not an int
            generate --jobs 2000001       | expected 1 to 2,000,000
            generate --family unit -a 3   | has no times a and b
            generate --format xlsx        | --output
            generate -o no-such/jobs.csv  | Cannot write no-such/jobs.csv: No such file or folder.
            """)
    void whatCannotBeUsedIsRefusedWithItsCause(String line, String cause) {
        Run.of((Object[]) line.split(" ")).assertRefused(cause);
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(new Terminal(InputStream.nullInputStream(), closed, err), "generate"))
                .isEqualTo(2);
        assertThat(err.toString(UTF_8)).isEqualTo("Input or output failed: Stream closed.\n");
    }

    @Test
    void usersTextReachesNoTerminalAsControlCharacters() {
        String instance = """
                {"name": "a\\u001b[2Jb", "jobs": [{"job": "x\\u009by\\u202ez", "p1": 1, "p2": 1, "delay": 0}]}""";
        assertThat(Run.withInput(instance, "solve", "-").out()).contains("a<U+001B>[2Jb", "x<U+009B>y<U+202E>z");
        assertThat(Run.of("solve", "a\rb").err()).contains("a<U+000D>b");
    }
}
