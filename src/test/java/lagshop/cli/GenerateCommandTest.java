package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import lagshop.format.ExportFormat;
import lagshop.format.InstanceWriter;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GenerateCommandTest {
    @Test
    void itWritesCsvUnlessToldOtherwise() {
        assertThat(Run.of("generate", "--family", "fixed", "--jobs", 3, "--seed", 7, "-b", 2)
                        .out()
                        .lines())
                .containsExactly("job,p1,p2,delay", "J1,10,2,18", "J2,10,2,27", "J3,10,2,27");
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void theOutputsExtensionChoosesTheFormat(ExportFormat format, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("jobs." + format.extension());
        assertThat(Run.of("generate", "--family", "taillard", "--machines", 10, "--output", file)
                        .status())
                .isZero();
        Instance expected = Recipe.of(Family.TAILLARD, 20, 1).withMachines(10).generate();
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        InstanceWriter.write(expected, format, written);
        // A workbook holds the time at which it was made.
        assertThat(Files.readAllBytes(file))
                .startsWith(Arrays.copyOf(written.toByteArray(), format == ExportFormat.XLSX ? 4 : written.size()));
    }
}
