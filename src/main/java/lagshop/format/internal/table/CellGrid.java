package lagshop.format.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.format.internal.context.Words;
import org.jspecify.annotations.Nullable;

/** A view of {@link Cells}: some of their rows, perhaps turned. A cell past the end of its row is empty. */
public final class CellGrid {
    /** How many rows or cells are looked at to tell a table's shape. All of them are checked when they are read. */
    public static final int SAMPLE = 200;

    private final Cells cells;
    private final int[] rows;
    /** Null for every column from {@link #margin} on. */
    private final int @Nullable [] columns;

    private final int margin;
    private final boolean turned;

    private CellGrid(Cells cells, int[] rows, int @Nullable [] columns, int margin, boolean turned) {
        this.cells = cells;
        this.rows = rows;
        this.columns = columns;
        this.margin = margin;
        this.turned = turned;
    }

    public static CellGrid of(Cells cells) {
        return new CellGrid(cells, IntStream.range(0, cells.rows()).toArray(), null, 0, false);
    }

    public CellSource origin() {
        return cells.origin;
    }

    public boolean isTurned() {
        return turned;
    }

    public int rows() {
        return rows.length;
    }

    /** Up to the row's last cell that is not empty. */
    public int width(int row) {
        if (columns == null) {
            return Math.max(0, cells.width(rows[row]) - margin);
        }
        int width = columns.length;
        while (width > 0 && isEmpty(row, width - 1)) {
            width--;
        }
        return width;
    }

    /** How many rows are looked at to tell the table's shape. */
    public int sampledRows() {
        return Math.min(rows(), SAMPLE);
    }

    /** How many of the row's cells are looked at to tell the table's shape. */
    public int sampledWidth(int row) {
        return Math.min(width(row), SAMPLE);
    }

    public int widest() {
        return IntStream.range(0, rows()).map(this::width).max().orElse(0);
    }

    public String cell(int row, int column) {
        return has(column) ? cells.get(storedRow(row, column), storedColumn(row, column)) : "";
    }

    public char initial(int row, int column) {
        return has(column) ? cells.initial(storedRow(row, column), storedColumn(row, column)) : 0;
    }

    /** See {@link Cells#whole}. */
    public long whole(int row, int column) {
        return has(column) ? cells.whole(storedRow(row, column), storedColumn(row, column)) : -1;
    }

    public Cells.Type type(int row, int column) {
        return has(column) ? cells.type(storedRow(row, column), storedColumn(row, column)) : Cells.Type.PLAIN;
    }

    public boolean isEmpty(int row, int column) {
        return initial(row, column) == 0;
    }

    public boolean isNumber(int row, int column) {
        return whole(row, column) >= 0 || Numerals.isNumber(cell(row, column));
    }

    /** How many of the row's first {@link #SAMPLE} cells are numbers. */
    public int numbers(int row) {
        return (int) IntStream.range(0, sampledWidth(row))
                .filter(column -> isNumber(row, column))
                .count();
    }

    /** The row's first {@link #SAMPLE} cells. */
    public List<String> sample(int row) {
        return IntStream.range(0, sampledWidth(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    public String text(int row) {
        return String.join(" ", sample(row)).strip();
    }

    public List<String> row(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** Whether an empty line or a comment stands above the row. */
    boolean followsGap(int row) {
        return !turned && row > 0 && cells.line(rows[row]) > cells.line(rows[row - 1]) + 1;
    }

    /** Such as "line 3, column 2", as the sender sees the file. */
    public String where(int row, int column) {
        return has(column) ? origin().cell(cells.line(storedRow(row, column)), storedColumn(row, column)) : where(row);
    }

    public String where(int row) {
        return turned ? "column " + (rows[row] + 1) : origin().row(cells.line(rows[row]));
    }

    /** Starts a sentence about a row, as in "Line 3 (J1 4 2)". */
    public String describe(int row) {
        return Words.capitalized(where(row)) + " (" + Words.shortened(text(row)) + ")";
    }

    public CellGrid slice(int from, int to) {
        return new CellGrid(cells, Arrays.copyOfRange(rows, from, to), columns, margin, turned);
    }

    public CellGrid from(int row) {
        return slice(row, rows());
    }

    public CellGrid select(IntStream chosen) {
        return new CellGrid(cells, chosen.map(row -> rows[row]).toArray(), columns, margin, turned);
    }

    /** Without the columns on the left that are empty in every row, as when a table starts in cell B2. */
    public CellGrid withoutMargin() {
        int empty = Integer.MAX_VALUE;
        for (int row = 0; row < rows() && empty > 0; row++) {
            int column = 0;
            while (column < width(row) && isEmpty(row, column)) {
                column++;
            }
            empty = Math.min(empty, column);
        }
        return rows() == 0 || columns != null ? this : new CellGrid(cells, rows, null, margin + empty, turned);
    }

    /** Rows as columns. Columns that are empty throughout are left out, as empty rows are. */
    public CellGrid turn() {
        int[] across = columns != null
                ? columns
                : IntStream.range(margin, margin + widest()).toArray();
        cells.context.checkCells((long) across.length * rows());
        CellGrid all = new CellGrid(cells, across, rows, 0, !turned);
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
