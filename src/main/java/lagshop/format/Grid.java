package lagshop.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A view of {@link Cells}: some of their rows, perhaps turned. A cell past the end of its row is empty. */
final class Grid {
    /** How many rows or cells are looked at to tell a table's shape. All of them are checked when they are read. */
    static final int SAMPLE = 200;

    private final Cells cells;
    private final int[] rows;
    /** Null for every column from {@link #margin} on. */
    private final int @Nullable [] columns;

    private final int margin;
    private final boolean turned;

    private Grid(Cells cells, int[] rows, int @Nullable [] columns, int margin, boolean turned) {
        this.cells = cells;
        this.rows = rows;
        this.columns = columns;
        this.margin = margin;
        this.turned = turned;
    }

    static Grid of(Cells cells) {
        return new Grid(cells, IntStream.range(0, cells.rows()).toArray(), null, 0, false);
    }

    Origin origin() {
        return cells.origin;
    }

    boolean isTurned() {
        return turned;
    }

    int rows() {
        return rows.length;
    }

    /** Up to the row's last cell that is not empty. */
    int width(int row) {
        if (columns == null) {
            return Math.max(0, cells.width(rows[row]) - margin);
        }
        int width = columns.length;
        while (width > 0 && isEmpty(row, width - 1)) {
            width--;
        }
        return width;
    }

    int widest() {
        return IntStream.range(0, rows()).map(this::width).max().orElse(0);
    }

    String cell(int row, int column) {
        return has(column) ? cells.get(storedRow(row, column), storedColumn(row, column)) : "";
    }

    char initial(int row, int column) {
        return has(column) ? cells.initial(storedRow(row, column), storedColumn(row, column)) : 0;
    }

    /** See {@link Cells#whole}. */
    long whole(int row, int column) {
        return has(column) ? cells.whole(storedRow(row, column), storedColumn(row, column)) : -1;
    }

    Cells.Type type(int row, int column) {
        return has(column) ? cells.type(storedRow(row, column), storedColumn(row, column)) : Cells.Type.PLAIN;
    }

    boolean isEmpty(int row, int column) {
        return initial(row, column) == 0;
    }

    boolean isNumber(int row, int column) {
        return whole(row, column) >= 0 || Numerals.isNumber(cell(row, column));
    }

    /** How many of the row's first {@link #SAMPLE} cells are numbers. */
    int numbers(int row) {
        return (int) IntStream.range(0, Math.min(width(row), SAMPLE))
                .filter(column -> isNumber(row, column))
                .count();
    }

    /** The row's first {@link #SAMPLE} cells. */
    List<String> sample(int row) {
        return IntStream.range(0, Math.min(width(row), SAMPLE))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    String text(int row) {
        return String.join(" ", sample(row)).strip();
    }

    List<String> row(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** Whether an empty line or a comment stands above the row. */
    boolean followsGap(int row) {
        return !turned && row > 0 && cells.line(rows[row]) > cells.line(rows[row - 1]) + 1;
    }

    /** Such as "line 3, column 2", as the sender sees the file. */
    String where(int row, int column) {
        return has(column) ? origin().cell(cells.line(storedRow(row, column)), storedColumn(row, column)) : where(row);
    }

    String where(int row) {
        return turned ? "column " + (rows[row] + 1) : origin().row(cells.line(rows[row]));
    }

    Grid slice(int from, int to) {
        return new Grid(cells, Arrays.copyOfRange(rows, from, to), columns, margin, turned);
    }

    Grid from(int row) {
        return slice(row, rows());
    }

    Grid select(IntStream chosen) {
        return new Grid(cells, chosen.map(row -> rows[row]).toArray(), columns, margin, turned);
    }

    /** Without the columns on the left that are empty in every row, as when a table starts in cell B2. */
    Grid withoutMargin() {
        int empty = Integer.MAX_VALUE;
        for (int row = 0; row < rows() && empty > 0; row++) {
            int column = 0;
            while (column < width(row) && isEmpty(row, column)) {
                column++;
            }
            empty = Math.min(empty, column);
        }
        return rows() == 0 || columns != null ? this : new Grid(cells, rows, null, margin + empty, turned);
    }

    /** Rows as columns. Columns that are empty throughout are left out, as empty rows are. */
    Grid turn() {
        int[] across = columns != null
                ? columns
                : IntStream.range(margin, margin + widest()).toArray();
        cells.context.checkCells((long) across.length * rows());
        Grid all = new Grid(cells, across, rows, 0, !turned);
        return all.select(IntStream.range(0, across.length).filter(row -> all.width(row) > 0));
    }

    private boolean has(int column) {
        return column >= 0 && (columns == null || column < columns.length);
    }

    private int storedRow(int row, int column) {
        return turned ? across(column) : rows[row];
    }

    private int storedColumn(int row, int column) {
        return turned ? rows[row] : across(column);
    }

    private int across(int column) {
        return columns == null ? column + margin : columns[column];
    }
}
