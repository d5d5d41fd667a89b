package lagshop.site.error;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.site.text.Texts;
import org.jdbi.v3.core.JdbiException;

/** A failure as it goes into the log. A database's messages can quote a row, so only their codes are given. */
public final class FailureText {

    private static final int MOST_CAUSES = 8;
    private static final int MOST_FRAMES = 12;

    /** The states whose messages are about a connection, a sign-in or a resource, and quote no row. */
    private static final Pattern ABOUT_THE_SERVER = Pattern.compile("(08|28|3D|53|55|57|58).*");

    private FailureText() {}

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
            String state = String.valueOf(refusal.getSQLState());
            return name + ": SQLSTATE " + state
                    + (ABOUT_THE_SERVER.matcher(state).matches() ? " " + message(cause) : "");
        }
        return cause instanceof JdbiException && cause.getCause() != null ? name : name + ": " + message(cause);
    }

    private static String message(Throwable cause) {
        return Texts.shortened(String.valueOf(cause.getMessage()), 200);
    }
}
