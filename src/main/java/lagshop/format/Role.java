package lagshop.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What a column is read as. Its name in lower case is its spelling in the option {@code columns}. */
enum Role {
    JOB("Job name"),
    P1("Machine 1"),
    P2("Machine 2"),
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
