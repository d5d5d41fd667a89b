package lagshop.format.internal.schedule;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.format.internal.context.AmbiguityException;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.instance.NamedColumns;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Questions;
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
        if (has(Heading.Kind.START)) {
            return namedStarts();
        } else if (has(Heading.Kind.TIME) && (has(Heading.Kind.DELAY) || !holdJobs(Heading.Kind.TIME))) {
            throw OtherContentException.instance("it has "
                    + table.name(columns(Heading.Kind.TIME).findFirst().orElseThrow())
                    + ", and no start times (if that column holds them, set the option columns)");
        } else if (has(Heading.Kind.ORDER) || has(Heading.Kind.TIME)) {
            return namedOrders(has(Heading.Kind.ORDER) ? Heading.Kind.ORDER : Heading.Kind.TIME);
        }
        return byContent();
    }

    private List<ColumnRole> namedStarts() {
        context.sawStartColumns = true;
        NamedColumns.jobColumn(table).ifPresent(column -> roles.set(column, ColumnRole.JOB));
        boolean sure = assign(Heading.Kind.START, ColumnRole.START, ColumnRole.START1, ColumnRole.START2);
        sure &= assign(Heading.Kind.END, ColumnRole.END, ColumnRole.END1, ColumnRole.END2);
        if (roles.contains(ColumnRole.START1) || roles.contains(ColumnRole.START2)) {
            Collections.replaceAll(roles, ColumnRole.START, ColumnRole.SKIP);
            Collections.replaceAll(
                    roles, ColumnRole.END, roles.contains(ColumnRole.END2) ? ColumnRole.SKIP : ColumnRole.END2);
        } else {
            sure &= assign(Heading.Kind.MACHINE, ColumnRole.MACHINE, ColumnRole.SKIP, ColumnRole.SKIP);
        }
        boolean unnamedJobs =
                !roles.contains(ColumnRole.JOB) && headings.stream().anyMatch(heading -> !heading.isKnown());
        if (unnamedJobs && roles.get(0) == ColumnRole.SKIP) {
            roles.set(0, ColumnRole.JOB);
        }
        if (!sure
                || unnamedJobs
                || (!StartTable.isComplete(roles) && headings.stream().anyMatch(heading -> !heading.isKnown()))) {
            throw ask("The column names do not tell which holds the jobs and which each machine's start times.");
        }
        return roles;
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

    private List<ColumnRole> namedOrders(Heading.Kind kind) {
        boolean sure = assign(kind, ColumnRole.ORDER1, ColumnRole.ORDER1, ColumnRole.ORDER2);
        if (!sure || (has(Heading.Kind.JOB) && columns(kind).anyMatch(table::isNumeric))) {
            throw ask(
                    "It is not clear which columns list the jobs in each machine's order. A column of each job's place in the order is not read: sort the jobs by it.");
        }
        return roles;
    }

    private List<ColumnRole> byContent() {
        int width = roles.size();
        boolean named = width > 0 && holdsJobs(0);
        if ((width == 1 && sample(0).stream().anyMatch(jobs::mayBeJob))
                || (width == 2 && named && holdsJobs(1) && isDistinct(0) && isDistinct(1))) {
            return List.of(ColumnRole.ORDER1, ColumnRole.ORDER2).subList(0, width);
        } else if (width < 2
                || table.body().rows() == 0
                || IntStream.range(0, Math.min(width, CellGrid.SAMPLE)).noneMatch(table::isNumeric)) {
            throw new BadInputException(
                    "The file has neither start times (job,start1,start2) nor one or two lines of job names. It has "
                            + Counts.count(table.body().rows(), "row")
                            + (table.body().rows() > 0
                                    ? ", from " + Words.quoted(table.body().text(0)) + " on."
                                    : "."));
        }
        boolean byOperation = width > 2 && holdsMachines(1) && !isDistinct(0);
        List<ColumnRole> guess = byOperation
                ? List.of(ColumnRole.JOB, ColumnRole.MACHINE, ColumnRole.START, ColumnRole.END)
                : width == 2
                        ? List.of(ColumnRole.START1, ColumnRole.START2)
                        : width == 5
                                ? List.of(
                                        ColumnRole.JOB,
                                        ColumnRole.START1,
                                        ColumnRole.END1,
                                        ColumnRole.START2,
                                        ColumnRole.END2)
                                : List.of(ColumnRole.JOB, ColumnRole.START1, ColumnRole.START2);
        IntStream.range(0, Math.min(width, guess.size())).forEach(column -> roles.set(column, guess.get(column)));
        boolean jobsFirst = named || !table.isNumeric(0);
        if (table.hasHeader() || !jobsFirst || width == 2 || width > (byOperation ? 4 : 3)) {
            throw ask(
                    !table.hasHeader()
                            ? "There is no header, and it is not clear which columns hold the jobs and their start times."
                            : "The names "
                                    + Words.all(table.labels().stream()
                                            .map(Words::quoted)
                                            .toList()) + " do not tell which columns hold the start times.");
        }
        context.note("There is no header. The columns were read as "
                + ColumnRole.spelled(roles).replace(",", ", ") + "; the option columns changes that.");
        return roles;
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
                                        && !has(Heading.Kind.JOB)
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
        return columns(kind)
                .anyMatch(column -> !headings.get(column).weak()
                        || kind != Heading.Kind.ORDER
                        || headings.get(column).hasMachine());
    }

    private IntStream columns(Heading.Kind kind) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).kind() == kind);
    }

    private AmbiguityException ask(String reason) {
        return Questions.columns(reason, table, roles, ColumnRole.OF_SCHEDULES);
    }
}
