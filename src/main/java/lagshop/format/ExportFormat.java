package lagshop.format;

import java.util.Arrays;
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
}
