package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;

/** The three standard streams. Text goes out as UTF-8 whatever the locale, and never as control characters. */
record Terminal(InputStream in, OutputStream out, OutputStream err) {
    /** The file name that stands for standard input or output. */
    static final String STANDARD = "-";

    /** One line of a result. */
    void print(String line) throws IOException {
        out.write(bytes(line));
    }

    /** One line on standard error: a note, progress or an error. */
    void note(String line) {
        new PrintStream(err, true, UTF_8).writeBytes(bytes(line));
    }

    private static byte[] bytes(String line) {
        return (visible(line) + "\n").getBytes(UTF_8);
    }

    /** Spells out, as in U+001B, whatever could move the cursor, break the line or turn the text around. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(point -> {
            boolean breaksOrTurns = (point >= 0x2028 && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
            if (Character.isISOControl(point) || breaksOrTurns) {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", point));
            } else {
                shown.appendCodePoint(point);
            }
        });
        return shown.toString();
    }
}
