package lagshop.format.internal.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Numerals;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Cuts a longer flow shop down to two machines: the times on the machines between them become the delay. */
final class FlowShop {
    private FlowShop() {}

    /** Sets the roles of the machines' columns, which are given in the order in which jobs visit them. */
    static void assign(List<ColumnRole> roles, int[] columns, ReadContext context) {
        int machines = columns.length;
        int[] pair = context.options
                .get(ReadChoice.MACHINES)
                .map(value -> pair(value, machines))
                .orElseGet(() -> new int[] {1, machines});
        for (int machine = pair[0]; machine <= pair[1]; machine++) {
            roles.set(
                    columns[machine - 1],
                    machine == pair[0] ? ColumnRole.P1 : machine == pair[1] ? ColumnRole.P2 : ColumnRole.DELAY);
        }
        if (machines > 2) {
            String kept = context.options.has(ReadChoice.MACHINES)
                    ? "Machines " + pair[0] + " and " + pair[1]
                    : "The first and the last";
            context.note("This flow shop has more than two machines. " + kept
                    + " are kept, and the times between them add up to the delay;"
                    + " the option machines chooses another pair. Values published for the full shop do not apply.");
        }
    }

    private static int[] pair(String value, int machines) {
        long[] pair = Arrays.stream(value.split("[-,;\\s]+", 3))
                .mapToLong(Numerals::whole)
                .toArray();
        if (pair.length != 2 || pair[0] < 1 || pair[0] >= pair[1] || pair[1] > machines) {
            throw new BadInputException("The option machines is " + Words.quoted(value)
                    + ". Expected two rising numbers from 1 to " + machines + ", such as 1," + machines + ".");
        }
        return new int[] {(int) pair[0], (int) pair[1]};
    }

    /** Whether the row is (machine, time) pairs, with the machines counted in order from 0 or from 1. */
    static boolean isPairs(CellGrid rows, int row) {
        int width = rows.width(row);
        long first = rows.whole(0, 0);
        return width >= 4
                && width % 2 == 0
                && (first == 0 || first == 1)
                && IntStream.range(0, width / 2).allMatch(pair -> rows.whole(row, 2 * pair) == first + pair);
    }

    /** A row for each job, of times alone or of pairs. */
    static Instance read(String name, CellGrid rows, boolean pairs, ReadContext context) {
        int step = pairs ? 2 : 1;
        int machines = rows.width(0) / step;
        if (machines < 2) {
            throw new BadInputException("The file has times for one machine. Expected at least two.");
        }
        for (int row = 0; pairs && row < rows.rows(); row++) {
            if (!isPairs(rows, row)) {
                throw new BadInputException(
                        rows.describe(row)
                                + ": expected (machine, time) pairs with the machines in rising order. In a flow shop, unlike a job shop, all jobs take the same route.");
            }
        }
        int[] columns = IntStream.range(0, machines)
                .map(machine -> machine * step + step - 1)
                .toArray();
        List<ColumnRole> roles = ColumnRole.skipping(rows.width(0));
        assign(roles, columns, context);
        if (pairs) {
            context.note("Each row was read as a job's (machine, time) pairs.");
            IntStream.range(0, machines).forEach(machine -> roles.set(2 * machine, ColumnRole.MACHINE));
        }
        return JobTable.read(name, LabelledTable.bare(rows), roles, Map.of(), context);
    }
}
