package lagshop.db;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.jdbi.v3.core.ConnectionException;

/** Tells a database that is out of order from a statement that is wrong. */
final class Outages {

    /** A lost connection, exhausted resources, a shutdown, failed input or output, read-only, a session ended. */
    private static final Pattern SQL_STATES = Pattern.compile("(08|53|57P|58|25006|25P03).*");

    private static final Set<Integer> H2_CODES = Set.of(
            ErrorCode.CONNECTION_BROKEN_1,
            ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
            ErrorCode.DATABASE_IS_CLOSED,
            ErrorCode.DATABASE_IS_READ_ONLY,
            ErrorCode.FILE_CORRUPTED_1,
            ErrorCode.IO_EXCEPTION_1,
            ErrorCode.IO_EXCEPTION_2,
            ErrorCode.OBJECT_CLOSED,
            ErrorCode.OUT_OF_MEMORY);

    private Outages() {}

    static boolean explains(Throwable failure) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof ConnectionException
                        || cause instanceof SQLTransientConnectionException
                        || cause instanceof MVStoreException
                        || (cause instanceof SQLException refusal
                                && (H2_CODES.contains(refusal.getErrorCode())
                                        || SQL_STATES
                                                .matcher(String.valueOf(refusal.getSQLState()))
                                                .matches())));
    }

    static DatabaseUnavailableException of(Throwable failure) {
        return new DatabaseUnavailableException(
                failure instanceof DatabaseUnavailableException
                        ? String.valueOf(failure.getMessage())
                        : "The database is unavailable.",
                failure);
    }

    /** The failure and its causes, outermost first. */
    static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }

    /** The first line of the innermost cause. */
    static String reason(Throwable failure) {
        Throwable root = causes(failure).reduce(failure, (outer, inner) -> inner);
        return String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    }
}
