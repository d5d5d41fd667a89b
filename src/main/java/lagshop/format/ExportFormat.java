package lagshop.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.write.CsvOutput;
import lagshop.format.internal.write.JobRows;
import lagshop.format.internal.write.JsonOutput;
import lagshop.format.internal.write.XlsxOutput;
import lagshop.model.BadInputException;

/** The forms in which instances and schedules go out. */
public enum ExportFormat {
    CSV("csv", "text/csv; charset=utf-8"),
    JSON("json", "application/json"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    /** Plain numbers for a first program: the job count, then p1, p2 and delay on a line for each job. */
    TXT("txt", "text/plain; charset=utf-8"),
    /** MiniZinc data, in ticks. */
    DZN("dzn", "text/plain; charset=utf-8");

    private final String extension;
    private final String mediaType;

    ExportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /**
     * The format with this extension, in any letter case.
     *
     * @throws BadInputException if there is none
     */
    public static ExportFormat of(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extension.equalsIgnoreCase(extension))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no format " + Words.quoted(extension) + ". Expected "
                        + Words.either(Arrays.stream(values())
                                .map(ExportFormat::extension)
                                .toList()) + "."));
    }

    /** Without the dot. */
    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether schedules go out in this format too. Instances go out in all. */
    public boolean holdsSchedules() {
        return this == CSV || this == JSON || this == XLSX;
    }

    /** The key names the rows in JSON and the sheet in a workbook. CSV has no place for the title. */
    void write(JobRows rows, String key, String title, OutputStream out) throws IOException {
        switch (this) {
            case CSV -> CsvOutput.write(rows, out);
            case JSON -> JsonOutput.write(key, title, rows, out);
            case XLSX -> XlsxOutput.write(key, title, rows, out);
            case TXT, DZN ->
                throw new BadInputException("A schedule goes out as csv, json or xlsx, not as " + extension + ".");
        }
    }
}
