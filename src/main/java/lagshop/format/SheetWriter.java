package lagshop.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import lagshop.format.internal.write.CsvOutput;
import lagshop.format.internal.write.XlsxOutput;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells as a file for a spreadsheet. A {@code String} is text and never becomes a formula; a {@code BigDecimal},
 * {@code Integer} or {@code Long} is a number; null is empty.
 */
public final class SheetWriter {
    private SheetWriter() {}

    /** UTF-8, with a byte-order mark if there is more than ASCII: without one Excel assumes a code page. */
    public static byte[] csv(List<? extends List<? extends @Nullable Object>> rows) {
        return bytes(ExportFormat.CSV, "", rows);
    }

    /** One sheet, whose first row is its header. */
    public static byte[] xlsx(String sheetName, List<? extends List<? extends @Nullable Object>> rows) {
        return bytes(ExportFormat.XLSX, sheetName, rows);
    }

    private static byte[] bytes(ExportFormat format, String sheetName, List<? extends List<?>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            if (format == ExportFormat.CSV) {
                CsvOutput.write(rows, out);
            } else {
                XlsxOutput.write(sheetName, "", rows, out);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }
}
