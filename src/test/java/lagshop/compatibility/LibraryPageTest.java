package lagshop.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/library.md true. {@code .ci/use-library} runs its example on the installed jar as well. */
class LibraryPageTest {
    private static final Path PAGE = Path.of("docs", "library.md");

    @Test
    void theExamplePrintsAndWritesWhatThePageSays(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("Example.java"), block("java"));
        Path output = folder.resolve("output");

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Example.java")
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try {
            assertThat(java.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            java.destroyForcibly();
        }

        assertThat(java.exitValue())
                .as("%s", Files.readString(folder.resolve("errors")))
                .isZero();
        assertThat(Files.readString(output)).isEqualToNormalizingNewlines(block("text"));
        assertThat(Files.readString(folder.resolve("chart.svg"))).contains("<svg", "J3");
        assertThat(folder.resolve("schedule.xlsx")).isNotEmptyFile();
    }

    @Test
    void theTableNamesPublicTypes() throws IOException {
        List<String> named = Pattern.compile("(?m)^\\| `([a-z.]+)` \\| ([^|]+) \\|")
                .matcher(Files.readString(PAGE))
                .results()
                .flatMap(row -> Pattern.compile(", ")
                        .splitAsStream(row.group(2))
                        .map(type -> "lagshop." + row.group(1) + "." + type.replace("`", "")))
                .toList();

        assertThat(named)
                .isNotEmpty()
                .isSubsetOf(LibrarySurface.publicTypes().stream()
                        .map(Class::getName)
                        .toList());
    }

    private static String block(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(PAGE))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
