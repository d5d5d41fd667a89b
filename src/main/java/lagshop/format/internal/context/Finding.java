package lagshop.format.internal.context;

import java.util.function.Function;
import lagshop.model.BadInputException;

/**
 * What a dialect found in favour of its reading. {@link #settle} alone turns that into a result, a question or a refusal.
 *
 * @param reason the note, the question or the refusal
 */
public record Finding(Evidence evidence, String reason) {
    public enum Evidence {
        /** The file or its sender says so. */
        STATED,
        /** The layout is the custom, and nothing speaks against it. */
        CUSTOMARY,
        /** Something in the file favours this reading over the others. */
        LIKELY,
        /** Other readings fit as well. */
        OPEN,
        /** No answer to a question would help. */
        UNREADABLE
    }

    public static final Finding STATED = new Finding(Evidence.STATED, "");

    public static Finding customary(String note) {
        return new Finding(Evidence.CUSTOMARY, note);
    }

    public static Finding doubt(boolean likely, String reason) {
        return new Finding(likely ? Evidence.LIKELY : Evidence.OPEN, reason);
    }

    public static Finding open(String reason) {
        return doubt(false, reason);
    }

    public static Finding unreadable(String reason) {
        return new Finding(Evidence.UNREADABLE, reason);
    }

    /** Returns only if the reading stands. The question is made from the reason, with that reading as its guess. */
    public void settle(ReadContext context, Function<String, AmbiguityException> question) {
        switch (evidence) {
            case STATED -> {}
            case CUSTOMARY -> context.note(reason);
            case LIKELY -> throw question.apply(reason);
            case OPEN -> throw question.apply(reason).withoutGuess();
            case UNREADABLE -> throw new BadInputException(reason);
        }
    }
}
