package lagshop.format;

import lagshop.model.BadInputException;

/** A file that can be read in more than one way. The message names the options that settle it. */
public final class UnsureException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final transient Question question;

    UnsureException(String message, Question question) {
        super(message);
        this.question = question;
    }

    public Question question() {
        return question;
    }
}
