package lagshop.format.internal.table;

import java.util.BitSet;
import lagshop.format.internal.context.ReadContext;

/** The cells of a table, trimmed and packed in one text. Empty rows, and the empty cells that end a row, are left out. */
public final class Cells {
    public enum Type {
        /** Text whose meaning is still to be found. */
        PLAIN,
        /** Text that its writer marked as such, by quotes or by a type. */
        LITERAL,
        /** A number of JSON or of a sheet: its point is a decimal point. */
        NUMBER
    }

    public final CellSource origin;
    public final ReadContext context;

    private final PagedText text = new PagedText();
    private final IntList cellStarts = new IntList();
    private final IntList rowStarts = new IntList();
    private final IntList lines = new IntList();
    private final BitSet literals = new BitSet(0);
    private final BitSet numbers = new BitSet(0);
    private int waitingEmpty;

    public Cells(CellSource origin, ReadContext context) {
        this.origin = origin;
        this.context = context;
        cellStarts.add(0);
        rowStarts.add(0);
    }

    public void add(String cell, Type type) {
        add(cell.toCharArray(), 0, cell.length(), type);
    }

    public void add(char[] source, int from, int to, Type type) {
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (from < to && isPadding(source[to - 1])) {
            to--;
        }
        if (from == to) {
            waitingEmpty++;
            return;
        }
        context.spendCells(waitingEmpty + 1);
        for (; waitingEmpty > 0; waitingEmpty--) {
            cellStarts.add(text.length());
        }
        if (type != Type.PLAIN) {
            (type == Type.NUMBER ? numbers : literals).set(cellStarts.size() - 1);
        }
        text.endOf(rows()).append(source, from, to - from);
        cellStarts.add(text.length());
    }

    /** The next line's row, whose cells end at these places of the text that {@link #addText} is about to add. */
    void addRowAhead(int[] ends, int count) {
        context.spendCells(count);
        int start = text.length();
        for (int cell = 0; cell < count; cell++) {
            cellStarts.add(start + ends[cell]);
        }
        endRow(rows() + 1);
    }

    /** The text of the rows added ahead, which lie on one page. */
    void addText(String packed) {
        text.endOf(rows() - 1).append(packed);
    }

    public void skip(int count) {
        waitingEmpty += count;
    }

    public void endRow(int line) {
        waitingEmpty = 0;
        if (cellStarts.size() - 1 > rowStarts.get(rows())) {
            rowStarts.add(cellStarts.size() - 1);
            lines.add(line);
            context.checkRows(rows());
        }
    }

    /** Spaces of every kind, stray byte-order marks, and the NUL and Ctrl-Z that old programs pad with. */
    public static boolean isPadding(char c) {
        if (c < 0x80) {
            return c == ' ' || (c >= '\t' && c <= '\r') || c == 0 || c == 0x1A;
        }
        return Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    public int rows() {
        return lines.size();
    }

    int line(int row) {
        return lines.get(row);
    }

    public int width(int row) {
        return rowStarts.get(row + 1) - rowStarts.get(row);
    }

    public String get(int row, int column) {
        int cell = index(row, column);
        if (cell < 0) {
            return "";
        }
        PagedText.Page page = text.page(row);
        return page.text().substring(start(page, cell), start(page, cell + 1));
    }

    /** The cell's first character without making a string of it; 0 if the cell is empty. */
    public char initial(int row, int column) {
        int cell = index(row, column);
        if (cell < 0 || cellStarts.get(cell) == cellStarts.get(cell + 1)) {
            return 0;
        }
        PagedText.Page page = text.page(row);
        return page.text().charAt(start(page, cell));
    }

    /** The cell as a number if it is 1 to 18 plain digits, as nearly all times are; otherwise -1. */
    public long whole(int row, int column) {
        int cell = index(row, column);
        if (cell < 0) {
            return -1;
        }
        PagedText.Page page = text.page(row);
        return Numerals.whole(page.text(), start(page, cell), start(page, cell + 1));
    }

    public Type type(int row, int column) {
        int cell = index(row, column);
        if (cell >= 0 && numbers.get(cell)) {
            return Type.NUMBER;
        }
        return cell >= 0 && literals.get(cell) ? Type.LITERAL : Type.PLAIN;
    }

    private int start(PagedText.Page page, int cell) {
        return cellStarts.get(cell) - page.start();
    }

    private int index(int row, int column) {
        int start = rowStarts.get(row);
        return column < rowStarts.get(row + 1) - start ? start + column : -1;
    }
}
