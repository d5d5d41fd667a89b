package lagshop.format.internal.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.table.Cells;
import lagshop.model.BadInputException;

/** Streams CSV into {@link Cells}, without an object for each row or cell. */
final class CsvInput extends CsvCallbackHandler<Cells> {
    private final Cells cells;
    private final int linesBefore;
    private int line;

    private CsvInput(Cells cells) {
        this.cells = cells;
        linesBefore = cells.rows();
    }

    /** Goes on after the cells' rows, which were a line each. Spaces around quotes need the library's slower parser. */
    static Cells read(Reader reader, char separator, boolean paddedQuotes, Cells cells) throws IOException {
        CsvInput input = new CsvInput(cells);
        try (CsvReader<Cells> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .commentCharacter(separator == '#' ? '%' : '#')
                .trimWhitespacesAroundQuotes(paddedQuotes && separator != '\t')
                .allowUnclosedQuote(false)
                .maxBufferSize(4 * ReadSettings.MEGABYTE)
                .build(input, reader)) {
            csv.forEach(row -> {});
        } catch (CsvParseException e) {
            // The library wraps whatever this handler throws.
            if (e.getCause() instanceof BadInputException refusal) {
                throw refusal;
            } else if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new BadInputException(
                    "Line " + input.line + " has a quote that does not close at the end of its cell,"
                            + " or a cell past the limit of 4 MB. Within quotes, write a quote twice.",
                    e);
        }
        return cells;
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = linesBefore + (int) startingLine;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (length > 0 && buffer[offset] == '\'') {
            cells.add(FormulaGuard.removed(new String(buffer, offset, length)), Cells.Type.LITERAL);
        } else {
            cells.add(buffer, offset, offset + length, quoted ? Cells.Type.LITERAL : Cells.Type.PLAIN);
        }
    }

    @Override
    protected Cells buildRecord() {
        cells.endRow(line);
        return cells;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    /** Always the same, since widths are checked later, where titles and comments are known. */
    @Override
    protected int getFieldCount() {
        return 1;
    }

    /** Never called: whether "#1" is a comment or a job is decided later. */
    @Override
    protected void setComment(char[] buffer, int offset, int length) {}

    @Override
    protected void setEmpty() {}
}
