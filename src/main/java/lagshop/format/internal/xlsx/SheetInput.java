package lagshop.format.internal.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.Numerals;
import lagshop.model.Times;

/** Reads one sheet's cells as a spreadsheet shows them: a formula by its saved value, a number to 15 digits. */
public final class SheetInput {
    /** What a spreadsheet keeps of a number. */
    public static final int DIGITS = 15;

    private static final int MAX_COLUMNS = 1 << 14;
    private static final MathContext SHOWN = new MathContext(DIGITS);
    /** What a spreadsheet writes. Anything else is left as it is, for the reader of times to refuse. */
    private static final Pattern DOUBLE = Pattern.compile("-?\\d{1,30}(?:\\.\\d{1,60})?(?:[eE][+-]?\\d{1,3})?");

    private final XlsxInput workbook;
    private final Cells cells;
    private final ReadContext notes;
    private final BitSet uncalculated;
    private final BitSet withFormulas = new BitSet();
    private final BitSet withResults = new BitSet();
    private int line;

    /** The saved values of formulas in the uncalculated columns do not count. */
    SheetInput(XlsxInput workbook, Cells cells, ReadContext notes, BitSet uncalculated) {
        this.uncalculated = uncalculated;
        this.workbook = workbook;
        this.cells = cells;
        this.notes = notes;
    }

    public CellGrid read(Xml xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("row")) {
                readRow(xml);
            }
        }
        return CellGrid.of(cells);
    }

    /** A program that cannot calculate saves 0 for each formula, and asks the spreadsheet to calculate on loading. */
    BitSet columnsOfZeroFormulas() {
        withFormulas.andNot(withResults);
        return withFormulas;
    }

    private void readRow(Xml xml) throws XMLStreamException {
        line = xml.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(xml.attribute("r"));
        boolean hidden = xml.flag("hidden");
        int rows = cells.rows();
        int next = 0;
        for (int parent = xml.depth(); xml.nextWithin(parent); ) {
            if (xml.is("c")) {
                int column = xml.attribute("r").isEmpty() ? next : column(xml.attribute("r"));
                if (column < next || column >= MAX_COLUMNS) {
                    throw new XMLStreamException("A cell out of place in row " + line);
                }
                cells.skip(column - next);
                readCell(xml, column);
                next = column + 1;
            }
        }
        cells.endRow(line);
        if (hidden && cells.rows() > rows) {
            notes.note("The sheet has hidden or filtered rows. They were read like the others.");
        }
    }

    private static int column(String address) {
        int number = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A' && number <= MAX_COLUMNS; at++) {
            number = number * 26 + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        return number - 1;
    }

    private void readCell(Xml xml, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        boolean date = workbook.isDateStyle((int) Numerals.whole(xml.attribute("s")));
        String value = "";
        String formula = "";
        for (int parent = xml.depth(); xml.nextWithin(parent); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = "=" + xml.text();
            }
        }
        if (!formula.isEmpty()) {
            withFormulas.set(column);
            withResults.set(column, withResults.get(column) || !value.matches("0?|0\\.0"));
        }
        if (value.isEmpty() || (!formula.isEmpty() && uncalculated.get(column))) {
            // A formula that was never calculated shows as itself, so that a refusal names it.
            addText(type.equals("str") && value.isEmpty() ? "" : formula);
            return;
        }
        switch (type) {
            case "s" -> addText(workbook.sharedString(Integer.parseInt(value.strip())));
            case "b" -> addText(value.equals("0") ? "FALSE" : "TRUE");
            case "", "n" -> addNumber(value.strip(), date);
            default -> addText(value);
        }
    }

    private void addText(String text) {
        cells.add(text, workbook.isOwnExport() && line > 1 ? Cells.Type.LITERAL : Cells.Type.PLAIN);
    }

    private void addNumber(String value, boolean date) {
        if ((Numerals.whole(value) >= 0 && !date) || !DOUBLE.matcher(value).matches()) {
            cells.add(value, Cells.Type.NUMBER);
            return;
        }
        BigDecimal number = new BigDecimal(value);
        if (number.scale() > Numerals.MAX_LENGTH || number.scale() < -Times.WHOLE_DIGITS) {
            cells.add(value, Cells.Type.NUMBER);
        } else if (date) {
            addText(dateText(number.doubleValue()));
        } else {
            // The file holds the binary fraction, such as 2.2999999999999998 for the 2.3 that was typed.
            cells.add(Times.text(number.round(SHOWN)), Cells.Type.NUMBER);
        }
    }

    /** A date or a clock time is stored as a count of days, which must not pass for a time. */
    private String dateText(double days) {
        LocalDateTime moment = workbook.dayZero().plusSeconds(Math.round(Math.min(Math.abs(days), 1e6) * 86_400));
        if (days < 1) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalTime().toSecondOfDay() == 0 ? moment.toLocalDate().toString() : moment.toString();
    }
}
