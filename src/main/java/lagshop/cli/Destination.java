package lagshop.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Locale;
import lagshop.format.ExportFormat;
import lagshop.model.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where an export goes, and in which format. */
final class Destination {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "csv, json, xlsx, txt or dzn. Default: the output's extension, or else csv.")
    private @Nullable String formatName;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private @Nullable String file;

    String file() {
        return requireNonNullElse(file, Terminal.STANDARD);
    }

    ExportFormat format() {
        String name = file().toLowerCase(Locale.ROOT);
        ExportFormat format = formatName != null
                ? ExportFormat.of(formatName)
                : Arrays.stream(ExportFormat.values())
                        .filter(known -> name.endsWith("." + known.extension()))
                        .findFirst()
                        .orElse(ExportFormat.CSV);
        if (format == ExportFormat.XLSX && file == null) {
            throw new BadInputException(
                    "A workbook is not text. Name its file with --output, or pipe it with --output -.");
        }
        return format;
    }
}
