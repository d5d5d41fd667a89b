package lagshop.format.internal.schedule;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.JobColumn;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.Questions;
import lagshop.format.internal.table.Vocabulary;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** Gives a schedule's columns their roles: by their names, by their content where that is safe, or by asking. */
final class ScheduleColumns {
    private final LabelledTable table;
    private final JobMatcher jobs;
    private final ReadContext context;
    private final List<Heading> headings;
    private final List<ColumnRole> roles;

    ScheduleColumns(LabelledTable table, JobMatcher jobs, ReadContext context) {
        this.table = table;
        this.jobs = jobs;
        this.context = context;
        this.headings = table.headings();
        this.roles = ColumnRole.skipping(table.width());
    }

    List<ColumnRole> roles() {
        find().settle(context, reason -> Questions.columns(reason, table, roles, ColumnRole.OF_SCHEDULES));
        return roles;
    }

    private Finding find() {
        if (has(Heading.Kind.START)
                || columns(Heading.Kind.END)
                                .filter(column -> headings.get(column).hasMachine())
                                .count()
                        == 2) {
            return namedTimes();
        } else if (has(Heading.Kind.TIME) && (has(Heading.Kind.DELAY) || !holdJobs(Heading.Kind.TIME))) {
            throw OtherContentException.instance("it has "
                    + table.name(columns(Heading.Kind.TIME).findFirst().orElseThrow())
                    + ", and no start times (if that column holds them, set the option columns)");
        }
        return orders().orElseGet(this::unnamedTimes);
    }

