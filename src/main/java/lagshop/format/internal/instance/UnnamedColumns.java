package lagshop.format.internal.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.format.internal.context.AmbiguityException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Questions;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** Gives an instance's columns their roles when no known names do: by position where that is safe, else by asking. */
final class UnnamedColumns {
    private UnnamedColumns() {}

    /** Whether a job is a column: as chosen, or as the shape suggests. */
    static boolean isTurned(LabelledTable rows, ReadSettings options) {
        if (options.has(ReadChoice.ORIENTATION)) {
            return options.is(ReadChoice.ORIENTATION, "columns");
        }
        int count = rows.body().rows();
        int times = rows.width() - (rows.isNumeric(0) ? 0 : 1);
        Optional<Integer> chosen = options.get(ReadChoice.COLUMNS).map(roles -> roles.split(",", -1).length);
        if (chosen.isPresent() && chosen.get() >= rows.width()) {
            return false;
        }
        boolean rowsAreNamed = rows.hasHeader() && rows.isNumeric(0);
        return (count == 2 || count == 3) && times > 4 && !rowsAreNamed;
    }

    /** Counted is whether a job count above the table, or the user, has settled its orientation. */
    static List<ColumnRole> roles(LabelledTable table, boolean counted, ReadContext context) {
        int width = table.width();
        List<ColumnRole> roles = ColumnRole.skipping(width);
        boolean numbered = table.body().rows() > 1 && (table.counts(0, 1) || table.counts(0, 0));
        if (NamedColumns.jobColumn(table).isPresent() || (numbered && width == 4)) {
            roles.set(NamedColumns.jobColumn(table).orElse(0), ColumnRole.JOB);
        }
        int[] times = ColumnRole.columns(roles, ColumnRole.SKIP);
        if (!table.hasHeader() && times.length > 2 && context.options.has(ReadChoice.MACHINES)) {
            FlowShop.assign(roles, times, context);
            return roles;
        } else if (times.length < 2) {
            throw new BadInputException("The table has " + Counts.count(times.length, "column")
                    + " of times, starting with " + Words.quoted(table.body().text(0))
                    + ". Each job needs two times, and may have a delay: p1,p2,delay.");
        }
        if (table.hasHeader()) {
            NamedColumns.guess(table, roles, true);
            if (!roles.contains(ColumnRole.P2)) {
                throw table.fault(0, times[times.length - 1], "two columns of numbers for the machines' times");
            }
            throw ask(
                    "The names "
                            + Words.all(
                                    Arrays.stream(times).mapToObj(table::name).toList())
                            + " do not tell which machine is which.",
                    table,
                    roles);
        }
        for (int index = 0; index < Math.min(times.length, 3); index++) {
            roles.set(
                    times[index],
                    List.of(ColumnRole.P1, ColumnRole.P2, ColumnRole.DELAY).get(index));
        }
        if (times.length > 3) {
            checkExtraColumns(table, roles, times, context);
        } else if (!counted) {
            checkShape(table, roles, numbered);
        }
        context.note("There is no header. The " + (table.body().isTurned() ? "rows" : "columns") + " were read as "
                + ColumnRole.spelled(roles).replace(",", ", ") + "; the option columns changes that.");
        return roles;
    }

    private static void checkExtraColumns(
            LabelledTable table, List<ColumnRole> roles, int[] times, ReadContext context) {
        if (times.length == 4 && context.options.is(ReadChoice.MAX_LAGS, "drop")) {
            NamedColumns.dropMaxLags(table, table.name(times[3]), context);
        } else if (Arrays.stream(times).skip(3).limit(CellGrid.SAMPLE).anyMatch(table::isNumeric)) {
            throw ask(
                    "There is no header, and each job has " + Counts.count(times.length, "number")
                            + " where p1, p2 and a delay are expected. "
                            + (times.length == 4
                                    ? "If the last is a maximum lag, Lagshop does not model it: skip it, or set max-lags=drop. "
                                    : "")
                            + "If they are the times of as many machines, set machines=1," + times.length + ".",
                    table,
                    roles);
        }
    }

    private static void checkShape(LabelledTable table, List<ColumnRole> roles, boolean numbered) {
        CellGrid body = table.body();
        if (roles.get(0) != ColumnRole.JOB && body.rows() == table.width()) {
            throw ask("There is no header and the table is square, so a job may be a row or a column.", table, roles);
        } else if (roles.get(0) != ColumnRole.JOB
                && numbered
                && table.width() == 3
                && body.rows() > 2
                && !body.isTurned()) {
            throw ask(
                    "There is no header, and the first column may number the jobs or hold their times on machine 1.",
                    table,
                    List.of(ColumnRole.JOB, ColumnRole.P1, ColumnRole.P2));
        } else if (roles.get(0) == ColumnRole.JOB
                && body.rows() > 1
                && body.rows() <= 3
                && IntStream.range(0, body.rows())
                        .allMatch(row -> Heading.of(body.cell(row, 0)).namesValues())) {
            throw ask(
                    "There is no header, and the names in the first column may be those of jobs or of machines.",
                    table,
                    roles);
        }
    }

    private static AmbiguityException ask(String reason, LabelledTable table, List<ColumnRole> roles) {
        return Questions.columns(reason, table, roles, ColumnRole.OF_INSTANCES);
    }
}
