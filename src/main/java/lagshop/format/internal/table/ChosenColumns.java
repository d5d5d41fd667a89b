package lagshop.format.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** The roles that the user gave the columns. A choice that cannot hold is asked for again, so that a form is not lost. */
public final class ChosenColumns {
    private static final Set<ColumnRole> TIMES = EnumSet.of(
            ColumnRole.P1, ColumnRole.P2, ColumnRole.DELAY, ColumnRole.START1, ColumnRole.START2, ColumnRole.START);

    private ChosenColumns() {}

    /** The given roles are those of times that stand outside the table. */
    public static Optional<List<ColumnRole>> ofInstance(
            LabelledTable table, Set<ColumnRole> given, ReadContext context) {
        return chosen(
                table,
                ColumnRole.OF_INSTANCES,
                context,
                roles -> Stream.of(ColumnRole.P1, ColumnRole.P2)
                        .filter(role -> !given.contains(role))
                        .toList());
    }

    public static Optional<List<ColumnRole>> ofSchedule(LabelledTable table, ReadContext context) {
        return chosen(table, ColumnRole.OF_SCHEDULES, context, roles -> {
            if (ColumnRole.areOrders(roles)) {
                return roles.contains(ColumnRole.ORDER1) || roles.contains(ColumnRole.ORDER2)
                        ? List.of()
                        : List.of(ColumnRole.JOB);
            } else if (ColumnRole.columns(roles, ColumnRole.START1, ColumnRole.START2, ColumnRole.START).length == 0
                    && roles.contains(ColumnRole.END1)) {
                return List.of(ColumnRole.END1, ColumnRole.END2);
            }
            return roles.contains(ColumnRole.START)
                    ? List.of(ColumnRole.JOB, ColumnRole.MACHINE, ColumnRole.START)
                    : List.of(ColumnRole.START1, ColumnRole.START2);
        });
    }

    /** Columns past the last role are not used. */
    private static Optional<List<ColumnRole>> chosen(
            LabelledTable table,
            List<ColumnRole> allowed,
            ReadContext context,
            UnaryOperator<List<ColumnRole>> needed) {
        return context.options.get(ReadChoice.COLUMNS).map(value -> {
            List<ColumnRole> roles = Arrays.stream(value.split(",", CellGrid.SAMPLE))
                    .map(word -> parse(word.strip(), allowed))
                    .toList();
            List<String> faults = new ArrayList<>();
            List<ColumnRole> sound = withoutFaults(table, roles, faults);
            for (ColumnRole role : needed.apply(roles)) {
                if (!sound.contains(role)) {
                    faults.add("no " + role.spelling());
                    IntStream.range(0, sound.size())
                            .filter(column -> sound.get(column) == ColumnRole.SKIP
                                    && (table.isNumeric(column) || !TIMES.contains(role)))
                            .findFirst()
                            .ifPresent(column -> sound.set(column, role));
                }
            }
            if (!faults.isEmpty()) {
                String reason = "The choice of columns has " + faults.get(0) + ".";
                // Roles past the preview's last column are left out, since the form has no field for them.
                List<ColumnRole> shown = sound.subList(0, Math.min(sound.size(), Questions.PREVIEW_COLUMNS));
                (shown.containsAll(needed.apply(roles))
                                ? Finding.open(reason)
                                : Finding.unreadable(reason + " Too few columns hold numbers."))
                        .settle(context, doubt -> Questions.columns(doubt, table, sound, allowed));
            }
            context.note("As chosen, the columns were read as "
                    + ColumnRole.spelled(roles).replace(",", ", ") + ".");
            return roles;
        });
    }

    private static List<ColumnRole> withoutFaults(LabelledTable table, List<ColumnRole> roles, List<String> faults) {
        CellGrid body = table.body();
        List<ColumnRole> sound = ColumnRole.skipping(Math.min(
                Math.max(roles.size(), Questions.PREVIEW_COLUMNS),
                Math.max(table.labels().size(), body.widest())));
        for (int column : IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) != ColumnRole.SKIP)
                .toArray()) {
            ColumnRole role = roles.get(column);
            if (column >= sound.size()) {
                faults.add(role.spelling() + " in place " + (column + 1) + ", but the table has "
                        + Counts.count(sound.size(), "column"));
            } else if (role != ColumnRole.DELAY && sound.contains(role)) {
                faults.add(role.spelling() + " twice");
            } else if (TIMES.contains(role)
                    && body.rows() > 0
                    && !body.isNumber(0, column)
                    && !table.isNumeric(column)) {
                faults.add(role.spelling() + " for " + table.name(column) + ", which does not hold numbers");
            } else {
                sound.set(column, role);
            }
        }
        return sound;
    }

    private static ColumnRole parse(String word, List<ColumnRole> allowed) {
        return allowed.stream()
                .filter(role -> role.spelling().equalsIgnoreCase(word) || (role == ColumnRole.SKIP && word.isEmpty()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The option columns has " + Words.quoted(word) + ". Expected "
                        + Words.either(
                                allowed.stream().map(ColumnRole::spelling).toList()) + " for each column."));
    }
}
