package lagshop.format.internal.table;

import java.math.BigDecimal;
import java.util.Objects;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.model.Times;

/** Reads the times of one table exactly, with one decimal mark for all of them. */
public final class NumberReader {
    private static final char UNKNOWN = 0;

    private final LabelledTable table;
    private final CellGrid body;
    private final int[] columns;
    private final ReadContext context;
    private char mark = UNKNOWN;
    /** What settled the mark, for the message when a later cell disagrees. */
    private String evidence = "";

    private boolean groupingNoted;

    /** The columns are those that hold times. */
    public NumberReader(LabelledTable table, int[] columns, ReadContext context) {
        this.table = table;
        this.body = table.body();
        this.columns = columns;
        this.context = context;
        context.options.get(ReadChoice.DECIMAL).ifPresent(chosen -> {
            mark = chosen.equals("comma") ? ',' : '.';
            evidence = "the option decimal=" + chosen;
        });
    }

    public BigDecimal read(int row, int column, int maxDecimals) {
        long whole = body.whole(row, column);
        if (whole >= 0) {
            return BigDecimal.valueOf(whole);
        }
        String text = body.cell(row, column);
        if (text.length() > Numerals.MAX_LENGTH) {
            throw table.fault(row, column, "a number, within the limit of " + Numerals.MAX_LENGTH + " characters");
        }
        try {
            BigDecimal number = new BigDecimal(plain(row, column, text));
            return Times.checked(number, maxDecimals, () -> table.place(row, column) + ": the time");
        } catch (NumberFormatException e) {
            throw table.fault(row, column, "a number within the limit of " + Times.WHOLE_DIGITS + " digits");
        }
    }

    private String plain(int row, int column, String text) {
        String withPoint = Numerals.plain(text, '.');
        if (withPoint != null && body.type(row, column) == Cells.Type.NUMBER) {
            return withPoint;
        }
        String withComma = Numerals.plain(text, ',');
        if (withPoint == null && withComma == null) {
            throw table.fault(row, column, "a number");
        }
        if (mark == UNKNOWN && !Objects.equals(withPoint, withComma)) {
            settleMark(row, column);
        }
        String plain = mark == ',' ? withComma : withPoint;
        if (plain == null) {
            throw table.fault(row, column, "a decimal " + (mark == ',' ? "comma" : "point") + ", as in " + evidence);
        }
        if (plain.length() < text.length() && !groupingNoted) {
            groupingNoted = true;
            context.note("Thousands are grouped: " + Words.quoted(text) + " was read as " + plain + ".");
        }
        return plain;
    }

    /** Any time that only one mark explains, such as 2,5 or 1,234.5, decides for all. */
    private void settleMark(int askingRow, int askingColumn) {
        for (int row = 0; row < body.rows(); row++) {
            for (int column : columns) {
                if (body.whole(row, column) < 0
                        && body.type(row, column) != Cells.Type.NUMBER
                        && decides(row, column)) {
                    return;
                }
            }
        }
        String text = body.cell(askingRow, askingColumn);
        if (text.contains("e") || text.contains("E")) {
            // A mark before an exponent is a decimal mark: such numbers never group thousands.
            mark = text.contains(",") ? ',' : '.';
            evidence = Words.quoted(text);
            return;
        }
        if (text.contains(",") || body.origin() == CellSource.SEMICOLONS) {
            // Only a comma or a semicolon between cells tells of the writer's country.
            Finding.doubt(body.origin() == CellSource.SEMICOLONS || body.origin() == CellSource.COMMAS, "")
                    .settle(context, reason -> Questions.decimalMark(table, askingRow, askingColumn));
        }
        mark = '.';
        if (body.origin() == CellSource.COLUMNS) {
            context.note("The point in " + text
                    + " was read as a decimal point. If it groups thousands, set decimal=comma.");
        }
    }

    private boolean decides(int row, int column) {
        String text = body.cell(row, column);
        boolean point = Numerals.plain(text, '.') != null;
        if (point == (Numerals.plain(text, ',') != null)) {
            return false;
        }
        mark = point ? '.' : ',';
        evidence = Words.quoted(text) + " (" + body.where(row, column) + ")";
        if (!point) {
            context.note("The comma is the decimal mark, as in " + Words.quoted(text) + ".");
        }
        return true;
    }
}
