package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** What one command printed, and its exit status. */
record Run(int status, String out, String err) {
    /** J1 goes first and J2 overtakes it: 1 + 10 + 1 = 12. One order for both machines takes 13. */
    static final String TWO_JOBS = "job,p1,p2,delay\nJ1,1,1,10\nJ2,1,1,0\n";

    static Run of(Object... arguments) {
        return withInput("", arguments);
    }

    static Run withInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    void assertRefused(String... causes) {
        assertThat(err).contains(causes).doesNotContain("Exception", "\tat ");
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(2);
    }
}
