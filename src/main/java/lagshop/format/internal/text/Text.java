package lagshop.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import lagshop.format.internal.context.ReadSettings;

/** Text that is decoded as it is read, so that a large file is not held a second time. */
public final class Text {
    private static final int HEAD_BYTES = 1 << 15;
    private static final int LONGEST_FENCED = 4 * ReadSettings.MEGABYTE;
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
        if (bytes.length > LONGEST_FENCED || !head.stripLeading().startsWith("```")) {
            return this;
        }
        String whole = new String(bytes, offset, bytes.length - offset, charset);
        return new Text(FENCE.matcher(whole).replaceAll("").getBytes(UTF_8), 0, UTF_8);
    }
}
