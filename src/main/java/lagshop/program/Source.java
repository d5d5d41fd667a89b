package lagshop.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** A program: one file of text. */
public record Source(String name, Language language, String text) {
    public static final int MAX_BYTES = 256 * 1024;

    /**
     * Reads a file, whose name gives its language.
     *
     * @throws BadInputException if it is no program, is empty or is too large
     */
    public static Source of(String name, byte[] bytes) {
        Language language = Language.ofFile(name)
                .orElseThrow(() -> new BadInputException("The program's name is \"" + name
                        + "\"; expected one that ends in .py, .java, .cpp or .js, which gives its language."));
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(
                    "The program has " + Counts.count(bytes.length, "byte") + ", more than the limit of 256 KB.");
        }
        String text = decode(bytes).replaceFirst("^\uFEFF", "");
        if (text.isBlank() || text.indexOf('\0') >= 0) {
            throw new BadInputException(
                    name + (text.isBlank() ? " is empty." : " is not text.") + " Send the program's source.");
        }
        return new Source(name, language, text);
    }

    /** Editors on Windows also save as UTF-16 with a mark, or in a code page, which mostly touches comments. */
    private static String decode(byte[] bytes) {
        if (bytes.length > 1 && bytes[0] + bytes[1] == -3 && bytes[0] * bytes[1] == 2) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
