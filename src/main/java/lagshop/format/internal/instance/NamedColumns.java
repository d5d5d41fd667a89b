package lagshop.format.internal.instance;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import lagshop.format.internal.context.AmbiguityException;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Questions;
import lagshop.format.internal.table.Units;
import lagshop.model.BadInputException;

/** Gives an instance's columns their roles by their names. */
public final class NamedColumns {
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
        return new NamedColumns(table, context).roles(given);
    }

    private List<ColumnRole> roles(Set<ColumnRole> given) {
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
        jobColumn(table).ifPresent(column -> roles.set(column, ColumnRole.JOB));
        Arrays.stream(delays).limit(1).forEach(column -> roles.set(column, ColumnRole.DELAY));
        if (machines.length > 0 || !given.contains(ColumnRole.P1) || !given.contains(ColumnRole.P2)) {
            assignMachines(machines, delays.length > 0);
        }
        if (delays.length > 1) {
            throw ask("Both " + table.name(delays[0]) + " and " + table.name(delays[1])
                    + " could be the delay. Columns that you choose as the delay add up.");
        }
        Units.requireOne(Arrays.stream(ColumnRole.columns(roles, ColumnRole.P1, ColumnRole.P2, ColumnRole.DELAY))
                .mapToObj(table::label)
                .filter(label -> label.length() > 2)
                .toList());
        return roles;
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

    private void assignMachines(int[] machines, boolean hasDelay) {
        int first =
                machines.length == 0 ? 1 : Math.min(1, headings.get(machines[0]).machine());
        boolean counted = IntStream.range(0, machines.length)
                .allMatch(index -> headings.get(machines[index]).machine() == first + index);
        if (machines.length < 2 || !counted) {
            if (machines.length > 0) {
                roles.set(machines[machines.length - 1], ColumnRole.P2);
                roles.set(
                        machines[0],
                        machines.length == 1 && headings.get(machines[0]).machine() > 1
                                ? ColumnRole.P2
                                : ColumnRole.P1);
            }
            guess(table, roles, false);
            if (!roles.contains(ColumnRole.P1) || !roles.contains(ColumnRole.P2)) {
                throw new BadInputException("The table has no column of times for machine "
                        + (roles.contains(ColumnRole.P1) ? "2 (p2)" : "1 (p1)") + ". Its columns are "
                        + Words.all(table.labels().stream().map(Words::quoted).toList()) + ".");
            }
            throw ask("The column names do not tell which holds the times of machine 1 and which those of machine 2.");
        }
        FlowShop.assign(roles, machines, context);
        if (machines.length > 2 && hasDelay) {
            throw ask(
                    "The table has more than two machines and a delay too. Columns that you choose as the delay add up.");
        } else if (machines.length > 2
                && table.body().rows() <= 3
                && headings.get(machines[0]).weak()
                && !context.options.has(ReadChoice.ORIENTATION)) {
            throw Questions.orientation("The column names could be those of machines or of jobs.", table);
        }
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

    /** "Job" before "name" before "id"; failing those, a first column of names under any title. */
    public static OptionalInt jobColumn(LabelledTable table) {
        List<Heading> headings = table.headings();
        Optional<Integer> named = IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).kind() == Heading.Kind.JOB)
                .boxed()
                .min(Comparator.comparingInt(column -> rank(Heading.compact(table.label(column)))));
        if (named.isPresent()) {
            return OptionalInt.of(named.get());
        }
        boolean free = headings.isEmpty()
                || !headings.get(0).isKnown()
                || Heading.compact(table.label(0)).equals("order");
        if (!free || table.isEmpty(0)) {
            return OptionalInt.empty();
        }
        boolean names =
                table.isNumeric(0) ? !headings.isEmpty() && table.label(0).isEmpty() && !table.counts(0, 0) : true;
        CellGrid body = table.body();
        int rows = body.sampledRows();
        boolean distinct = IntStream.range(0, rows)
                        .mapToObj(row -> body.cell(row, 0))
                        .distinct()
                        .count()
                == rows;
        return names && (distinct || headings.isEmpty()) ? OptionalInt.of(0) : OptionalInt.empty();
    }

    private static int rank(String label) {
        return label.equals("job")
                ? 0
                : label.startsWith("job") ? 1 : label.startsWith("name") ? 2 : label.startsWith("id") ? 3 : 4;
    }

    /** Gives the roles that are still open to the free columns of numbers, from the left. It is only ever a guess. */
    static void guess(LabelledTable table, List<ColumnRole> roles, boolean withDelay) {
        Deque<ColumnRole> open = new ArrayDeque<>(List.of(ColumnRole.P1, ColumnRole.P2));
        if (withDelay) {
            open.add(ColumnRole.DELAY);
        }
        open.removeAll(roles);
        for (int column = 0; column < roles.size() && !open.isEmpty(); column++) {
            if (roles.get(column) == ColumnRole.SKIP && table.isNumeric(column)) {
                roles.set(column, open.remove());
            }
        }
    }

    private int[] columns(Heading.Kind kind) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).kind() == kind)
                .toArray();
    }

    private AmbiguityException ask(String reason) {
        return Questions.columns(reason, table, roles, ColumnRole.OF_INSTANCES);
    }
}
