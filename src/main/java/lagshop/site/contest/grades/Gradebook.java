package lagshop.site.contest.grades;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.model.BadInputException;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.Member;
import lagshop.site.contest.PersonIds;
import lagshop.site.text.Texts;

/** The grades, out of 100, in a layout that a learning system imports as it is. */
public enum Gradebook {
    CANVAS {
        /** Canvas falls back on the exact name, which would be a guess between namesakes. */
        @Override
        public List<Member> leftOut(List<Member> students) {
            Map<String, Long> bearers =
                    students.stream().collect(Collectors.groupingBy(Member::name, Collectors.counting()));
            return students.stream()
                    .filter(student -> student.identifier().isEmpty() && bearers.getOrDefault(student.name(), 0L) > 1)
                    .toList();
        }

        @Override
        List<List<Object>> sheet(String title, List<Member> students, Function<Member, BigDecimal> grade) {
            // Canvas takes a number in parentheses for an assignment's id, and drops what looks like one of its totals.
            String assignment = title.replaceAll("\\(([0-9]+)\\)", "[$1]")
                    .replaceAll("(?i)(current|final) (score|points|grade)", "$1-$2");
            List<List<Object>> sheet = new ArrayList<>();
            sheet.add(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", assignment));
            sheet.add(List.of("Points Possible", "", "", "", "", 100));
            for (Member student : without(students, leftOut(students))) {
                PersonIds ids = student.ids();
                sheet.add(List.of(
                        student.name(),
                        ids.get(IdKind.CANVAS),
                        ids.get(IdKind.IDENTIFIER),
                        // On many campuses the e-mail is the login.
                        ids.get(IdKind.LOGIN).isEmpty() ? ids.email() : ids.get(IdKind.LOGIN),
                        ids.get(IdKind.SECTION),
                        grade.apply(student)));
            }
            return sheet;
        }
    },
    MOODLE {
        /** Moodle finds everyone by one column, and a single row that it cannot find aborts the import. */
        @Override
        public List<Member> leftOut(List<Member> students) {
            return MOODLE_COLUMNS.stream()
                    .map(column -> students.stream().filter(column::lacks).toList())
                    .min(Comparator.comparingInt(List::size))
                    .orElseThrow();
        }

        @Override
        List<List<Object>> sheet(String title, List<Member> students, Function<Member, BigDecimal> grade) {
            List<Member> found = without(students, leftOut(students));
            List<IdColumn> columns = MOODLE_COLUMNS.stream()
                    .filter(column -> found.stream().noneMatch(column::lacks))
                    .toList();
            List<List<Object>> sheet = new ArrayList<>();
            sheet.add(Stream.<Object>concat(columns.stream().map(IdColumn::heading), Stream.of("Full name", title))
                    .toList());
            for (Member student : found) {
                sheet.add(Stream.<Object>concat(
                                columns.stream().map(column -> column.value().apply(student.ids())),
                                Stream.of(student.name(), grade.apply(student)))
                        .toList());
            }
            return sheet;
        }
    };

    private record IdColumn(String heading, Function<PersonIds, String> value) {
        boolean lacks(Member student) {
            return value.apply(student.ids()).isEmpty();
        }
    }

    private static final List<IdColumn> MOODLE_COLUMNS = List.of(
            new IdColumn("Email address", PersonIds::email),
            new IdColumn("ID number", ids -> ids.get(IdKind.IDENTIFIER)),
            new IdColumn("Username", ids -> ids.get(IdKind.LOGIN)));

    static Gradebook named(String id) {
        return Arrays.stream(values())
                .filter(gradebook -> gradebook.name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no gradebook \"" + Texts.shortened(id, 40) + "\". Choose canvas or moodle."));
    }

    /** Those whom the gradebook could not find, or might take for somebody else. */
    public abstract List<Member> leftOut(List<Member> students);

    abstract List<List<Object>> sheet(String title, List<Member> students, Function<Member, BigDecimal> grade);

    private static List<Member> without(List<Member> students, List<Member> leftOut) {
        Set<Member> omitted = Set.copyOf(leftOut);
        return students.stream().filter(student -> !omitted.contains(student)).toList();
    }
}
