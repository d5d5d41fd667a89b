package lagshop.format;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/**
 * A grid taken apart, and turned if need be so that a job is a row.
 *
 * @param preamble the rows above the table
 * @param labels the columns' names; empty if there is no header
 * @param quotesAll whether the header is in quotes too, so that quotes around a cell say nothing about it
 */
record Table(Grid preamble, List<String> labels, Grid body, boolean quotesAll) {
    static Table bare(Grid body) {
        return new Table(body.slice(0, 0), List.of(), body, false);
    }

    Table withBody(Grid rows) {
        return new Table(preamble, labels, rows, quotesAll);
    }

    Table withPreamble(Grid rows) {
        return new Table(rows, labels, body, quotesAll);
    }

    List<Heading> headings() {
        return labels.stream().map(Heading::of).toList();
    }

    /** The header's width, or else the commonest among the first rows. */
    int width() {
        if (!labels.isEmpty()) {
            return labels.size();
        }
        Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        IntStream.range(0, Math.min(body.rows(), Grid.SAMPLE))
                .forEach(row -> counts.merge(body.width(row), 1, Integer::sum));
        return counts.isEmpty()
                ? 0
                : Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    String label(int column) {
        return column < labels.size() ? labels.get(column) : "";
    }

    /** The column for a sentence. */
    String name(int column) {
        return label(column).isEmpty()
                ? (body.isTurned() ? "row " : "column ") + (column + 1)
                : Words.quoted(label(column));
    }

    /** Whether most of the column's first cells are numbers. */
    boolean isNumeric(int column) {
        int rows = Math.min(body.rows(), Grid.SAMPLE);
        return 2
                        * IntStream.range(0, rows)
                                .filter(row -> body.isNumber(row, column))
                                .count()
                > rows;
    }

    boolean isEmpty(int column) {
        return IntStream.range(0, body.rows()).allMatch(row -> body.isEmpty(row, column));
    }

    /** Whether the column counts the rows, from this number on. */
    boolean counts(int column, int first) {
        return IntStream.range(0, body.rows()).allMatch(row -> body.whole(row, column) == (long) first + row);
    }

    /** Starts a sentence about a cell. */
    String place(int row, int column) {
        return Words.capitalized(body.where(row, column))
                + (label(column).isEmpty() ? "" : " (" + Words.shortened(label(column)) + ")");
    }

    BadInputException fault(int row, int column, String expected) {
        String cell = body.cell(row, column);
        return new BadInputException(place(row, column) + ": expected " + expected + ", but found "
                + (cell.isEmpty() ? "nothing" : Words.quoted(cell)) + ".");
    }

    /** Refuses a row whose cells may have slipped into other columns, and names the columns that are not read. */
    void checkColumns(List<Role> roles, Context context) {
        int width = Math.max(width(), roles.size());
        int widest = width;
        for (int row = 0; row < body.rows() && !body.isTurned(); row++) {
            int cells = body.width(row);
            if (cells != width && hasSlipped(row, width)) {
                throw new BadInputException(Words.capitalized(body.where(row)) + " (" + Words.shortened(body.text(row))
                        + ") has "
                        + Counts.count(cells, "cell") + ", but the table has " + Counts.count(width, "column") + "."
                        + (cells > width
                                ? " Put quotes around a name or a number that has the separator in it, and name every column."
                                : ""));
            }
            widest = Math.max(widest, cells);
        }
        List<String> unused = IntStream.range(0, Math.min(widest, Grid.SAMPLE))
                .filter(column -> column >= roles.size() || roles.get(column) == Role.SKIP)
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
