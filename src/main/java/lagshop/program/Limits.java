package lagshop.program;

import java.math.BigDecimal;
import lagshop.model.BadInputException;
import lagshop.model.Times;

/** What one process and all that it starts may use. */
public record Limits(long cpuMillis, long wallMillis, int memoryMegabytes, int fileMegabytes, int outputBytes) {
    public static final int MEMORY_MEGABYTES = 512;
    public static final int FILE_MEGABYTES = 16;
    public static final int OUTPUT_MEGABYTES = 8;

    /** Processes and threads together. A JVM starts about a dozen threads. */
    public static final int PROCESSES = 32;

    public static final int OPEN_FILES = 128;

    /** Standard error is cut here, and the program goes on. */
    public static final int ERROR_BYTES = 64 * 1024;

    public static final Limits COMPILER = new Limits(30_000, 60_000, 1024, 64, 1 << 20);

    public static Limits ofTest(long cpuMillis) {
        return new Limits(cpuMillis, 2 * cpuMillis + 1000, MEMORY_MEGABYTES, FILE_MEGABYTES, OUTPUT_MEGABYTES << 20);
    }

    /**
     * Reads a time limit in seconds.
     *
     * @throws BadInputException unless it is from 0.1 to {@code most}, with at most 3 decimals
     */
    public static long millis(String what, String seconds, int most) {
        long millis = seconds.strip().matches("\\d{1,6}(\\.\\d{1,3})?")
                ? new BigDecimal(seconds.strip()).movePointRight(3).longValueExact()
                : 0;
        if (millis < 100 || millis > most * 1000L) {
            throw new BadInputException(what + " is \"" + seconds + "\"; expected 0.1 to " + most + " seconds.");
        }
        return millis;
    }

    /** With room for a mark that is not the program's output. */
    public Limits withRoomFor(String mark) {
        return new Limits(cpuMillis, wallMillis, memoryMegabytes, fileMegabytes, outputBytes + mark.length());
    }

    /** The time limit as a program gets it: 2, or 0.5. */
    public String seconds() {
        return Times.text(BigDecimal.valueOf(cpuMillis, 3));
    }
}
