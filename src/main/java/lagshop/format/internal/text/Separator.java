package lagshop.format.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.Numerals;

/** What stands between the cells of a row, in the order in which ties are settled. */
public enum Separator {
    TAB('\t', CellSource.COLUMNS),
    SEMICOLON(';', CellSource.SEMICOLONS),
    BAR('|', CellSource.COLUMNS),
    COMMA(',', CellSource.COMMAS),
    SPACE(' ', CellSource.SPACES),
    /** Tabs or two spaces and more, which line up cells that have single spaces in them. */
    GAP(' ', CellSource.SPACES);

    static final List<Separator> MARKS = List.of(TAB, SEMICOLON, BAR, COMMA);

    final char mark;
    public final CellSource origin;

    Separator(char mark, CellSource origin) {
        this.mark = mark;
        this.origin = origin;
    }

    public List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        split(line, cells::add);
        return cells;
    }

    /** One line's cells, trimmed and with their quotes still on. Runs of spaces give no empty cells. */
    public void split(String line, Consumer<String> cells) {
        int start = 0;
        boolean blank = true;
        boolean closes = true;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || separates(line, at)) {
                if (!blank || origin != CellSource.SPACES) {
                    cells.accept(line.substring(start, at).strip());
                }
                start = at + 1;
                blank = true;
            } else if (blank && closes && line.charAt(at) == '"') {
                int end = closingQuote(line, at);
                closes = end > at;
                at = end;
                blank = false;
            } else {
                blank &= Cells.isPadding(line.charAt(at));
            }
        }
    }

    private static int closingQuote(String line, int opening) {
        int end = line.indexOf('"', opening + 1);
        while (end > 0 && line.startsWith("\"\"", end)) {
            end = line.indexOf('"', end + 2);
        }
        return Math.max(end, opening);
    }

    private boolean separates(String line, int at) {
        char c = line.charAt(at);
        return switch (this) {
            case SPACE -> Cells.isPadding(c) && !groupsThousands(line, at);
            case GAP -> c == '\t' || (c == ' ' && line.startsWith(" ", at + 1));
            case TAB, SEMICOLON, BAR, COMMA -> c == mark;
        };
    }

    private static boolean groupsThousands(String line, int at) {
        return "\u00A0\u202F".indexOf(line.charAt(at)) >= 0
                && at > 0
                && Character.isDigit(line.charAt(at - 1))
                && at + 4 <= line.length()
                && Numerals.whole(line, at + 1, at + 4) >= 0;
    }

    public static String unquoted(String cell) {
        boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell;
    }
}
