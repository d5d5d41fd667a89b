package lagshop.format;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import lagshop.model.BadInputException;

/** A file that can be read in more than one way. The message names the options that settle it. */
public final class UnsureException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final transient Question question;

    UnsureException(Question question) {
        super(message(question));
        this.question = question;
    }

    public Question question() {
        return question;
    }

    private static String message(Question question) {
        Map<String, String> guesses = question.guesses();
        String options = guesses.keySet().stream()
                .map(choice -> choice + " (" + Words.either(question.valuesOf(choice)) + ")")
                .collect(joining(" and "));
        String guess = guesses.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(joining(" "));
        return question.reason() + " Set the option" + (guesses.size() > 1 ? "s " : " ") + options + ". Best guess: "
                + guess;
    }
}
