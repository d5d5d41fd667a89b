package lagshop.site.contest.roster;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.PersonIds;
import lagshop.site.text.Texts;

/** Reads the rows of a class list, as spreadsheets and campus systems save it, into people. A bad row costs only itself. */
public record RosterFile(List<ListedPerson> people, List<Skipped> skipped) {
    public static final int MAX_STUDENTS = 5000;

    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—?]|#?n/a|null|none");
    private static final Pattern ROUNDED = Pattern.compile("[0-9][.,][0-9]+E\\+[0-9]+");
    private static final Pattern YES = Pattern.compile("(?i)yes|ja|true|1");

    /** The rows with one line in each cell, and without those that are empty. */
    static List<List<String>> tidied(List<List<String>> cells) {
        return cells.stream()
                .map(row -> row.stream()
                        .map(cell -> Texts.oneLine(
                                Normalizer.normalize(cell.replaceAll("[\\u200B\\uFEFF]", ""), Normalizer.Form.NFC)))
                        .toList())
                .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
    }

    static RosterFile read(List<List<String>> rows, Layout layout) {
        int first = Math.min(layout.headingRows(), rows.size());
        List<List<String>> body = rows.subList(first, rows.size());
        // A gradebook has a few rows that are no students.
        if (body.size() > MAX_STUDENTS + Layout.MAX_HEADING_ROWS) {
            throw tooMany(body.size());
        }
        List<ListedPerson> found = body.stream().map(row -> person(row, layout)).toList();
        boolean mostHaveIds = 2
                        * found.stream()
                                .filter(person -> !person.ids().first().isEmpty())
                                .count()
                >= found.size();
        List<ListedPerson> people = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        for (int place = 0; place < body.size(); place++) {
            List<String> row = body.get(place);
            ListedPerson person = found.get(place);
            Optional<String> objection = first > 0 && row.equals(rows.get(first - 1))
                    ? Optional.of("It repeats the headings.")
                    : noStudent(person, layout.cell(row, Column.SUSPENDED)).or(() -> fault(person, mostHaveIds));
            objection.ifPresentOrElse(
                    reason -> skipped.add(new Skipped(
                            Texts.shortened(
                                    row.stream().filter(cell -> !cell.isEmpty()).collect(joining(", ")), 80),
                            reason)),
                    () -> people.add(person));
        }
        if (people.size() > MAX_STUDENTS) {
            throw tooMany(people.size());
        }
        return new RosterFile(people, skipped);
    }

    private static BadInputException tooMany(int count) {
        return new BadInputException("The roster has " + Counts.count(count, "row") + "; the limit is "
                + Counts.grouped(MAX_STUDENTS) + " students.");
    }

    private static ListedPerson person(List<String> row, Layout layout) {
        String name = layout.cell(row, Column.NAME).isEmpty()
                ? (layout.cell(row, Column.GIVEN) + " " + layout.cell(row, Column.FAMILY)).strip()
                : layout.cell(row, Column.NAME);
        Map<IdKind, String> ids = new EnumMap<>(IdKind.class);
        for (Column column : Column.values()) {
            String cell = layout.cell(row, column);
            column.kind().filter(kind -> !NOTHING.matcher(cell).matches()).ifPresent(kind -> ids.put(kind, cell));
        }
        List<String> remarks = new ArrayList<>();
        String email = ids.getOrDefault(IdKind.EMAIL, "");
        if (!email.isEmpty() && !PersonIds.isEmail(email)) {
            ids.remove(IdKind.EMAIL);
            remarks.add(Texts.shortened(email, 40) + " is no e-mail address, and is left out.");
        }
        String identifier = ids.getOrDefault(IdKind.IDENTIFIER, "");
        if (ROUNDED.matcher(identifier).matches()) {
            ids.remove(IdKind.IDENTIFIER);
            remarks.add("A spreadsheet has rounded the identifier to " + Texts.shortened(identifier, 40)
                    + ", so it is left out.");
        }
        ids.computeIfPresent(IdKind.SECTION, (kind, section) -> Texts.shortened(section, PersonIds.MAX_LENGTH));
        return new ListedPerson(name, new PersonIds(ids), String.join(" ", remarks));
    }

    private static Optional<String> noStudent(ListedPerson person, String suspended) {
        String name = Column.plain(person.name());
        PersonIds ids = person.ids();
        if (name.equals("pointspossible")) {
            return Optional.of("It is the gradebook's row of points.");
        }
        // Whatever its language calls it, Canvas gives its test student a hash for a login.
        if (!ids.get(IdKind.CANVAS).isEmpty()
                && ids.get(IdKind.IDENTIFIER).isEmpty()
                && (name.matches("studenttest|teststudent")
                        || ids.get(IdKind.LOGIN).matches("[0-9a-f]{40}"))) {
            return Optional.of("It is Canvas's test student.");
        }
        return YES.matcher(suspended).matches() ? Optional.of("The enrolment is suspended.") : Optional.empty();
    }

    private static Optional<String> fault(ListedPerson person, boolean mostHaveIds) {
        if (person.ids().first().isEmpty() && (mostHaveIds || person.name().isEmpty())) {
            return Optional.of(
                    !person.remark().isEmpty()
                            ? person.remark() + " The row has no other id."
                            : person.name().isEmpty()
                                    ? "It has no name, identifier or e-mail."
                                    : "It has no identifier or e-mail, unlike the others.");
        }
        if (isLonger(person.name(), ListedPerson.MAX_NAME_LENGTH)) {
            return Optional.of("The name is past the limit of " + ListedPerson.MAX_NAME_LENGTH + " characters.");
        }
        return person.ids().values().values().stream().anyMatch(id -> isLonger(id, PersonIds.MAX_LENGTH))
                ? Optional.of("An id is past the limit of " + PersonIds.MAX_LENGTH + " characters.")
                : Optional.empty();
    }

    private static boolean isLonger(String text, int most) {
        return text.codePointCount(0, text.length()) > most;
    }
}
