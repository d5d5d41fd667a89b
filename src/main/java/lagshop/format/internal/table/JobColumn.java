package lagshop.format.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the column that names the jobs, in an instance or in a schedule. */
public final class JobColumn {
    private JobColumn() {}

    /** "Job" before "name" before "id"; failing those, a first column of names, or one that runs through the jobs' numbers. */
    public static OptionalInt find(LabelledTable table) {
        List<Heading> headings = table.headings();
        Optional<Integer> named = IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).kind() == Heading.Kind.JOB)
                .boxed()
                .min(Comparator.comparingInt(column -> rank(Heading.compact(table.label(column)))));
        if (named.isPresent()) {
            return OptionalInt.of(named.get());
        }
        int first = table.isRowIndex(0) ? 1 : 0;
        boolean free = first >= headings.size()
                || !headings.get(first).isKnown()
                || Heading.compact(table.label(first)).equals("order");
        if (free && !table.isEmpty(first) && holdsNames(table, first)) {
            return OptionalInt.of(first);
        }
        return Arrays.stream(numberings(table)).findFirst();
    }

    private static boolean holdsNames(LabelledTable table, int column) {
        CellGrid body = table.body();
        int rows = body.sampledRows();
        boolean distinct = IntStream.range(0, rows)
                        .mapToObj(row -> body.cell(row, column))
                        .distinct()
                        .count()
                == rows;
        return (!table.isNumeric(column)
                        || (table.hasHeader() && table.label(column).isEmpty()))
                && (distinct || !table.hasHeader());
    }

    /**
     * The columns under unknown names that run through the jobs' numbers, those named as places last. They are never
     * times, unless the table would then lack two.
     */
    public static int[] numberings(LabelledTable table) {
        List<Heading> headings = table.headings();
        if (headings.stream().allMatch(Heading::isKnown)) {
            return new int[0];
        }
        long numeric = IntStream.range(0, headings.size())
                .filter(column -> table.isNumeric(column)
                        && !table.isRowIndex(column)
                        && headings.get(column).kind() != Heading.Kind.JOB)
                .count();
        long needed = headings.stream().anyMatch(heading -> heading.kind() == Heading.Kind.DELAY) ? 3 : 2;
        return IntStream.range(0, headings.size())
                .filter(column -> !headings.get(column).isKnown()
                        && !Numerals.isNumber(table.label(column))
                        && !table.isRowIndex(column)
                        && table.isNumbering(column))
                .boxed()
                .limit(Math.max(0, numeric - needed))
                .sorted(Comparator.comparing(column -> Vocabulary.isPosition(table.label(column))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether the jobs' column was found by its numbers alone, and another has as good a claim. */
    public static boolean isContested(LabelledTable table, int column) {
        int[] rivals = numberings(table);
        return rivals.length > 1 && rivals[0] == column && !Vocabulary.isPosition(table.label(rivals[1]));
    }

    private static int rank(String label) {
        return label.equals("job")
                ? 0
                : label.startsWith("job") ? 1 : label.startsWith("name") ? 2 : label.startsWith("id") ? 3 : 4;
    }
}
