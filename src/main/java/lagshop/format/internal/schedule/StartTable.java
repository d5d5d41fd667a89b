package lagshop.format.internal.schedule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.NumberReader;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Remarks;
import lagshop.format.internal.table.Totals;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Times;
import lagshop.model.internal.Counts;

/** Reads start times from a table whose columns' roles are known: a row for each job, or for each operation. */
final class StartTable {
    private final LabelledTable table;
    private final CellGrid body;
    private final List<ColumnRole> roles;
    private final Instance instance;
    private final ReadContext context;
    private final NumberReader numbers;

    private StartTable(LabelledTable table, List<ColumnRole> roles, Instance instance, ReadContext context) {
        this.table = table;
        this.body = table.body();
        this.roles = roles;
        this.instance = instance;
        this.context = context;
        this.numbers = new NumberReader(
                table,
                ColumnRole.columns(
                        roles,
                        ColumnRole.START1,
                        ColumnRole.START2,
                        ColumnRole.START,
                        ColumnRole.END1,
                        ColumnRole.END2,
                        ColumnRole.END),
                context);
    }

    static boolean isComplete(List<ColumnRole> roles) {
        return (roles.containsAll(List.of(ColumnRole.START1, ColumnRole.START2)) || hasOnlyEnds(roles))
                != roles.containsAll(List.of(ColumnRole.JOB, ColumnRole.MACHINE, ColumnRole.START));
    }

    private static boolean hasOnlyEnds(List<ColumnRole> roles) {
        return roles.containsAll(List.of(ColumnRole.END1, ColumnRole.END2))
                && ColumnRole.columns(roles, ColumnRole.START1, ColumnRole.START2, ColumnRole.START).length == 0;
    }

    static Answer read(LabelledTable whole, List<ColumnRole> roles, JobMatcher jobs, ReadContext context) {
        if (!isComplete(roles)) {
            throw new BadInputException("The columns are " + ColumnRole.spelled(roles)
                    + ". A schedule needs start1 and start2; or job, machine and start; or order1.");
        }
        CellGrid body = Remarks.withoutFooter(whole.body(), context);
        int last = body.rows() - 1;
        String label = last < 0 ? "" : body.cell(last, Math.max(0, roles.indexOf(ColumnRole.JOB)));
        if (last > 0
                && jobs.instance.names().indexOf(label) < 0
                && (Totals.isSum(label) || Remarks.isResult(label))
                && !jobs.isJob(label)
                && body.origin() != CellSource.ITEMS) {
            Remarks.noteSkipped("below", body.from(last), context);
            body = body.slice(0, last);
        }
        LabelledTable table = whole.withBody(body);
        table.checkColumns(roles, context);
        return new StartTable(table, roles, jobs.instance, context).answer(jobs);
    }

    private Answer answer(JobMatcher jobs) {
        boolean byJob = hasOnlyEnds(roles) || (roles.contains(ColumnRole.START1) && roles.contains(ColumnRole.START2));
        context.answerAs = hasOnlyEnds(roles) ? "end times" : "start times";
        context.options.checkJobCount(byJob ? body.rows() : (body.rows() + 1) / 2);
        List<String> names = names();
        UnaryOperator<String> spelling = jobs.spelling(List.of(names));
        List<Answer.Start> first = new ArrayList<>(body.rows());
        List<Answer.Start> second = new ArrayList<>(body.rows());
        if (!roles.contains(ColumnRole.JOB)) {
            context.jobsAs = "in the instance's order";
        }
        int firstMachine = byJob ? 1 : firstMachine();
        for (int row = 0; row < body.rows(); row++) {
            String job = spelling.apply(names.get(row));
            if (byJob) {
                first.add(start(row, job, Machine.FIRST, ColumnRole.START1, ColumnRole.END1));
                second.add(start(row, job, Machine.SECOND, ColumnRole.START2, ColumnRole.END2));
            } else {
                Machine machine = machine(row, firstMachine);
                (machine == Machine.FIRST ? first : second)
                        .add(start(row, job, machine, ColumnRole.START, ColumnRole.END));
            }
        }
        return new Answer.StartTimes(first, second);
    }

    private List<String> names() {
        int column = roles.indexOf(ColumnRole.JOB);
        if (column < 0) {
            if (body.rows() != instance.size()) {
                throw new BadInputException("The table names no jobs, and has " + Counts.count(body.rows(), "row")
                        + " for the instance's " + Counts.count(instance.size(), "job") + ". Add a job column.");
            }
            context.note("There is no job column, so the rows were taken in the instance's order.");
            return IntStream.range(0, instance.size())
                    .mapToObj(instance::jobName)
                    .toList();
        }
        List<String> names = new ArrayList<>(body.rows());
        for (int row = 0; row < body.rows(); row++) {
            if (body.isEmpty(row, column)) {
                throw table.fault(row, column, "a job's name");
            }
            names.add(body.cell(row, column));
        }
        return names;
    }

    /** The number in "2", "M2", "Machine 2" or "B"; otherwise -1. */
    static long machineNumber(String cell) {
        long whole = Numerals.integral(cell);
        if (whole >= 0) {
            return whole;
        } else if (cell.length() == 2 && cell.charAt(0) == 'M' && Character.isDigit(cell.charAt(1))) {
            return Numerals.whole(cell, 1, 2);
        }
        Heading heading = Heading.of(cell);
        return heading.kind() == Heading.Kind.TIME ? heading.machine() : -1;
    }

    private int firstMachine() {
        int column = roles.indexOf(ColumnRole.MACHINE);
        if (IntStream.range(0, body.rows()).noneMatch(row -> machineNumber(body.cell(row, column)) == 0)) {
            return 1;
        }
        context.note("The machines are counted from 0.");
        return 0;
    }

    private Machine machine(int row, int first) {
        int column = roles.indexOf(ColumnRole.MACHINE);
        long number = machineNumber(body.cell(row, column));
        if (number != first && number != first + 1) {
            throw table.fault(row, column, "machine " + first + " or " + (first + 1));
        }
        return number == first ? Machine.FIRST : Machine.SECOND;
    }

    private Answer.Start start(int row, String name, Machine machine, ColumnRole startRole, ColumnRole endRole) {
        if (!roles.contains(startRole)) {
            int known = instance.names().indexOf(name);
            BigDecimal end = numbers.read(row, roles.indexOf(endRole), Times.START_DECIMALS);
            return new Answer.Start(
                    name, known < 0 ? end : end.subtract(instance.time(instance.length(machine, known))));
        }
        BigDecimal start = numbers.read(row, roles.indexOf(startRole), Times.START_DECIMALS);
        int column = roles.indexOf(endRole);
        int job =
                column < 0 || body.isEmpty(row, column) ? -1 : instance.names().indexOf(name);
        if (job >= 0) {
            BigDecimal length = instance.time(instance.length(machine, job));
            BigDecimal error = numbers.read(row, column, Times.START_DECIMALS)
                    .subtract(start.add(length))
                    .abs();
            if (error.compareTo(instance.time(1).movePointLeft(3)) > 0) {
                throw table.fault(
                        row,
                        column,
                        "the end " + Times.text(start.add(length)) + ", since " + Words.shortened(name) + " starts at "
                                + Times.text(start) + " and takes " + Times.text(length) + " on machine "
                                + machine.number());
            } else if (error.signum() > 0) {
                context.note(
                        "Some ends are off by less than a thousandth of a tick, as a solver's rounding leaves them. The starts are judged.");
            }
        }
        return new Answer.Start(name, start);
    }
}
