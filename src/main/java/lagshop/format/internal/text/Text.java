package lagshop.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.PlainLines;

/** Text that is decoded as it is read, so that a large file is not held a second time. */
public final class Text {
    private static final int HEAD_BYTES = 1 << 15;
    private static final int LONGEST_WHOLE = 4 * ReadSettings.MEGABYTE;
    private static final Pattern FENCE = Pattern.compile("(?m)^ {0,8}```.*");

    private final byte[] bytes;
    private final int offset;
    private final Charset charset;
    private final String head;

    public Text(byte[] bytes, int offset, Charset charset) {
        this.bytes = bytes;
        this.offset = offset;
        this.charset = charset;
        this.head = new String(bytes, offset, Math.min(bytes.length - offset, HEAD_BYTES), charset);
    }

    /** The start of the text: enough to tell its form. */
    public String head() {
        return head;
    }

    public Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, offset, bytes.length - offset), charset);
    }

    /** Adds the text's first {@link PlainLines} to the cells, and returns the rest, if there is any. */
    Optional<Text> afterPlainLines(char separator, Cells cells) {
        int end = charset.equals(UTF_8) ? PlainLines.read(bytes, offset, separator, cells) : offset;
        return end == bytes.length ? Optional.empty() : Optional.of(new Text(bytes, end, charset));
    }

    /** Whether a double quote may stand beside a space. Only the start of a large file is looked at. */
    boolean hasPaddedQuotes() {
        for (int at = 1; at + 1 < Math.min(bytes.length, ReadSettings.MEGABYTE); at++) {
            if (bytes[at] == '"' && (isSpace(bytes[at - 1]) || isSpace(bytes[at + 1]))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || b == 0;
    }

    /** Without the code fence that comes along from a chat or a README. The lines keep their numbers. */
    Text unfenced() {
        return head.stripLeading().startsWith("```")
                ? whole().map(text -> of(FENCE.matcher(text).replaceAll(""))).orElse(this)
                : this;
    }

    public static Text of(String text) {
        return new Text(text.getBytes(UTF_8), 0, UTF_8);
    }

    /** Empty if the text is too long to be held a second time. */
    public Optional<String> whole() {
        return bytes.length > LONGEST_WHOLE
                ? Optional.empty()
                : Optional.of(new String(bytes, offset, bytes.length - offset, charset));
    }

    /** The end of the text, perhaps from the middle of a character. */
    public String tail() {
        int skipped = Math.max(0, bytes.length - offset - HEAD_BYTES) & ~3;
        return new String(bytes, offset + skipped, bytes.length - offset - skipped, charset);
    }

    /** See {@link Lines#forEach}. */
    public void forEachLine(ReadContext context, ObjIntConsumer<String> action) {
        try (Reader reader = reader()) {
            Lines.forEach(reader, context, action);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
