package lagshop.format.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/**
 * Reads the lines at the start of a CSV file that need no parser: visible ASCII, with no quote and no empty cell. Large
 * files are mostly of that kind, and the parser's warm-up would take most of their time.
 */
public final class PlainLines {
    /** A longer line is left to the parser. */
    private static final int LONGEST_LINE = 1 << 12;

    private final byte[] bytes;
    private final char separator;
    private final Cells cells;
    private final byte[] packed;
    private final int[] ends;
    private int size;

    private PlainLines(byte[] bytes, char separator, Cells cells) {
        this.bytes = bytes;
        this.separator = separator;
        this.cells = cells;
        packed = new byte[Math.min(bytes.length, 15 * LONGEST_LINE) + LONGEST_LINE];
        ends = new int[Math.min(bytes.length, LONGEST_LINE)];
    }

    /** Adds a row for each such line to cells that are still empty, and returns where the first other line starts. */
    public static int read(byte[] utf8, int from, char separator, Cells cells) {
        PlainLines lines = new PlainLines(utf8, separator, cells);
        int at = from;
        for (int next = lines.readChunk(at); next > at; next = lines.readChunk(at)) {
            at = next;
        }
        return at;
    }

    private int readChunk(int from) {
        size = 0;
        int at = from;
        for (int next = readLine(at); next > at; next = isFull() ? at : readLine(at)) {
            at = next;
        }
        if (size > 0) {
            cells.addText(new String(packed, 0, size, ISO_8859_1));
        }
        return at;
    }

    private boolean isFull() {
        return size + LONGEST_LINE > packed.length || PagedText.startsPage(cells.rows());
    }

    /** Returns where the next line starts, or where this one does if it is not plain. */
    private int readLine(int from) {
        int count = 0;
        int cellStart = size;
        int end = size;
        for (int at = from, last = Math.min(bytes.length, from + LONGEST_LINE); at < last; at++) {
            byte next = bytes[at];
            if (next > ' ' && next != separator && next != '"' && next != '\'') {
                packed[end++] = next;
            } else if (end == cellStart) {
                break;
            } else {
                ends[count++] = end;
                cellStart = end;
                if (next != separator) {
                    int feed = next == '\r' && at + 1 < last ? at + 1 : at;
                    if (bytes[feed] != '\n') {
                        break;
                    }
                    cells.addRowAhead(ends, count);
                    size = end;
                    return feed + 1;
                }
            }
        }
        return from;
    }
}
