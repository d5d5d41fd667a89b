package lagshop.format.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.function.ObjIntConsumer;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.context.SizeLimitException;

/** Reads text a line at a time, with any line end, and refuses a line that no table within the limits has. */
public final class Lines {
    private Lines() {}

    /** Hands on each line that is not empty, with its number from 1. */
    public static void forEach(Reader reader, ReadContext context, ObjIntConsumer<String> action) throws IOException {
        int longest = Math.max(8, context.options.maxJobs() / 62_500) * ReadSettings.MEGABYTE;
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[4096];
        int number = 1;
        int filled = 0;
        char previous = 0;
        for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
            for (int at = 0; at < length; at++) {
                char c = buffer[at];
                if (c != '\n' && c != '\r') {
                    line.append(c);
                } else if (c == '\r' || previous != '\r') {
                    filled += line.isEmpty() ? 0 : 1;
                    flush(line, number++, action);
                }
                previous = c;
            }
            // Lists may give each of a job's values a line.
            context.checkRows(filled / 4);
            if (line.length() > longest) {
                throw new SizeLimitException("Line " + number, longest);
            }
        }
        flush(line, number, action);
    }

    private static void flush(StringBuilder line, int number, ObjIntConsumer<String> action) {
        if (!line.isEmpty()) {
            action.accept(line.toString(), number);
            line.setLength(0);
        }
    }
}
