package lagshop.site.contest.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lagshop.site.contest.PersonIds;

/**
 * Which of a roster's columns hold what.
 *
 * @param headingRows how many rows stand above the first student
 * @param sure false if other columns could as well hold the names
 */
public record Layout(int headingRows, List<Column> columns, boolean sure) {
    static final int MAX_COLUMNS = 200;
    static final int MAX_HEADING_ROWS = 10;

    /** By the headings, and where those say nothing by what the cells look like. */
    static Layout guess(List<List<String>> rows) {
        int width =
                Math.min(MAX_COLUMNS, rows.stream().mapToInt(List::size).max().orElse(0));
        List<Column> columns = new ArrayList<>(Collections.nCopies(width, Column.IGNORE));
        int headingRows = 0;
        for (int row = 0; row < Math.min(MAX_HEADING_ROWS, rows.size()); row++) {
            List<Column> found = byHeadings(rows.get(row), width);
            if (used(found) > used(columns) && !hasId(rows.get(row), found)) {
                columns = found;
                headingRows = row + 1;
            }
        }
        if (headingRows == 0) {
            return withoutKnownHeadings(rows, columns);
        }
        List<List<String>> body = rows.subList(headingRows, rows.size());
        int identifier = columns.indexOf(Column.IDENTIFIER);
        if (most(body, identifier, cell -> cell.matches("(?i)(participant|teilnehmer|deelnemer)\\D*\\d+"))) {
            columns.set(identifier, Column.PARTICIPANT);
        }
        findEmails(body, columns);
        boolean sure = columns.stream().anyMatch(Column::isName) || findNames(body, columns);
        return new Layout(headingRows, columns, sure);
    }

    private static long used(List<Column> columns) {
        return columns.stream().filter(column -> column != Column.IGNORE).count();
    }

    /** Tells a student called Mail or Last from a heading. */
    private static boolean hasId(List<String> row, List<Column> found) {
        return used(found) == 1 && row.stream().anyMatch(cell -> PersonIds.isEmail(cell) || cell.matches("[0-9]{3,}"));
    }

    private static List<Column> byHeadings(List<String> row, int width) {
        List<String> headings = row.stream().limit(width).map(Column::plain).toList();
        List<Column> columns = new ArrayList<>(Collections.nCopies(width, Column.IGNORE));
        for (Column column : Column.values()) {
            int place = column.among(headings);
            if (place >= 0) {
                columns.set(place, column);
            }
        }
        // Elsewhere "ID" is a student number, which Canvas would take for somebody else's.
        boolean canvas =
                headings.contains("sisloginid") || (headings.contains("section") && headings.contains("currentscore"));
        if (canvas && headings.contains("id")) {
            columns.set(headings.indexOf("id"), Column.CANVAS);
            if (columns.stream().noneMatch(Column::isName)) {
                columns.set(0, Column.NAME);
            }
        }
        if (columns.contains(Column.NAME)) {
            boolean given = columns.contains(Column.GIVEN);
            boolean family = columns.contains(Column.FAMILY);
            // Beside first names alone, "Name" is the last name.
            if (given && !family && headings.get(columns.indexOf(Column.NAME)).matches("name|naam")) {
                Collections.replaceAll(columns, Column.NAME, Column.FAMILY);
            } else if (given && family) {
                Collections.replaceAll(columns, Column.NAME, Column.IGNORE);
            } else {
                columns.replaceAll(column -> column.isName() && column != Column.NAME ? Column.IGNORE : column);
            }
        }
        return columns;
    }

    private static Layout withoutKnownHeadings(List<List<String>> rows, List<Column> columns) {
        List<List<String>> body = rows.subList(rows.size() > 1 ? 1 : 0, rows.size());
        findEmails(body, columns);
        List<Integer> numbers = unused(body, columns, Layout::looksLikeId);
        // A single column of such words as student-1 is a list of names.
        if (!numbers.isEmpty() && (columns.size() > 1 || most(body, 0, cell -> cell.matches("\\D?[0-9]+")))) {
            columns.set(
                    Collections.max(numbers, Comparator.comparingLong(place -> digits(body, place))),
                    Column.IDENTIFIER);
        }
        boolean sure = findNames(body, columns)
                && numbers.size()
                        <= (columns.contains(Column.NAME) && numbers.contains(columns.indexOf(Column.NAME)) ? 2 : 1);
        int id = Math.max(columns.indexOf(Column.IDENTIFIER), columns.indexOf(Column.EMAIL));
        int headingRows = 0;
        while (id >= 0
                && headingRows < Math.min(MAX_HEADING_ROWS, rows.size() - 1)
                && !looksLikeId(cell(rows.get(headingRows), id))) {
            headingRows++;
        }
        return new Layout(headingRows, columns, sure);
    }

    private static long digits(List<List<String>> body, int place) {
        return body.stream()
                .flatMapToInt(row -> cell(row, place).chars())
                .filter(Character::isDigit)
                .count();
    }

    private static void findEmails(List<List<String>> body, List<Column> columns) {
        List<Integer> addresses = unused(body, columns, PersonIds::isEmail);
        if (!columns.contains(Column.EMAIL) && !addresses.isEmpty()) {
            columns.set(addresses.get(0), Column.EMAIL);
        }
    }

    /** Takes the first column of words for the names. False if there are several. */
    private static boolean findNames(List<List<String>> body, List<Column> columns) {
        List<Integer> words = unused(
                body, columns, cell -> !cell.contains("@") && cell.codePoints().anyMatch(Character::isLetter));
        if (!words.isEmpty()) {
            columns.set(words.get(0), Column.NAME);
        }
        return words.size() <= 1;
    }

    private static List<Integer> unused(List<List<String>> body, List<Column> columns, Predicate<String> shape) {
        return IntStream.range(0, columns.size())
                .filter(place -> columns.get(place) == Column.IGNORE && most(body, place, shape))
                .boxed()
                .toList();
    }

    private static boolean most(List<List<String>> body, int place, Predicate<String> shape) {
        return 2 * body.stream().map(row -> cell(row, place)).filter(shape).count() > body.size();
    }

    private static boolean looksLikeId(String cell) {
        return !cell.contains(" ") && cell.chars().anyMatch(sign -> sign == '@' || Character.isDigit(sign));
    }

    public static String cell(List<String> row, int place) {
        return place >= 0 && place < row.size() ? row.get(place) : "";
    }

    /** The row's cell in the first column of that use; empty if there is none. */
    String cell(List<String> row, Column column) {
        return cell(row, columns.indexOf(column));
    }

    public boolean hasIds() {
        return columns.stream().anyMatch(Column::identifies);
    }
}