    private Finding namedTimes() {
        context.sawStartColumns = true;
        int job = JobColumn.find(table).orElse(-1);
        if (job >= 0 && !Vocabulary.isPosition(table.label(job))) {
            roles.set(job, ColumnRole.JOB);
        }
        boolean sure = assign(Heading.Kind.START, ColumnRole.START, ColumnRole.START1, ColumnRole.START2);
        sure &= assign(Heading.Kind.END, ColumnRole.END, ColumnRole.END1, ColumnRole.END2);
        if (roles.contains(ColumnRole.START1) || roles.contains(ColumnRole.START2)) {
            Collections.replaceAll(roles, ColumnRole.START, ColumnRole.SKIP);
            Collections.replaceAll(
                    roles, ColumnRole.END, roles.contains(ColumnRole.END2) ? ColumnRole.SKIP : ColumnRole.END2);
        } else {
            sure &= assign(Heading.Kind.MACHINE, ColumnRole.MACHINE, ColumnRole.SKIP, ColumnRole.SKIP);
        }
        int[] unknown = IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) == ColumnRole.SKIP
                        && !table.isRowIndex(column)
                        && (!headings.get(column).isKnown()
                                || headings.get(column).kind() == Heading.Kind.ORDER))
                .toArray();
        String reason = "The column names do not tell which holds the jobs and which each machine's start times.";
        if (!sure
                || JobColumn.isContested(table, job)
                || (unknown.length > 0 && !StartTable.isComplete(roles) && roles.contains(ColumnRole.JOB))) {
            return Finding.open(reason);
        } else if (unknown.length > 0 && !roles.contains(ColumnRole.JOB)) {
            int[] candidates = Arrays.stream(unknown)
                    .filter(column -> holdsJobs(column)
                            && !Vocabulary.isPosition(table.label(column))
                            && !(table.counts(column) && headings.get(column).isKnown()))
                    .toArray();
            Arrays.stream(candidates).limit(1).forEach(column -> roles.set(column, ColumnRole.JOB));
            return Finding.doubt(candidates.length == 1 && StartTable.isComplete(roles), reason);
        }
        return has(Heading.Kind.START)
                        || columns(Heading.Kind.END)
                                .noneMatch(column -> headings.get(column).weak())
                ? Finding.STATED
                : Finding.doubt(
                        StartTable.isComplete(roles)
                                && columns(Heading.Kind.END).noneMatch(this::holdsZero),
                        "The columns may hold the times at which the jobs end.");
    }

    /** False if two columns claim a role, or one names a third machine. */
    private boolean assign(Heading.Kind kind, ColumnRole plain, ColumnRole first, ColumnRole second) {
        boolean fromZero = headings.stream().anyMatch(heading -> heading.machine() == 0);
        boolean sure = true;
        for (int column : columns(kind).toArray()) {
            int machine = headings.get(column).machine() + (fromZero ? 1 : 0);
            ColumnRole role = !headings.get(column).hasMachine()
                    ? plain
                    : machine == 1 ? first : machine == 2 ? second : ColumnRole.SKIP;
            sure &= role != ColumnRole.SKIP && !roles.contains(role);
            roles.set(column, roles.contains(role) ? ColumnRole.SKIP : role);
        }
        return sure;
    }

    /** Empty unless columns list the jobs. A column of places or of the rows' own numbers is never such a list. */
    private Optional<Finding> orders() {
        int width = Math.min(roles.size(), CellGrid.SAMPLE);
        int job = has(Heading.Kind.JOB) ? JobColumn.find(table).orElse(-1) : -1;
        int places = IntStream.range(0, width)
                .filter(column -> holdsPlaces(column, job))
                .findFirst()
                .orElse(-1);
        boolean indexed = width > 1 && places != 0 && isIndex();
        if (places >= 0) {
            roles.set(places, ColumnRole.POSITION);
        }
        int[] rest = IntStream.range(indexed ? 1 : 0, width)
                .filter(column -> column != places)
                .toArray();
        IntUnaryOperator machine = column -> new OrderLine(table.label(column), List.of()).machine();
        int[] named = Arrays.stream(rest)
                .filter(column -> (headings.size() > column
                                && headings.get(column).kind() == Heading.Kind.ORDER
                                && (!headings.get(column).weak()
                                        || headings.get(column).hasMachine()))
                        || (machine.applyAsInt(column) >= 0
                                && !Numerals.isNumber(table.label(column))
                                && holdsJobs(column)
                                && (isDistinct(column) || !table.isNumeric(column))))
                .boxed()
                .sorted(Comparator.comparingInt(machine::applyAsInt))
                .mapToInt(Integer::intValue)
                .toArray();
        boolean ofJobs = job >= 0 && !(indexed && job == 0);
        int[] lists =
                named.length > 0 ? named : ofJobs && places >= 0 && !has(Heading.Kind.MACHINE) ? new int[] {job} : rest;
        if (named.length == 0
                && !(lists.length == 1
                        ? sample(lists[0]).stream().anyMatch(jobs::mayBeJob) && (width == 1 || holdsJobs(lists[0]))
                        : lists.length == 2 && areOrders(lists, indexed))) {
            Collections.fill(roles, ColumnRole.SKIP);
            return Optional.empty();
        }
        if (named.length == 0 && lists.length == 2 && table.isNumeric(lists[0]) != table.isNumeric(lists[1])) {
            int numbers = lists[table.isNumeric(lists[0]) ? 0 : 1];
            roles.set(numbers, ColumnRole.POSITION);
            roles.set(lists[0] + lists[1] - numbers, ColumnRole.JOB);
            return Optional.of(
                    table.counts(numbers)
                            ? Finding.STATED
                            : Finding.open(
                                    "The numbers beside the jobs' names may be their places in the order, or their own numbers."));
        }
        roles.set(lists[0], ColumnRole.ORDER1);
        if (lists.length > 1) {
            roles.set(lists[1], ColumnRole.ORDER2);
        }
        boolean machines = named.length == 2
                && machine.applyAsInt(named[0]) >= 0
                && machine.applyAsInt(named[1]) == machine.applyAsInt(named[0]) + 1
                && machine.applyAsInt(named[1]) <= 2;
        if (named.length > 0 && ofJobs && Arrays.stream(named).anyMatch(table::isNumeric)) {
            return Optional.of(
                    Finding.open(
                            "It is not clear whether the numbers are jobs in their order, or each job's place in it. Places that differ between the machines are not read: list the jobs in each machine's order."));
        } else if (lists.length == 1 || machines || (!table.hasHeader() && !(indexed && table.isNumeric(lists[0])))) {
            return Optional.of(Finding.STATED);
        }
        return Optional.of(
                Finding.open(
                        "Several columns list the jobs, and nothing says that they are the orders of machine 1 and machine 2."));
    }

    /** A column named "Sequence" holds places if the jobs stand beside it, unless those could be the rows' numbers. */
    private boolean holdsPlaces(int column, int job) {
        boolean beside = job >= 0
                && column < headings.size()
                && headings.get(column).kind() == Heading.Kind.ORDER
                && !headings.get(column).hasMachine()
                && columns(Heading.Kind.ORDER).count() == 1
                && !Vocabulary.isRowIndex(table.label(job))
                && (table.counts(column) || !table.counts(job));
        return (beside || Vocabulary.isPosition(table.label(column))) && table.isNumbering(column);
    }

    private boolean isIndex() {
        boolean named = table.hasHeader() && Vocabulary.isRowIndex(table.label(0));
        return named
                ? table.isNumbering(0)
                : table.counts(0)
                        && !Heading.of(table.label(0)).isKnown()
                        && new OrderLine(table.label(0), List.of()).machine() < 0;
    }

    /** Beside an index, two columns of numbers are start times unless they hold the same numbers. */
    private boolean areOrders(int[] lists, boolean indexed) {
        return Arrays.stream(lists).allMatch(column -> holdsJobs(column) && isDistinct(column))
                && (!indexed
                        || !table.isNumeric(lists[0])
                        || (table.isNumbering(lists[0])
                                && table.isNumbering(lists[1])
                                && holdsZero(lists[0]) == holdsZero(lists[1])));
    }

    private Finding unnamedTimes() {
        int width = roles.size();
        if (width < 2
                || table.body().rows() == 0
                || IntStream.range(0, Math.min(width, CellGrid.SAMPLE)).noneMatch(table::isNumeric)) {
            return Finding.unreadable(
                    "The file has neither start times (job,start1,start2) nor one or two lines of job names. It has "
                            + Counts.count(table.body().rows(), "row")
                            + (table.body().rows() > 0
                                    ? ", from " + Words.quoted(table.body().text(0)) + " on."
                                    : "."));
        }
        int first = width > 3
                        && isIndex()
                        && holdsJobs(1)
                        && (!table.isNumeric(1) || (table.hasHeader() && table.isNumbering(1) && !holdsZero(1)))
                ? 1
                : 0;
        int used = width - first;
        boolean byOperation = used > 2 && holdsMachines(first + 1) && !isDistinct(first);
        List<ColumnRole> guess = byOperation
                ? List.of(ColumnRole.JOB, ColumnRole.MACHINE, ColumnRole.START, ColumnRole.END)
                : used == 2
                        ? List.of(ColumnRole.START1, ColumnRole.START2)
                        : used == 5
                                ? List.of(
                                        ColumnRole.JOB,
                                        ColumnRole.START1,
                                        ColumnRole.END1,
                                        ColumnRole.START2,
                                        ColumnRole.END2)
                                : List.of(ColumnRole.JOB, ColumnRole.START1, ColumnRole.START2);
        IntStream.range(0, Math.min(used, guess.size()))
                .forEach(column -> roles.set(first + column, guess.get(column)));
        boolean jobsFirst = holdsJobs(first) || !table.isNumeric(first);
        if (!table.hasHeader() && jobsFirst && used > 2 && width <= (byOperation ? 4 : 3)) {
            return Finding.customary(ColumnRole.byPlace(roles, table.body().isTurned()));
        }
        return Finding.doubt(
                used <= guess.size() && (used == 2 || jobsFirst) && isBorneOut(),
                !table.hasHeader()
                        ? "There is no header, and it is not clear which columns hold the jobs and their start times."
                        : "The names "
                                + Words.all(table.labels().stream()
                                        .map(Words::quoted)
                                        .toList()) + " do not tell which columns hold the start times.");
    }

    /** Whether the roles give a schedule that starts at 0, as end times do not, and has each job on machine 1 first. */
    private boolean isBorneOut() {
        try {
            ReadContext attempt = context.attempt();
            Answer.StartTimes starts =
                    (Answer.StartTimes) StartTable.read(table, roles, new JobMatcher(jobs.instance, attempt), attempt);
            Map<String, BigDecimal> first = new HashMap<>();
            starts.machine1().forEach(start -> first.put(start.job(), start.time()));
            return first.values().stream().anyMatch(time -> time.signum() == 0)
                    && starts.machine2().stream()
                            .allMatch(start -> first.containsKey(start.job())
                                    && start.time().compareTo(first.get(start.job())) >= 0);
        } catch (BadInputException refuted) {
            return false;
        }
    }

    private boolean holdsZero(int column) {
        return IntStream.range(0, table.body().rows()).anyMatch(row -> table.integral(row, column) == 0);
    }

    private List<String> sample(int column) {
        return IntStream.range(0, table.body().sampledRows())
                .mapToObj(row -> table.body().cell(row, column))
                .toList();
    }

    private boolean holdsJobs(int column) {
        List<String> cells = sample(column);
        long known = cells.stream().filter(jobs::mayBeJob).count();
        return table.isNumeric(column) ? known * 4 >= cells.size() * 3L : known * 2 > cells.size();
    }

    /** Whether columns named for machines list jobs rather than times. Numbers must then be each job once. */
    private boolean holdJobs(Heading.Kind kind) {
        return columns(kind)
                .allMatch(column -> holdsJobs(column)
                        && (!table.isNumeric(column)
                                || (isDistinct(column)
                                        && columns(Heading.Kind.JOB)
                                                .allMatch(job -> job == 0 && Vocabulary.isRowIndex(table.label(0)))
                                        && !Heading.compact(table.label(column)).startsWith("p"))));
    }

    private boolean holdsMachines(int column) {
        return sample(column).stream()
                .allMatch(cell -> StartTable.machineNumber(cell) >= 0 && StartTable.machineNumber(cell) <= 2);
    }

    private boolean isDistinct(int column) {
        CellGrid body = table.body();
        return IntStream.range(0, body.rows())
                        .mapToObj(row -> body.cell(row, column))
                        .distinct()
                        .count()
                == body.rows();
    }

    private boolean has(Heading.Kind kind) {
        return columns(kind).findAny().isPresent();
    }

    private IntStream columns(Heading.Kind kind) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).kind() == kind);
    }
}
