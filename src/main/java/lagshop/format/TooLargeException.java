package lagshop.format;

import lagshop.model.BadInputException;

/** A file that is past a limit in bytes, as it is or once unpacked. */
public final class TooLargeException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final long limit;

    /** The subject starts the message, as in "The file". */
    public TooLargeException(String subject, long limit) {
        super(subject + " is larger than the limit of " + limit / ReadOptions.MEGABYTE + " MB.");
        this.limit = limit;
    }

    /** In bytes. */
    public long limit() {
        return limit;
    }
}
