package lagshop.format.internal.context;

import lagshop.model.BadInputException;

/** A file, or a part of one, that is past a limit in bytes. */
public final class SizeLimitException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public final String subject;
    public final long limit;

    /** The subject starts the message, as in "The file". */
    public SizeLimitException(String subject, long limit) {
        super(message(subject, limit));
        this.subject = subject;
        this.limit = limit;
    }

    public static String message(String subject, long limit) {
        return subject + " is larger than the limit of " + limit / ReadSettings.MEGABYTE + " MB.";
    }
}
