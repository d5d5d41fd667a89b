package lagshop.format.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/**
 * A grid taken apart, and turned if need be so that a job is a row.
 *
 * @param preamble the rows above the table
 * @param labels the columns' names; empty if there is no header
 * @param quotesAll whether the header is in quotes too, so that quotes around a cell say nothing about it
 */
public record LabelledTable(CellGrid preamble, List<String> labels, CellGrid body, boolean quotesAll) {
    public static LabelledTable bare(CellGrid body) {
        return new LabelledTable(body.slice(0, 0), List.of(), body, false);
    }

    public LabelledTable withBody(CellGrid rows) {
        return new LabelledTable(preamble, labels, rows, quotesAll);
    }

    public LabelledTable withPreamble(CellGrid rows) {
        return new LabelledTable(rows, labels, body, quotesAll);
    }

    public boolean hasHeader() {
        return !labels.isEmpty();
    }

    public List<Heading> headings() {
        return labels.stream().map(Heading::of).toList();
    }

    /** The header's width, or else the commonest among the first rows. */
    public int width() {
        if (!labels.isEmpty()) {
            return labels.size();
        }
        Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        IntStream.range(0, body.sampledRows()).forEach(row -> counts.merge(body.width(row), 1, Integer::sum));
        return counts.isEmpty()
                ? 0
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    public String label(int column) {
        return column < labels.size() ? labels.get(column) : "";
    }

    /** The column for a sentence. */
    public String name(int column) {
        return label(column).isEmpty()
                ? (body.isTurned() ? "row " : "column ") + (column + 1)
                : Words.quoted(label(column));
    }

    /** Whether most of the column's first cells are numbers. */
    public boolean isNumeric(int column) {
        int rows = body.sampledRows();
        return 2
                        * IntStream.range(0, rows)
                                .filter(row -> body.isNumber(row, column))
                                .count()
                > rows;
    }

    public boolean isEmpty(int column) {
        return IntStream.range(0, body.rows()).allMatch(row -> body.isEmpty(row, column));
    }

    /** Whether the column counts the rows, from 0 or from 1. */
    public boolean counts(int column) {
        long first = body.rows() < 2 ? -1 : integral(0, column);
        return (first == 0 || first == 1)
                && IntStream.range(0, body.rows()).allMatch(row -> integral(row, column) == first + row);
    }

    /** See {@link Numerals#integral}. */
    public long integral(int row, int column) {
        long whole = body.whole(row, column);
        return whole >= 0 ? whole : Numerals.integral(body.cell(row, column));
    }

    /** Whether the column runs through the numbers of two or more rows, from 0 or from 1 and in any order. */
    public boolean isNumbering(int column) {
        return body.rows() > 1 && Numerals.isNumbering(body.rows(), row -> integral(row, column));
    }

    /** Whether the column is the index that pandas adds: it has no name, and counts from 0. */
    public boolean isRowIndex(int column) {
        return hasHeader()
                && (label(column).isEmpty() || label(column).equals("Unnamed: 0"))
                && body.rows() > 0
                && body.whole(0, column) == 0
                && (body.rows() == 1 || counts(column));
    }

    /** The table cut wherever its header comes again. */
    public List<LabelledTable> parts(ReadContext context) {
        List<LabelledTable> parts = new ArrayList<>();
        int last = labels.size() - 1;
        int start = 0;
        for (int row = 0; row < body.rows() && hasHeader(); row++) {
            if (label(last).indexOf(body.initial(row, last)) == 0
                    && !body.isNumber(row, last)
                    && body.sample(row).equals(labels)) {
                parts.add(withBody(body.slice(start, row)));
                context.checkInstances(parts.size());
                start = row + 1;
            }
        }
        parts.add(start == 0 ? this : withBody(body.from(start)));
        return parts;
    }

    /** Starts a sentence about a cell. */
    public String place(int row, int column) {
        return Words.capitalized(body.where(row, column))
                + (label(column).isEmpty() ? "" : " (" + Words.shortened(label(column)) + ")");
    }

    public BadInputException fault(int row, int column, String expected) {
        String cell = body.cell(row, column);
        return new BadInputException(place(row, column) + ": expected " + expected + ", but found "
                + (cell.isEmpty() ? "nothing" : Words.quoted(cell)) + "."
                + (body.origin() == CellSource.SHEET && cell.startsWith("=")
                        ? " The formula was never calculated: open the workbook in a spreadsheet, recalculate it and save it."
                        : ""));
    }

    /** Refuses a row whose cells may have slipped into other columns, and names the columns that are not read. */
    public void checkColumns(List<ColumnRole> roles, ReadContext context) {
        int width = Math.max(width(), roles.size());
        int widest = width;
        for (int row = 0; row < body.rows() && !body.isTurned(); row++) {
            int cells = body.width(row);
            if (cells != width && hasSlipped(row, width)) {
                throw new BadInputException(body.describe(row)
                        + " has "
                        + Counts.count(cells, "cell") + ", but the table has " + Counts.count(width, "column") + "."
                        + (cells > width
                                ? " Put quotes around a name or a number that has the separator in it, and name every column."
                                : ""));
            }
            widest = Math.max(widest, cells);
        }
        List<String> unused = IntStream.range(0, Math.min(widest, CellGrid.SAMPLE))
                .filter(column -> column >= roles.size() || roles.get(column) == ColumnRole.SKIP)
                .filter(column -> !label(column).isEmpty() || !isEmpty(column))
                .mapToObj(this::name)
                .toList();
        if (!unused.isEmpty()) {
            context.note("Not used: " + Words.all(unused) + ".");
        }
    }

    private boolean hasSlipped(int row, int width) {
        boolean longer = body.width(row) > width;
        return switch (body.origin()) {
            case SPACES -> longer || body.width(row) < width();
            case COMMAS, ITEMS, LISTS -> longer;
            case SEMICOLONS, COLUMNS -> longer && body.isNumber(row, width);
            case SHEET -> longer && labels.isEmpty() && body.isNumber(row, width);
        };
    }
}
