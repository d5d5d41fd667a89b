package lagshop.format.internal.file;

import java.util.function.Function;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.SizeLimitException;
import lagshop.format.internal.text.Encodings;
import lagshop.format.internal.text.Text;
import lagshop.format.internal.xlsx.SheetChooser;
import lagshop.model.BadInputException;

/** The first step of every reader: from bytes to a workbook or to text. */
public final class FileInput {
    private FileInput() {}

    public static <T> T read(
            byte[] bytes, ReadContext context, SheetChooser.SheetReader<T> fromSheet, Function<Text, T> fromText) {
        if (bytes.length > context.options.maxBytes()) {
            throw new SizeLimitException("The file", context.options.maxBytes());
        }
        FileKind kind = FileKind.of(bytes);
        return switch (kind) {
            case TEXT -> fromText.apply(Encodings.decode(bytes, context));
            case XLSX -> SheetChooser.read(bytes, context, fromSheet);
            default -> throw new BadInputException(kind.refusal);
        };
    }
}
