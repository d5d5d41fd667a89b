package lagshop.format.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What a column is read as. Its name in lower case is its spelling in the option {@code columns}. */
public enum ColumnRole {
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
    POSITION("Place in the order"),
    SKIP("Not used");

    public static final List<ColumnRole> OF_INSTANCES = List.of(JOB, P1, P2, DELAY, SKIP);
    public static final List<ColumnRole> OF_SCHEDULES =
            List.of(JOB, START1, START2, END1, END2, MACHINE, START, END, ORDER1, ORDER2, POSITION, SKIP);

    final String label;

    ColumnRole(String label) {
        this.label = label;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static String spelled(List<ColumnRole> roles) {
        return String.join(",", roles.stream().map(ColumnRole::spelling).toList());
    }

    /** Whether the roles are those of orders, and not of start times. */
    public static boolean areOrders(List<ColumnRole> roles) {
        return roles.contains(ORDER1)
                || roles.contains(ORDER2)
                || (roles.contains(POSITION) && columns(roles, START1, START2, START, END1, END2).length == 0);
    }

    /** The note for roles that follow from the columns' places. */
    public static String byPlace(List<ColumnRole> roles, boolean turned) {
        return "There is no header. The " + (turned ? "rows" : "columns") + " were read as "
                + spelled(roles).replace(",", ", ") + "; the option columns changes that.";
    }

    public static List<ColumnRole> skipping(int width) {
        return new ArrayList<>(Collections.nCopies(width, SKIP));
    }

    /** The columns that have one of the wanted roles. */
    public static int[] columns(List<ColumnRole> roles, ColumnRole... wanted) {
        return IntStream.range(0, roles.size())
                .filter(column -> Arrays.asList(wanted).contains(roles.get(column)))
                .toArray();
    }
}
