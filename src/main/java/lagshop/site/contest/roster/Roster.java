package lagshop.site.contest.roster;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import lagshop.site.text.Texts;

/** Reads a class list as spreadsheets and campus systems save it: a name, and perhaps an identifier, for each student. */
final class Roster {
    static final int MAX_STUDENTS = 5000;
    private static final int TITLE_ROWS = 10;
    private static final List<String> NAME =
            List.of("name", "fullname", "studentname", "displayname", "student", "names", "students");
    private static final List<String> GIVEN = List.of("firstname", "givenname", "forename", "first");
    private static final List<String> FAMILY = List.of("lastname", "surname", "familyname", "last");
    /** The most telling first. */
    private static final List<String> IDENTIFIER = List.of(
            "identifier",
            "studentid",
            "studentnumber",
            "studentno",
            "idnumber",
            "matriculationnumber",
            "sisuserid",
            "id",
            "username",
            "login",
            "email",
            "emailaddress",
            "number");

    record Student(String name, String identifier) {}

    /** Where the students begin, and which columns hold what; -1 for no identifier. */
    private record Layout(int firstRow, List<Integer> nameColumns, int identifierColumn) {}

    private Roster() {}

    static List<Student> read(List<List<String>> cells) {
        List<List<String>> rows = cells.stream()
                .map(row -> row.stream().map(Texts::oneLine).toList())
                .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
        Layout layout = byHeadings(rows).orElseGet(() -> byContent(rows));
        List<Student> students = new ArrayList<>();
        Set<String> identifiers = new HashSet<>();
        List<List<String>> body = rows.subList(layout.firstRow(), rows.size());
        boolean identified = body.stream()
                .anyMatch(row -> !cell(row, layout.identifierColumn()).isEmpty());
        for (List<String> row : body) {
            String name = layout.nameColumns().stream()
                    .map(column -> cell(row, column))
                    .collect(joining(" "))
                    .strip();
            String identifier = cell(row, layout.identifierColumn());
            String where = "The row \"" + Texts.shortened(String.join(", ", row), 60) + "\"";
            if (name.isEmpty() || identifier.length() > 100) {
                throw new BadInputException(where
                        + (name.isEmpty() ? " has no name." : " has an identifier past the limit of 100 characters."));
            }
            if (identifier.isEmpty() && identified) {
                throw new BadInputException(
                        where + " has no identifier, unlike others. Give it one, or delete it if it is no student.");
            }
            if (identified && !identifiers.add(identifier)) {
                throw new BadInputException(where + " repeats the identifier " + identifier + ".");
            }
            students.add(new Student(name, identifier));
        }
        if (students.isEmpty() || students.size() > MAX_STUDENTS) {
            throw new BadInputException("The roster has " + Counts.count(students.size(), "student")
                    + "; expected 1 to " + Counts.grouped(MAX_STUDENTS) + ".");
        }
        return students;
    }

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    private static Optional<Layout> byHeadings(List<List<String>> rows) {
        for (int row = 0; row < Math.min(TITLE_ROWS, rows.size()); row++) {
            List<String> headings = rows.get(row).stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", ""))
                    .toList();
            int given = column(headings, GIVEN);
            int name = column(headings, NAME);
            // Beside a column of first names, "Name" is the family name.
            int family = column(headings, FAMILY) >= 0 ? column(headings, FAMILY) : name;
            if (family >= 0) {
                return Optional.of(new Layout(
                        row + 1,
                        given >= 0 ? List.of(given, family) : List.of(name >= 0 ? name : family),
                        column(headings, IDENTIFIER)));
            }
        }
        return Optional.empty();
    }

    private static int column(List<String> headings, List<String> spellings) {
        return spellings.stream()
                .mapToInt(headings::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Without known headings, only two shapes are plain: names alone, and names beside numbers or addresses. */
    private static Layout byContent(List<List<String>> rows) {
        int[] used = IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
                .filter(column ->
                        rows.stream().anyMatch(row -> !cell(row, column).isEmpty()))
                .toArray();
        if (used.length <= 1) {
            return new Layout(0, Arrays.stream(used).boxed().toList(), -1);
        }
        int[] identifying = Arrays.stream(used)
                .filter(column -> rows.stream()
                        .skip(rows.size() > 1 ? 1 : 0)
                        .allMatch(row -> looksLikeIdentifier(cell(row, column))))
                .toArray();
        if (used.length == 2 && identifying.length == 1) {
            int firstRow = looksLikeIdentifier(cell(rows.get(0), identifying[0])) ? 0 : 1;
            return new Layout(firstRow, List.of(used[0] + used[1] - identifying[0]), identifying[0]);
        }
        throw new BadInputException(
                "It is not clear which column holds the names. Put a first row with the headings name and id above them; other columns are ignored.");
    }

    private static boolean looksLikeIdentifier(String cell) {
        return cell.matches("\\S*[0-9@]\\S*");
    }
}
