package lagshop.format.internal.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.JobColumn;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Questions;
import lagshop.model.internal.Counts;

/** Gives an instance's columns their roles when no known names do: by position where that is safe, else by asking. */
final class UnnamedColumns {
    private final LabelledTable table;
    private final List<ColumnRole> roles;
    private final ReadContext context;
    private boolean onlyOrientation;

    private UnnamedColumns(LabelledTable table, ReadContext context) {
        this.table = table;
        this.roles = ColumnRole.skipping(table.width());
        this.context = context;
    }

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
        UnnamedColumns columns = new UnnamedColumns(table, context);
        columns.find(counted)
                .settle(
                        context,
                        reason -> columns.onlyOrientation
                                ? Questions.orientation(reason, table)
                                : Questions.columns(reason, table, columns.roles, ColumnRole.OF_INSTANCES));
        return columns.roles;
    }

    private Finding find(boolean counted) {
        CellGrid body = table.body();
        List<String> names =
                table.labels().stream().filter(label -> !label.isEmpty()).toList();
        boolean byPlace = !table.hasHeader()
                || IntStream.range(0, names.size())
                        .allMatch(index -> Numerals.whole(names.get(index))
                                == index + (table.label(0).equals("1") ? 1L : 0L));
        boolean numbered =
                byPlace && !table.isRowIndex(0) && (table.counts(0) || (body.rows() > 3 && table.isNumbering(0)));
        boolean shop = byPlace && context.options.has(ReadChoice.MACHINES);
        JobColumn.find(table).ifPresent(column -> roles.set(column, ColumnRole.JOB));
        if (numbered && roles.size() > 3 && !shop) {
            roles.set(0, ColumnRole.JOB);
        }
        int[] times = Arrays.stream(ColumnRole.columns(roles, ColumnRole.SKIP))
                .filter(column -> !table.isRowIndex(column))
                .toArray();
        boolean square = !counted
                && roles.get(0) != ColumnRole.JOB
                && body.rows() == times.length
                && !context.options.is(ReadChoice.HEADER, "yes");
        if (shop && times.length > 2 && !square) {
            FlowShop.assign(roles, times, context);
            return Finding.STATED;
        } else if (times.length < 2) {
            return Finding.unreadable("The table has " + Counts.count(times.length, "column")
                    + " of times, starting with " + Words.quoted(body.text(0))
                    + ". Each job needs two times, and may have a delay: p1,p2,delay.");
        }
        boolean besideMachines = !counted
                && roles.get(0) == ColumnRole.JOB
                && body.rows() > 1
                && (body.rows() <= 3 || Heading.compact(body.cell(0, 0)).startsWith("m"))
                && IntStream.range(0, body.sampledRows())
                        .allMatch(row -> Heading.of(body.cell(row, 0)).namesValues());
        if (!byPlace) {
            boolean likely = TimeGuess.fill(table, roles)
                    && (!besideMachines || Heading.of(body.cell(0, 0)).weak());
            if (!roles.contains(ColumnRole.P2)) {
                throw table.fault(0, times[times.length - 1], "two columns of numbers for the machines' times");
            }
            return Finding.doubt(
                    likely,
                    "The names "
                            + Words.all(
                                    Arrays.stream(times).mapToObj(table::name).toList())
                            + " do not tell which machine is which.");
        }

        if (numbered && roles.get(0) != ColumnRole.JOB && times.length == 3) {
            roles.set(0, ColumnRole.JOB);
            assign(new int[] {1, 2});
            return Finding.doubt(
                    !square && body.rows() > 2,
                    "There is no header, and the first " + (body.isTurned() ? "row" : "column")
                            + " may number the jobs or hold their times on machine 1.");
        }
        assign(times);
        if (times.length == 4 && context.options.is(ReadChoice.MAX_LAGS, "drop")) {
            NamedColumns.dropMaxLags(table, table.name(times[3]), context);
        } else if (Arrays.stream(times).skip(3).limit(CellGrid.SAMPLE).anyMatch(table::isNumeric)) {
            return extraColumns(times, counted || (body.rows() > 3 && !square));
        } else if (square || besideMachines) {
            onlyOrientation = true;
            return Finding.open(
                    square
                            ? "There is no header and the table is square, so a job may be a row or a column."
                            : "There is no header, and the names in the first column may be those of jobs or of machines.");
        }
        return Finding.customary(ColumnRole.byPlace(roles, body.isTurned()));
    }

    private void assign(int[] times) {
        List<ColumnRole> usual = List.of(ColumnRole.P1, ColumnRole.P2, ColumnRole.DELAY);
        IntStream.range(0, Math.min(times.length, usual.size()))
                .forEach(index -> roles.set(times[index], usual.get(index)));
    }

    /** A fourth number that is never below the third is likely a maximum lag, and five or more are likely machines. */
    private Finding extraColumns(int[] times, boolean oriented) {
        CellGrid body = table.body();
        String reason = "There is no header, and each job has " + Counts.count(times.length, "number")
                + " where p1, p2 and a delay are expected. "
                + (times.length == 4
                        ? "If the last is a maximum lag, Lagshop does not model it: skip it, or set max-lags=drop. "
                        : "")
                + "If they are the times of as many machines, set machines=1," + times.length + ".";
        if (times.length == 4) {
            return Finding.doubt(
                    oriented
                            && IntStream.range(0, body.rows())
                                    .allMatch(
                                            row -> body.whole(row, times[3]) >= Math.max(0, body.whole(row, times[2]))),
                    reason);
        }
        FlowShop.assign(roles, times, context.attempt());
        return Finding.doubt(oriented && roles.size() <= Questions.PREVIEW_COLUMNS, reason);
    }
}
