package lagshop.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** The roles that the user gave the columns. A choice that cannot hold is asked for again, so that a form is not lost. */
final class ChosenColumns {
    private static final Set<Role> TIMES =
            EnumSet.of(Role.P1, Role.P2, Role.DELAY, Role.START1, Role.START2, Role.START);

    private ChosenColumns() {}

    /** The given roles are those of times that stand outside the table. */
    static Optional<List<Role>> ofInstance(Table table, Set<Role> given, Context context) {
        return chosen(
                table,
                Role.OF_INSTANCES,
                context,
                roles -> Stream.of(Role.P1, Role.P2)
                        .filter(role -> !given.contains(role))
                        .toList());
    }

    static Optional<List<Role>> ofSchedule(Table table, Context context) {
        return chosen(table, Role.OF_SCHEDULES, context, roles -> {
            if (roles.contains(Role.ORDER1) || roles.contains(Role.ORDER2)) {
                return List.of();
            }
            return roles.contains(Role.START)
                    ? List.of(Role.JOB, Role.MACHINE, Role.START)
                    : List.of(Role.START1, Role.START2);
        });
    }

    /** Columns past the last role are not used. */
    private static Optional<List<Role>> chosen(
            Table table, List<Role> allowed, Context context, UnaryOperator<List<Role>> needed) {
        return context.options.get(Choice.COLUMNS).map(value -> {
            List<Role> roles = Arrays.stream(value.split(",", Grid.SAMPLE))
                    .map(word -> parse(word.strip(), allowed))
                    .toList();
            List<String> faults = new ArrayList<>();
            List<Role> sound = withoutFaults(table, roles, faults);
            for (Role role : needed.apply(roles)) {
                if (!sound.contains(role)) {
                    faults.add("no " + role.spelling());
                    IntStream.range(0, sound.size())
                            .filter(column -> sound.get(column) == Role.SKIP
                                    && (table.isNumeric(column) || !TIMES.contains(role)))
                            .findFirst()
                            .ifPresent(column -> sound.set(column, role));
                }
            }
            if (!faults.isEmpty()) {
                String reason = "The choice of columns has " + faults.get(0) + ".";
                // A guess that the preview has no room for could not be sent back.
                List<Role> shown = sound.subList(0, Math.min(sound.size(), Questions.PREVIEW_COLUMNS));
                throw shown.containsAll(needed.apply(roles))
                        ? Questions.columns(reason, table, sound, allowed)
                        : new BadInputException(reason + " Too few columns hold numbers.");
            }
            context.note(
                    "As chosen, the columns were read as " + Role.spelled(roles).replace(",", ", ") + ".");
            return roles;
        });
    }

    private static List<Role> withoutFaults(Table table, List<Role> roles, List<String> faults) {
        Grid body = table.body();
        List<Role> sound = Role.skipping(Math.min(
                Math.max(roles.size(), Questions.PREVIEW_COLUMNS),
                Math.max(table.labels().size(), body.widest())));
        for (int column : IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) != Role.SKIP)
                .toArray()) {
            Role role = roles.get(column);
            if (column >= sound.size()) {
                faults.add(role.spelling() + " in place " + (column + 1) + ", but the table has "
                        + Counts.count(sound.size(), "column"));
            } else if (role != Role.DELAY && sound.contains(role)) {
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

    private static Role parse(String word, List<Role> allowed) {
        return allowed.stream()
                .filter(role -> role.spelling().equalsIgnoreCase(word) || (role == Role.SKIP && word.isEmpty()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The option columns has " + Words.quoted(word) + ". Expected "
                        + Words.either(allowed.stream().map(Role::spelling).toList()) + " for each column."));
    }
}
