package lagshop.format.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.Remarks;
import lagshop.format.internal.table.Totals;
import lagshop.format.internal.text.FormulaGuard;
import org.jspecify.annotations.Nullable;

/** Writes rows of text and numbers as CSV. */
public final class CsvOutput {
    /** Also quotes what a reader could take for another separator, for a comment or for a row of totals. */
    private static final QuoteStrategy QUOTES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0
                    || value.indexOf('\t') >= 0
                    || value.indexOf('|') >= 0
                    || Remarks.hasMarker(value)
                    || (line > 1 && field == 0 && Totals.isLabel(value));
        }
    };

    private CsvOutput() {}

    public static void write(List<? extends List<?>> rows, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        if (!rows.stream().allMatch(CsvOutput::isAscii)) {
            text.write('\uFEFF');
        }
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QUOTES)
                .build(text);
        try {
            for (List<?> row : rows) {
                csv.writeRecord(row.stream().map(CsvOutput::text).toList());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    private static boolean isAscii(List<?> row) {
        return row.stream().allMatch(cell -> !(cell instanceof String text) || Words.isAscii(text));
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof String text) {
            return FormulaGuard.added(text);
        }
        return cell == null ? "" : NumberCells.exact(cell).toPlainString();
    }
}
