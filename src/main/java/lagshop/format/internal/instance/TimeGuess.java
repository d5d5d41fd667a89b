package lagshop.format.internal.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.JobColumn;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Vocabulary;

/** Guesses which of the columns under unknown names hold the machines' times and the delay. */
final class TimeGuess {
    private TimeGuess() {}

    /** Gives the roles that are still open to the free columns of numbers. True if the table favours that guess. */
    static boolean fill(LabelledTable table, List<ColumnRole> roles) {
        int[] numberings = JobColumn.numberings(table);
        List<Integer> free = IntStream.range(0, roles.size())
                .filter(column ->
                        roles.get(column) == ColumnRole.SKIP && table.isNumeric(column) && !table.isRowIndex(column))
                .filter(column -> Arrays.stream(numberings).noneMatch(numbering -> numbering == column))
                .filter(column -> !Heading.of(table.label(column)).isKnown()
                        || Heading.of(table.label(column)).weak()
                        || Heading.of(table.label(column)).kind() == Heading.Kind.TIME)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        List<int[]> pairs = free.stream()
                .flatMap(one -> free.stream()
                        .filter(other -> follows(table.label(one), table.label(other)))
                        .map(other -> new int[] {one, other}))
                .toList();
        boolean paired = pairs.size() == 1 && !roles.contains(ColumnRole.P1) && !roles.contains(ColumnRole.P2);
        for (ColumnRole role : List.of(ColumnRole.P1, ColumnRole.P2)) {
            if (!roles.contains(role) && !free.isEmpty()) {
                Integer column = paired ? Integer.valueOf(pairs.get(0)[role == ColumnRole.P1 ? 0 : 1]) : free.get(0);
                roles.set(column, role);
                free.remove(column);
            }
        }
        // Further right, a few small times may run from 1 to n by chance.
        boolean plain = Arrays.stream(numberings)
                .allMatch(column ->
                        column == (table.isRowIndex(0) ? 1 : 0) || Vocabulary.isPosition(table.label(column)));
        if (free.isEmpty() || roles.contains(ColumnRole.DELAY)) {
            return (free.isEmpty() || paired) && plain;
        }
        roles.set(free.get(0), ColumnRole.DELAY);
        return paired && free.size() == 1 && plain && mayBeDelay(table.label(free.get(0)));
    }

    static boolean mayBeDelay(String label) {
        return !Vocabulary.namesQuantity(label.replaceAll("(?i)time|wait(?:ing)?|delay|lag", ""));
    }

    /** Whether the labels differ only as "Zeit 1" and "Zeit 2" do, or "Ai" and "Bi". */
    private static boolean follows(String label, String next) {
        String one = Heading.compact(label);
        String other = Heading.compact(next);
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return at >= 0
                && one.length() == other.length()
                && "012abxy".indexOf(one.charAt(at)) >= 0
                && other.charAt(at) == one.charAt(at) + 1
                && one.substring(at + 1).equals(other.substring(at + 1));
    }
}
