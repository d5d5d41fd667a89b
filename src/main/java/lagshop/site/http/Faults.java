package lagshop.site.http;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jdbi.v3.core.JdbiException;

/** A failure as it goes into the log. A database's messages can quote a row, so only their codes are given. */
public final class Faults {

    private static final int MOST_CAUSES = 8;
    private static final int MOST_FRAMES = 12;

    private Faults() {}

    /** Each cause with the top of its stack. No message can start a line of its own. */
    public static String trace(Throwable failure) {
        return causes(failure)
                .map(cause -> line(cause)
                        + Stream.of(cause.getStackTrace())
                                .limit(MOST_FRAMES)
                                .map(frame -> "\n\tat " + frame)
                                .collect(joining()))
                .collect(joining("\nCaused by: "));
    }

    /** The innermost cause, on one line. */
    public static String root(Throwable failure) {
        return line(causes(failure).reduce(failure, (outer, inner) -> inner));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
    }

    private static String line(Throwable cause) {
        String name = cause.getClass().getName();
        if (cause instanceof SQLException refusal) {
            return name + ": SQLSTATE " + refusal.getSQLState();
        }
        return cause instanceof JdbiException && cause.getCause() != null
                ? name
                : name + ": " + Texts.shortened(String.valueOf(cause.getMessage()), 200);
    }
}
