package lagshop.format.internal.context;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.model.BadInputException;

/** A file that can be read in more than one way, with what to ask its sender. */
public final class AmbiguityException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** One thing to decide. The guess is the value of one of the options. */
    public record Ask(ReadChoice choice, String label, List<Option> options, String guess) {}

    public record Option(String value, String label) {}

    public final String reason;
    public final transient List<List<String>> preview;
    public final boolean hasHeader;
    public final transient List<Ask> asks;

    /** Whether the sender is shown the guesses. */
    public final boolean offersGuess;

    public AmbiguityException(String reason, List<List<String>> preview, boolean hasHeader, List<Ask> asks) {
        this(reason, preview, hasHeader, asks, true);
    }

    private AmbiguityException(
            String reason, List<List<String>> preview, boolean hasHeader, List<Ask> asks, boolean offersGuess) {
        super(reason + " " + advice(asks, offersGuess));
        this.offersGuess = offersGuess;
        this.reason = reason;
        this.preview = preview;
        this.hasHeader = hasHeader;
        this.asks = asks;
    }

    AmbiguityException withoutGuess() {
        return new AmbiguityException(reason, preview, hasHeader, asks, false);
    }

    /** The choices that accept every guess. Several asks for one choice are joined by commas. */
    public static Map<String, String> guesses(List<Ask> asks) {
        return asks.stream()
                .collect(groupingBy(ask -> ask.choice().id, LinkedHashMap::new, mapping(Ask::guess, joining(","))));
    }

    private static String advice(List<Ask> asks, boolean offersGuess) {
        Map<String, String> guesses = guesses(asks);
        String options = guesses.keySet().stream()
                .map(choice -> choice + " (" + Words.either(valuesOf(choice, asks)) + ")")
                .collect(joining(" and "));
        String guess = guesses.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(joining(" "));
        return "Set the option" + (guesses.size() > 1 ? "s " : " ") + options
                + (offersGuess ? ". Best guess: " + guess : ".");
    }

    private static List<String> valuesOf(String choice, List<Ask> asks) {
        return asks.stream()
                .filter(ask -> ask.choice().id.equals(choice))
                .flatMap(ask -> ask.options().stream())
                .map(option -> Words.shortened(option.value()))
                .distinct()
                .toList();
    }
}
