package lagshop.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadSettings;
import lagshop.model.BadInputException;

/** The limits on a file, and what the user has decided about how to read it. Immutable. */
public final class ReadOptions {
    /** Every choice, under the one spelling that query parameters, form fields and flags share. */
    public static final List<Choice> CHOICES = Arrays.stream(ReadChoice.values())
            .map(choice -> new Choice(choice.id, choice.syntax, choice.help))
            .toList();

    private static final ReadOptions SITE =
            new ReadOptions(new ReadSettings(100_000, 32 * ReadSettings.MEGABYTE, Map.of()));
    private static final ReadOptions COMMAND_LINE =
            new ReadOptions(new ReadSettings(2_000_000, 512 * ReadSettings.MEGABYTE, Map.of()));

    final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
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
        return new ReadOptions(settings.with(choices));
    }

    public int maxJobs() {
        return settings.maxJobs();
    }

    /** The largest file, so that a caller can stop reading past it. */
    public int maxBytes() {
        return settings.maxBytes();
    }

    /** The choices made so far, by name. */
    public Map<String, String> chosen() {
        return settings.chosen();
    }
}
