package lagshop.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** The limits on a file, and what the user has decided about how to read it. Immutable. */
public final class ReadOptions {
    /** Every choice, under the one spelling that query parameters, form fields and flags share. */
    public static final List<Choice> CHOICES = List.of(
            Choice.SHEET,
            Choice.ENCODING,
            Choice.SEPARATOR,
            Choice.DECIMAL,
            Choice.ORIENTATION,
            Choice.HEADER,
            Choice.COLUMNS,
            Choice.MACHINES,
            Choice.MAX_LAGS,
            Choice.TOTALS,
            Choice.JOB_NUMBERS);

    static final int MEGABYTE = 1 << 20;
    static final int MAX_UNPACKED_BYTES = 32 * MEGABYTE;

    private static final ReadOptions SITE = new ReadOptions(100_000, 32 * MEGABYTE, Map.of());
    private static final ReadOptions COMMAND_LINE = new ReadOptions(2_000_000, 512 * MEGABYTE, Map.of());

    private final int maxJobs;
    private final int maxBytes;
    private final Map<String, String> chosen;

    private ReadOptions(int maxJobs, int maxBytes, Map<String, String> chosen) {
        this.maxJobs = maxJobs;
        this.maxBytes = maxBytes;
        this.chosen = chosen;
    }

    public static ReadOptions site() {
        return SITE;
    }

    public static ReadOptions commandLine() {
        return COMMAND_LINE;
    }

    /**
     * These options with more choices made. Blank values, and names that are not in {@link #CHOICES}, are passed over,
     * so a whole query or form may be handed in.
     *
     * @throws BadInputException if a choice does not allow its value
     */
    public ReadOptions with(Map<String, String> choices) {
        Map<String, String> merged = new LinkedHashMap<>(chosen);
        for (Choice choice : CHOICES) {
            String value = choices.get(choice.name());
            if (value != null && !value.isBlank()) {
                merged.put(choice.name(), checked(choice, value.strip()));
            }
        }
        return new ReadOptions(maxJobs, maxBytes, Collections.unmodifiableMap(merged));
    }

    private static String checked(Choice choice, String value) {
        List<String> allowed = choice.allowed();
        if (allowed.isEmpty()) {
            return value;
        }
        String lowerCase = value.toLowerCase(Locale.ROOT);
        if (!allowed.contains(lowerCase)) {
            throw new BadInputException("The option " + choice.name() + " is " + Words.quoted(value) + ". Expected "
                    + Words.either(allowed) + ".");
        }
        return lowerCase;
    }

    public int maxJobs() {
        return maxJobs;
    }

    /** The largest file, so that a caller can stop reading past it. */
    public int maxBytes() {
        return maxBytes;
    }

    /** The choices made so far, by name. */
    public Map<String, String> chosen() {
        return chosen;
    }

    Optional<String> get(Choice choice) {
        return Optional.ofNullable(chosen.get(choice.name()));
    }

    boolean has(Choice choice) {
        return chosen.containsKey(choice.name());
    }

    boolean is(Choice choice, String value) {
        return value.equals(chosen.get(choice.name()));
    }

    void checkJobCount(long count) {
        if (count > maxJobs) {
            throw tooManyJobs();
        }
    }

    BadInputException tooManyJobs() {
        return new BadInputException("The file has more than the limit of " + Counts.grouped(maxJobs) + " jobs.");
    }
}
