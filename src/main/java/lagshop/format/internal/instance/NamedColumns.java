package lagshop.format.internal.instance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.JobColumn;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Questions;
import lagshop.format.internal.table.Units;
import lagshop.model.BadInputException;

/** Gives an instance's columns their roles by their names. */
final class NamedColumns {
    private static final String DELAYS_ADD_UP = " Columns that you choose as the delay add up.";

    private final LabelledTable table;
    private final List<Heading> headings;
    private final List<ColumnRole> roles;
    private final ReadContext context;

    private NamedColumns(LabelledTable table, ReadContext context) {
        this.table = table;
        this.headings = table.headings();
        this.roles = ColumnRole.skipping(headings.size());
        this.context = context;
    }

    /** The given roles are those of times that stand outside the table. */
    static List<ColumnRole> roles(LabelledTable table, Set<ColumnRole> given, ReadContext context) {
        NamedColumns columns = new NamedColumns(table, context);
        columns.find(given)
                .settle(context, reason -> Questions.columns(reason, table, columns.roles, ColumnRole.OF_INSTANCES));
        Units.requireOne(
                Arrays.stream(ColumnRole.columns(columns.roles, ColumnRole.P1, ColumnRole.P2, ColumnRole.DELAY))
                        .mapToObj(table::label)
                        .filter(label -> label.length() > 2)
                        .toList());
        return columns.roles;
    }

    private Finding find(Set<ColumnRole> given) {
        int[] machines = Arrays.stream(columns(Heading.Kind.TIME))
                .boxed()
                .sorted(Comparator.comparingInt(column -> headings.get(column).machine()))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] delays = columns(Heading.Kind.DELAY);
        if (machines.length == 0 && !(given.contains(ColumnRole.P1) && given.contains(ColumnRole.P2))) {
            refuseOtherTables();
        }
        for (int column : columns(Heading.Kind.MAX_LAG)) {
            if (!table.isEmpty(column)) {
                dropMaxLags(table, table.name(column), context);
            }
        }
        JobColumn.find(table).ifPresent(column -> roles.set(column, ColumnRole.JOB));
        Arrays.stream(delays).limit(1).forEach(column -> roles.set(column, ColumnRole.DELAY));
        if (machines.length > 0 || !given.contains(ColumnRole.P1) || !given.contains(ColumnRole.P2)) {
            int first = machines.length == 0
                    ? 1
                    : Math.min(1, headings.get(machines[0]).machine());
            if (machines.length < 2
                    || !IntStream.range(0, machines.length)
                            .allMatch(index -> headings.get(machines[index]).machine() == first + index)) {
                return guessMachines(machines);
            }
            FlowShop.assign(roles, machines, context);
        }
        int[] between = unknownBetweenMachines();
        if (delays.length > 1) {
            return Finding.open("Both " + table.name(delays[0]) + " and " + table.name(delays[1])
                    + " could be the delay." + DELAYS_ADD_UP);
        } else if (machines.length > 2 && delays.length > 0) {
            return Finding.doubt(
                    Arrays.stream(delays).allMatch(this::isBetweenMachines),
                    "The table has more than two machines and a delay too." + DELAYS_ADD_UP);
        } else if (between.length > 0) {
            boolean likely = between.length == 1
                    && delays.length == 0
                    && roles.get(between[0]) == ColumnRole.SKIP
                    && TimeGuess.mayBeDelay(table.label(between[0]));
            Arrays.stream(between).forEach(column -> roles.set(column, ColumnRole.DELAY));
            return Finding.doubt(
                    likely,
                    "The column " + table.name(between[0])
                            + " stands between the machines' columns, and may be the delay.");
        } else if (JobColumn.isContested(table, roles.indexOf(ColumnRole.JOB))) {
            return Finding.open("More than one column runs through the jobs' numbers.");
        } else if (machines.length > 2
                && table.body().rows() <= 3
                && headings.get(machines[0]).weak()
                && !context.options.has(ReadChoice.ORIENTATION)) {
            return Finding.open("The column names could be those of machines or of jobs.");
        }
        return Finding.STATED;
    }

    private int[] unknownBetweenMachines() {
        return Arrays.stream(columns(Heading.Kind.UNKNOWN))
                .filter(column -> isBetweenMachines(column) && table.isNumeric(column))
                .toArray();
    }

    private boolean isBetweenMachines(int column) {
        int first = roles.indexOf(ColumnRole.P1);
        int second = roles.indexOf(ColumnRole.P2);
        return column > Math.min(first, second) && column < Math.max(first, second);
    }

    static void dropMaxLags(LabelledTable table, String source, ReadContext context) {
        String reason = "The file has maximum lags (" + source
                + "), but in Lagshop's problem a job may wait as long as it likes.";
        if (!context.options.has(ReadChoice.MAX_LAGS)) {
            throw Questions.maxLags(reason, table);
        } else if (context.options.is(ReadChoice.MAX_LAGS, "refuse")) {
            throw new BadInputException(reason + " To solve it without them, set max-lags=drop.");
        }
        context.note("The maximum lags (" + source + ") were dropped. A schedule may break them.");
    }

    private Finding guessMachines(int[] machines) {
        if (machines.length > 0) {
            roles.set(machines[machines.length - 1], ColumnRole.P2);
            roles.set(
                    machines[0],
                    machines.length == 1 && headings.get(machines[0]).machine() > 1 ? ColumnRole.P2 : ColumnRole.P1);
        }
        boolean likely = TimeGuess.fill(table, roles) && machines.length < 3;
        if (!roles.contains(ColumnRole.P1) || !roles.contains(ColumnRole.P2)) {
            return Finding.unreadable("The table has no column of times for machine "
                    + (roles.contains(ColumnRole.P1) ? "2 (p2)" : "1 (p1)") + ". Its columns are "
                    + Words.all(table.labels().stream().map(Words::quoted).toList()) + ".");
        }
        return Finding.doubt(
                likely,
                "The column names do not tell which holds the times of machine 1 and which those of machine 2.");
    }

    private void refuseOtherTables() {
        for (Heading.Kind kind : List.of(Heading.Kind.START, Heading.Kind.ORDER)) {
            int[] found = columns(kind);
            if (found.length > 0
                    && (kind == Heading.Kind.START || headings.get(found[0]).hasMachine())) {
                throw OtherContentException.schedule("it has " + table.name(found[0]) + ", and no processing times");
            }
        }
        if (columns(Heading.Kind.MACHINE).length > 0 && columns(Heading.Kind.JOB).length > 0) {
            throw new BadInputException(
                    "The table has a row for each operation. An instance has a row for each job: job,p1,p2,delay.");
        }
    }

    private int[] columns(Heading.Kind kind) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).kind() == kind)
                .toArray();
    }
}
