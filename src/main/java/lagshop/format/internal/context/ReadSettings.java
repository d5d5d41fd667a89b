package lagshop.format.internal.context;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** The limits on a file, and the choices made so far by their names. */
public record ReadSettings(int maxJobs, int maxBytes, Map<String, String> chosen) {
    public static final int MEGABYTE = 1 << 20;
    public static final int MAX_UNPACKED_BYTES = 32 * MEGABYTE;

    /** Passes over blank values and unknown names, and refuses a value that its choice does not allow. */
    public ReadSettings with(Map<String, String> choices) {
        Map<String, String> merged = new LinkedHashMap<>(chosen);
        for (ReadChoice choice : ReadChoice.values()) {
            String value = choices.get(choice.id);
            if (value != null && !value.isBlank()) {
                merged.put(choice.id, choice.checked(value.strip()));
            }
        }
        return new ReadSettings(maxJobs, maxBytes, Collections.unmodifiableMap(merged));
    }

    public Optional<String> get(ReadChoice choice) {
        return Optional.ofNullable(chosen.get(choice.id));
    }

    public boolean has(ReadChoice choice) {
        return chosen.containsKey(choice.id);
    }

    public boolean is(ReadChoice choice, String value) {
        return value.equals(chosen.get(choice.id));
    }

    public void checkJobCount(long count) {
        if (count > maxJobs) {
            throw tooManyJobs();
        }
    }

    BadInputException tooManyJobs() {
        return new BadInputException("The file has more than the limit of " + Counts.grouped(maxJobs) + " jobs.");
    }
}
