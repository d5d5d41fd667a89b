package lagshop.format.internal.instance;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.json.ObjectRows;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.NumberReader;
import lagshop.format.internal.table.Remarks;
import lagshop.format.internal.table.Totals;
import lagshop.format.internal.table.Units;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.JobNames;
import lagshop.model.Times;

/** Reads the jobs of a table whose columns' roles are known. Several delay columns add up. */
final class JobTable {
    private final LabelledTable table;
    private final CellGrid body;
    private final List<ColumnRole> roles;
    private final ReadContext context;
    private final NumberReader numbers;
    private final TimeColumns ticks;

    private JobTable(LabelledTable table, List<ColumnRole> roles, int[] times, ReadContext context) {
        this.table = table;
        this.body = table.body();
        this.roles = roles;
        this.context = context;
        this.numbers = new NumberReader(table, times, context);
        this.ticks = new TimeColumns(body.rows());
    }

    /** The constants are times that stand outside the table and hold for every job. */
    static Instance read(
            String name,
            LabelledTable whole,
            List<ColumnRole> roles,
            Map<ColumnRole, BigDecimal> constants,
            ReadContext context) {
        int[] times = ColumnRole.columns(roles, ColumnRole.P1, ColumnRole.P2, ColumnRole.DELAY);
        LabelledTable table = whole.withBody(Remarks.withoutFooter(whole.body(), context));
        int job = roles.indexOf(ColumnRole.JOB);
        table = Totals.dropped(table, job >= 0 && table.isEmpty(job) ? -1 : job, times, context);
        context.options.checkJobCount(table.body().rows());
        if (table.body().rows() == 0) {
            throw new BadInputException("The table has a header, but no jobs below it.");
        }
        return new JobTable(table, roles, times, context).instance(name, times, constants);
    }

    private Instance instance(String name, int[] times, Map<ColumnRole, BigDecimal> constants) {
        Map<ColumnRole, BigDecimal> fixed = new EnumMap<>(ColumnRole.class);
        fixed.putAll(constants);
        boolean once = givesTimesOnce();
        if (once) {
            Stream.of(ColumnRole.P1, ColumnRole.P2).forEach(role -> fixed.put(role, time(0, roles.indexOf(role))));
        }
        (once ? table.withBody(body.slice(0, 1)) : table).checkColumns(roles, context);
        int[] read = Arrays.stream(times)
                .filter(column -> !fixed.containsKey(roles.get(column)))
                .toArray();
        for (int row = 0; row < body.rows(); row++) {
            readRow(row, read);
        }
        fixed.forEach((role, time) -> IntStream.range(0, body.rows()).forEach(row -> ticks.add(role, row, time)));
        if (!fixed.isEmpty()) {
            context.note("Every job has "
                    + Words.all(fixed.entrySet().stream()
                            .map(time -> time.getKey().spelling() + " = " + Times.text(time.getValue()))
                            .toList())
                    + ".");
        }
        if (!roles.contains(ColumnRole.DELAY) && !fixed.containsKey(ColumnRole.DELAY)) {
            context.note("There is no delay column, so all delays are 0, as in Johnson's problem.");
        }
        if (!roles.contains(ColumnRole.JOB) && ticks.endsInSums()) {
            context.note("The last job's times are the sums of the others. If it is a row of totals, remove it.");
        }
        return ticks.instance(name, names());
    }

    private void readRow(int row, int[] columns) {
        for (int column : columns) {
            long whole = body.whole(row, column);
            if (whole >= 0) {
                ticks.add(roles.get(column), row, whole);
            } else {
                ticks.add(roles.get(column), row, time(row, column));
            }
        }
    }

    private BigDecimal time(int row, int column) {
        BigDecimal time = numbers.read(row, column, Times.INSTANCE_DECIMALS);
        if (time.signum() < 0) {
            throw new BadInputException(table.place(row, column) + ": the time " + Times.text(time)
                    + " is negative. Times must be 0 or more.");
        }
        return time;
    }

    /** Fixed times: a and b stand beside the first delay alone. Under other names, the gaps are missing times. */
    private boolean givesTimesOnce() {
        int p1 = roles.indexOf(ColumnRole.P1);
        int p2 = roles.indexOf(ColumnRole.P2);
        boolean meant = (body.isTurned() && body.origin() != CellSource.LISTS)
                || (Heading.compact(Units.without(table.label(Math.max(p1, 0)))).equals("a")
                        && !Set.of(CellSource.SPACES, CellSource.LISTS).contains(body.origin()));
        return meant
                && p1 >= 0
                && p2 >= 0
                && body.rows() > 1
                && roles.contains(ColumnRole.DELAY)
                && IntStream.range(1, body.rows()).allMatch(row -> body.isEmpty(row, p1) && body.isEmpty(row, p2));
    }

    private JobNames names() {
        int column = roles.indexOf(ColumnRole.JOB);
        if (column < 0 || table.isEmpty(column)) {
            if (column >= 0) {
                context.note("The job names are all empty, so the jobs are numbered from 1.");
            }
            return JobNames.numbered(body.rows());
        }
        // As in "J1: 4 2 9".
        boolean labels = body.origin() == CellSource.SPACES
                && IntStream.range(0, body.rows())
                        .allMatch(row -> body.cell(row, column).matches("\\S*\\w:"));
        JobNames.Builder names = new JobNames.Builder();
        for (int row = 0; row < body.rows(); row++) {
            String name = name(row, column);
            names.add(labels ? name.substring(0, name.length() - 1) : name);
        }
        try {
            return names.build();
        } catch (BadInputException fault) {
            throw repetition(column).orElse(fault);
        }
    }

    private String name(int row, int column) {
        String name = body.cell(row, column);
        if (name.isEmpty() || (body.origin() == CellSource.ITEMS && name.equals(ObjectRows.NESTED))) {
            throw table.fault(row, column, "a job's name");
        } else if (!Words.isPrintable(name)) {
            if (Words.isBroken(name)) {
                throw table.fault(row, column, "a name of whole Unicode characters");
            }
            context.note(
                    "Some names have control characters in them, such as a terminal's colour codes. They are kept.");
        }
        if (Totals.isSum(name) && (body.type(row, column) != Cells.Type.LITERAL || table.quotesAll())) {
            context.note(body.describe(row) + " was read as a job, not as a row of totals.");
        }
        return name;
    }

    private Optional<BadInputException> repetition(int column) {
        Map<String, Integer> seen = new HashMap<>();
        for (int row = 0; row < body.rows(); row++) {
            Integer earlier = seen.put(body.cell(row, column), row);
            if (earlier != null) {
                return Optional.of(new BadInputException(table.place(row, column) + ": the job name "
                        + Words.quoted(body.cell(row, column)) + " is repeated from " + body.where(earlier, column)
                        + ". Give each job its own name."));
            }
        }
        return Optional.empty();
    }
}
