package lagshop.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.Cells;
import lagshop.model.BadInputException;

/** Finds a text's encoding: by its mark, by the user's choice, or by what its bytes allow. */
public final class Encodings {
    private static final int SAMPLE = 4096;

    private Encodings() {}

    public static Text decode(byte[] bytes, ReadContext context) {
        Text text = find(bytes, context);
        String start = text.head().substring(0, Math.min(text.head().length(), SAMPLE));
        if (isBinary(start)) {
            throw notText();
        }
        UnreadFormats.refuseMarkup(start);
        return text.unfenced();
    }

    private static Text find(byte[] bytes, ReadContext context) {
        if (Signatures.starts(bytes, "\357\273\277")) {
            return checked(bytes, 3, UTF_8);
        } else if (Signatures.starts(bytes, "\377\376\0\0")) {
            return checked(bytes, 4, Charset.forName("UTF-32LE"));
        } else if (Signatures.starts(bytes, "\377\376")) {
            return checked(bytes, 2, UTF_16LE);
        } else if (Signatures.starts(bytes, "\376\377")) {
            return checked(bytes, 2, UTF_16BE);
        }
        Optional<Charset> known =
                context.options.get(ReadChoice.ENCODING).map(Encodings::named).or(() -> unmarkedUtf16(bytes));
        if (known.isPresent()) {
            return checked(bytes, 0, known.get());
        }
        int fault = firstFault(bytes, asciiLength(bytes), UTF_8);
        if (fault < 0) {
            return new Text(bytes, 0, UTF_8);
        } else if (isBinary(new String(bytes, 0, Math.min(bytes.length, SAMPLE), UTF_8))) {
            throw notText();
        }
        return checked(bytes, 0, CodePages.guess(bytes, fault, context));
    }

    /** Quicker than the decoder, which copies what it has checked. */
    private static int asciiLength(byte[] bytes) {
        int length = 0;
        while (length < bytes.length && bytes[length] >= 0) {
            length++;
        }
        return length;
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "The option encoding is " + Words.quoted(name)
                            + ". Expected a name such as utf-8, utf-16le, windows-1252 or shift_jis.",
                    e);
        }
    }

    /** Digits and separators in UTF-16 leave every other byte 0. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int at = 0; at < length; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= length) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
    }

    private static boolean isBinary(String start) {
        int controls = 0;
        for (int at = 0; at < start.length(); at++) {
            char c = start.charAt(at);
            controls += c < ' ' && c != '\033' && !Cells.isPadding(c) ? 1 : 0;
        }
        return controls > 2 && controls * 25 > start.length();
    }

    private static BadInputException notText() {
        return new BadInputException("The file is neither text nor an .xlsx workbook. Save it as CSV or .xlsx.");
    }

    private static Text checked(byte[] bytes, int offset, Charset charset) {
        int fault = firstFault(bytes, offset, charset);
        if (fault >= 0) {
            throw undecodable(bytes, fault, charset);
        }
        return new Text(bytes, offset, charset);
    }

    static BadInputException undecodable(byte[] bytes, int fault, Charset charset) {
        long line =
                1 + IntStream.range(0, fault).filter(at -> bytes[at] == '\n').count();
        return new BadInputException("Line " + line + " has a byte (%02X) that is not ".formatted(bytes[fault])
                + charset.name() + " text. Save the file as UTF-8, or set the option encoding.");
    }

    /** The place of the first byte that the charset does not allow, or -1. */
    static int firstFault(byte[] bytes, int offset, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, bytes.length - offset);
        CharBuffer out = CharBuffer.allocate(Math.min(bytes.length + 2, SAMPLE));
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }
}
