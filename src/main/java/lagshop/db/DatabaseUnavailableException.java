package lagshop.db;

import org.jspecify.annotations.Nullable;

/** The database cannot be reached or written. The message is one plain sentence, with no secret in it. */
public final class DatabaseUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DatabaseUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
