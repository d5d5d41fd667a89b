package lagshop.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a reader needs to be told before it can go on.
 *
 * @param reason why it is unsure, in a sentence or two
 * @param preview the first rows, all of one length, turned so that a job is a row if the guesses hold; may be empty
 * @param hasHeader whether the first row of the preview names its columns
 * @param asks the choices to make. Those for {@code columns} come one for each column of the preview, in order, and
 *     their answers are joined by commas.
 */
public record Question(String reason, List<List<String>> preview, boolean hasHeader, List<Ask> asks) {
    /**
     * One thing to decide, for the {@link Choice} of that name. The guess is the value of one of the options, or is empty
     * in every ask if nothing in the file favours one reading. For {@code orientation}, the preview shows the first option.
     */
    public record Ask(String choice, String label, List<Option> options, String guess) {}

    public record Option(String value, String label) {}

    /** The choices that accept every guess, fit for {@link ReadOptions#with}; empty if there is no guess. */
    public Map<String, String> guesses() {
        Map<String, String> guesses = new LinkedHashMap<>();
        asks.stream()
                .filter(ask -> !ask.guess().isEmpty())
                .forEach(ask -> guesses.merge(ask.choice(), ask.guess(), (earlier, later) -> earlier + "," + later));
        return guesses;
    }
}
