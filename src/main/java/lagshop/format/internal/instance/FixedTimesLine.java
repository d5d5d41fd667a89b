package lagshop.format.internal.instance;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.NumberReader;
import lagshop.model.Instance;
import lagshop.model.Times;

/** Fixed times as bare numbers: "a b" or "n a b", and then the delays on one line or on a line each. */
final class FixedTimesLine {
    private FixedTimesLine() {}

    /** Empty unless the rows have that shape, and could not be a matrix under "n m" that is cut short or unfolded. */
    static Optional<Instance> read(CellGrid rows, String name, ReadContext context) {
        int width = rows.width(0);
        CellGrid rest = rows.from(1);
        boolean oneLine = rest.rows() == 1;
        int count = oneLine ? rest.width(0) : rest.rows();
        if (width < 2 || width > 3 || count < 2 || (oneLine ? count == width : rest.widest() > 1)) {
            return Optional.empty();
        }
        long first = rows.whole(0, 0);
        long second = rows.whole(0, 1);
        boolean matrix = first > 0
                && second > 1
                && ((oneLine && (count == first || count == second || count == 2 * second)) || count == first * second);
        if (width == 3 ? first != count : matrix) {
            return Optional.empty();
        }
        LabelledTable times = LabelledTable.bare(rows.slice(0, 1));
        NumberReader numbers = new NumberReader(times, new int[] {width - 2, width - 1}, context);
        Map<ColumnRole, BigDecimal> constants = new EnumMap<>(ColumnRole.class);
        for (int column = width - 2; column < width; column++) {
            BigDecimal time = numbers.read(0, column, Times.INSTANCE_DECIMALS);
            if (time.signum() < 0) {
                throw times.fault(0, column, "a time of 0 or more");
            }
            constants.put(column == width - 2 ? ColumnRole.P1 : ColumnRole.P2, time);
        }
        context.note(
                "The first line was read as " + (width == 3 ? "n, " : "") + "a and b, and the rest as the delays.");
        return Optional.of(JobTable.read(
                name, LabelledTable.bare(oneLine ? rest.turn() : rest), List.of(ColumnRole.DELAY), constants, context));
    }
}
