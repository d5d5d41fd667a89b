package lagshop.format;

import lagshop.format.internal.context.SizeLimitException;
import lagshop.model.BadInputException;

/** A file that is past a limit in bytes, as it is or once unpacked. */
public final class TooLargeException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final long limit;

    /** The subject starts the message, as in "The file". */
    public TooLargeException(String subject, long limit) {
        super(SizeLimitException.message(subject, limit));
        this.limit = limit;
    }

    /** In bytes. */
    public long limit() {
        return limit;
    }
}
