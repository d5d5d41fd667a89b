package lagshop.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;

/** What a column is read as. Its name in lower case is its spelling in the option {@code columns}. */
enum Role {
    JOB("Job name"),
    P1("Machine 1 time"),
    P2("Machine 2 time"),
    DELAY("Delay"),
    START1("Machine 1 start"),
    START2("Machine 2 start"),
    END1("Machine 1 end"),
    END2("Machine 2 end"),
    MACHINE("Machine"),
    START("Start"),
    END("End"),
    ORDER1("Machine 1 order"),
    ORDER2("Machine 2 order"),
    SKIP("Not used");

    static final List<Role> OF_INSTANCES = List.of(JOB, P1, P2, DELAY, SKIP);
    static final List<Role> OF_SCHEDULES =
            List.of(JOB, START1, START2, END1, END2, MACHINE, START, END, ORDER1, ORDER2, SKIP);

    final String label;

    Role(String label) {
        this.label = label;
    }

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    static String spelled(List<Role> roles) {
        return String.join(",", roles.stream().map(Role::spelling).toList());
    }

    /** The roles that the user chose, if any. Columns past the last are not used. */
    static Optional<List<Role>> chosen(ReadOptions options, List<Role> allowed, Table table) {
        return options.get(Choice.COLUMNS).map(value -> {
            List<Role> roles = Arrays.stream(value.split(",", Grid.SAMPLE))
                    .map(word -> parse(word.strip(), allowed))
                    .toList();
            int width = Math.max(table.labels().size(), table.body().widest());
            for (int column = 0; column < roles.size(); column++) {
                Role role = roles.get(column);
                if (role != SKIP && column >= width) {
                    throw new BadInputException("The option columns has " + role.spelling() + " in place "
                            + (column + 1) + ", but the table has " + Words.count(width, "column") + ".");
                } else if (role != SKIP && role != DELAY && roles.indexOf(role) < column) {
                    throw new BadInputException(
                            "The option columns has " + role.spelling() + " twice. Give it to one column.");
                }
            }
            return roles;
        });
    }

    private static Role parse(String word, List<Role> allowed) {
        return allowed.stream()
                .filter(role -> role.spelling().equalsIgnoreCase(word) || (role == SKIP && word.isEmpty()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The option columns has " + Words.quoted(word) + ". Expected "
                        + Words.either(allowed.stream().map(Role::spelling).toList()) + " for each column."));
    }

    static List<Role> skipping(int width) {
        return new ArrayList<>(Collections.nCopies(width, SKIP));
    }

    /** The columns that have one of the wanted roles. */
    static int[] columns(List<Role> roles, Role... wanted) {
        return IntStream.range(0, roles.size())
                .filter(column -> Arrays.asList(wanted).contains(roles.get(column)))
                .toArray();
    }
}
