package lagshop.format.internal.instance;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.NumberReader;
import lagshop.format.internal.table.Remarks;
import lagshop.model.BadInputException;
import lagshop.model.Times;

/** Times that stand above a table and hold for all its jobs, as in "a, 10" and "b, 4" over a list of delays. */
public final class SharedTimes {
    private SharedTimes() {}

    /** The other rows above the table are noted as skipped. */
    static Map<ColumnRole, BigDecimal> above(LabelledTable table, ReadContext context) {
        CellGrid rows = table.preamble();
        Map<ColumnRole, BigDecimal> constants = new EnumMap<>(ColumnRole.class);
        BitSet skipped = new BitSet();
        for (int row = 0; row < rows.rows(); row++) {
            Heading heading = Heading.of(rows.cell(row, 0));
            int last = rows.width(row) - 1;
            boolean assigns = rows.numbers(row) > 0
                    && (rows.isNumber(row, 1) || rows.cell(row, 1).equals("="));
            if (assigns && heading.kind() == Heading.Kind.MAX_LAG) {
                NamedColumns.dropMaxLags(table, Words.quoted(rows.cell(row, 0)), context);
            } else if (assigns
                    && rows.numbers(row) == 1
                    && rows.isNumber(row, last)
                    && role(heading) != ColumnRole.SKIP) {
                BigDecimal time = new NumberReader(
                                LabelledTable.bare(rows.slice(row, row + 1)), new int[] {last}, context)
                        .read(0, last, Times.INSTANCE_DECIMALS);
                if (time.signum() < 0 || constants.put(role(heading), time) != null) {
                    throw LabelledTable.bare(rows)
                            .fault(
                                    row,
                                    last,
                                    "one time of 0 or more for " + role(heading).spelling());
                }
            } else if (role(heading) != ColumnRole.SKIP
                    && (rows.origin() == CellSource.LISTS ? last > 0 : assigns && !heading.weak())) {
                throw new BadInputException("The list " + Words.quoted(rows.cell(row, 0))
                        + " stands outside the table of jobs. Give its values there, with each job.");
            } else {
                skipped.set(row);
            }
        }
        skip(table, rows.select(skipped.stream()), context);
        return constants;
    }

    /** Notes the rows above a table, and refuses one that is shaped like a row of it, as after sorting a sheet with its header. */
    public static void skip(LabelledTable table, CellGrid rows, ReadContext context) {
        for (int row = 0; row < rows.rows() && !table.body().isTurned(); row++) {
            if (rows.width(row) == table.width() && rows.numbers(row) > 1 && rows.numbers(row) >= table.width() - 1) {
                throw new BadInputException(
                        rows.describe(row)
                                + " looks like a job, but stands above the header or apart from the table. Move it or remove it.");
            }
        }
        Remarks.noteSkipped("above", rows, context);
    }

    private static ColumnRole role(Heading heading) {
        if (heading.kind() == Heading.Kind.TIME) {
            return heading.machine() == 1 ? ColumnRole.P1 : heading.machine() == 2 ? ColumnRole.P2 : ColumnRole.SKIP;
        }
        return heading.kind() == Heading.Kind.DELAY ? ColumnRole.DELAY : ColumnRole.SKIP;
    }
}
