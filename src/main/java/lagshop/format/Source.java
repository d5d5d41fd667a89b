package lagshop.format;

import java.util.function.Function;
import lagshop.model.BadInputException;

/** The first step of every reader: from bytes to a workbook or to text. */
final class Source {
    private Source() {}

    static <T> T read(byte[] bytes, Context context, Sheets.SheetReader<T> fromSheet, Function<Text, T> fromText) {
        if (bytes.length > context.options.maxBytes()) {
            throw new TooLargeException("The file", context.options.maxBytes());
        }
        FileKind kind = FileKind.of(bytes);
        return switch (kind) {
            case TEXT -> fromText.apply(Encodings.decode(bytes, context));
            case XLSX -> Sheets.read(bytes, context, fromSheet);
            default -> throw new BadInputException(kind.refusal);
        };
    }
}
