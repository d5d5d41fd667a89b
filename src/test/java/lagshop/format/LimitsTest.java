package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lagshop.model.BadInputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    @Test
    void theLastJobAndTheLastLevelWithinALimitAreRead() {
        assertThat(Samples.instance("p1,p2\n" + "1,2\n".repeat(100_000)).size()).isEqualTo(100_000);
        assertThatThrownBy(() -> Samples.instance("p1,p2\n" + "1,2\n".repeat(100_001)))
                .hasMessageContaining("limit of 100,000 jobs");
        assertThat(Samples.instance("{\"jobs\": [[1, 2]], \"x\": " + "[".repeat(31) + "]".repeat(31) + "}")
                        .size())
                .isEqualTo(1);
        assertThatThrownBy(
                        () -> Samples.instance("{\"jobs\": [[1, 2]], \"x\": " + "[".repeat(32) + "]".repeat(32) + "}"))
                .hasMessageContaining("32 levels");
        assertThat(Samples.instance("p1,p2\n999999999999999,1\n").total1()).isEqualTo(999_999_999_999_999L);
        assertThatThrownBy(() -> Samples.instance("p1,p2\n999999999999999,2\n")).hasMessageContaining("10^15");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1e999999999", "1e-999999999", "1e99999999999", "9999999999999999999", "999999999999999999"})
    void aNumberPastALimitIsRefusedInEveryForm(String number) {
        for (byte[] bytes : List.of(
                ("p1,p2\n0.5," + number).getBytes(UTF_8),
                ("[{\"p1\": 0.5, \"p2\": " + number + "}]").getBytes(UTF_8),
                Samples.rawWorkbook("<row><c><v>0.5</v></c><c><v>" + number + "</v></c></row>", ""))) {
            assertThatThrownBy(() -> Samples.read(bytes))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("limit");
        }
    }

    @Test
    void aFilePastTheLimitInBytesIsTooLarge() {
        assertThatThrownBy(() -> Samples.read(new byte[(32 << 20) + 1]))
                .isInstanceOfSatisfying(
                        TooLargeException.class,
                        large -> assertThat(large.limit()).isEqualTo(32 << 20));
    }

    @Test
    @Tag("long")
    void hugeFilesAreRefusedUnderASmallHeap() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HugeFiles.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output.lines()).hasSize(2 * HugeFiles.FILES.size()).allMatch(line -> line.contains(" refused: "));
    }
}
