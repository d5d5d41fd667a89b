package lagshop.format.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import lagshop.format.internal.text.FormulaGuard;
import lagshop.format.internal.xlsx.SheetInput;
import lagshop.format.internal.xlsx.XlsxEscapes;
import lagshop.format.internal.xlsx.XlsxInput;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes rows of text and numbers as an .xlsx workbook of one sheet. */
public final class XlsxOutput {
    /** Excel's General format shows longer numbers with an exponent or rounded. */
    private static final int GENERAL_WIDTH = 11;

    private static final int MAX_ROWS = 1 << 20;

    private XlsxOutput() {}

    public static void write(String sheetName, String title, List<? extends List<?>> rows, OutputStream out)
            throws IOException {
        if (rows.size() > MAX_ROWS) {
            throw new BadInputException("A sheet holds at most " + Counts.count(MAX_ROWS, "row") + ". Use CSV.");
        }
        Workbook workbook = new Workbook(out, XlsxInput.OWN_APPLICATION, "1.0");
        if (!title.isEmpty()) {
            workbook.properties().setTitle(XlsxEscapes.added(title));
        }
        Worksheet sheet = workbook.newWorksheet(allowed(sheetName));
        for (int row = 0; row < rows.size(); row++) {
            List<?> cells = rows.get(row);
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row, column, cells.get(column));
            }
        }
        if (!rows.isEmpty() && !rows.get(0).isEmpty()) {
            sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
            sheet.freezePane(0, 1);
        }
        workbook.finish();
        out.flush();
    }

    /** Excel calls a workbook damaged if a sheet's name is empty, long or has one of these characters. */
    private static String allowed(String sheetName) {
        String name = sheetName
                .replaceAll("[\\\\/?*:\\[\\]'\\p{Cntrl}\\x{10000}-\\x{10FFFF}]", " ")
                .strip();
        return name.isEmpty() ? "Sheet1" : name.substring(0, Math.min(name.length(), 31));
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof String text) {
            sheet.value(row, column, XlsxEscapes.added(text));
            if (!FormulaGuard.added(text).equals(text)) {
                // As text, the cell does not turn into a formula when somebody edits it.
                sheet.style(row, column).format("@").set();
            }
        } else if (cell != null) {
            put(sheet, row, column, NumberCells.exact(cell));
        }
    }

    private static void put(Worksheet sheet, int row, int column, BigDecimal number) {
        if (number.precision() > SheetInput.DIGITS) {
            sheet.value(row, column, number.toPlainString());
            return;
        }
        sheet.value(row, column, number);
        if (number.toPlainString().length() > GENERAL_WIDTH) {
            sheet.style(row, column)
                    .format(number.scale() > 0 ? "0." + "0".repeat(number.scale()) : "0")
                    .set();
        }
    }
}
