package lagshop.format;

import java.util.List;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.file.FileInput;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.text.Separators;
import lagshop.format.internal.text.TextTable;
import lagshop.format.internal.xlsx.SheetChooser;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** Any table as plain cells, for lists that are neither instances nor schedules. */
public final class Tables {
    private Tables() {}

    /**
     * The rows of a text table, or of a workbook's first sheet with cells, within the site's limits. Cells are trimmed,
     * empty rows are left out, and a row ends with its last cell that is not empty. Spaces never separate cells.
     *
     * @throws BadInputException if the file is no table
     */
    public static List<List<String>> rows(byte[] bytes) {
        return read(bytes, ReadOptions.site()).value();
    }

    /** As {@link #rows}, with the notes that tell of a guessed code page or of other sheets. */
    public static Reading<List<List<String>>> read(byte[] bytes, ReadOptions options) {
        ReadContext context = new ReadContext(options.settings);
        return Refusals.reading(context, () -> rows(bytes, context));
    }

    private static List<List<String>> rows(byte[] bytes, ReadContext context) {
        long maxCells = 10L * context.options.maxJobs();
        CellGrid grid = FileInput.read(
                        bytes,
                        context,
                        SheetChooser.FIRST,
                        text -> TextTable.read(text, Separators::ofAnything, context))
                .withoutMargin();
        if (IntStream.range(0, grid.rows()).mapToLong(grid::width).sum() > maxCells) {
            throw new BadInputException("The table has more than the limit of " + Counts.count(maxCells, "cell") + ".");
        }
        return IntStream.range(0, grid.rows()).mapToObj(grid::row).toList();
    }
}
