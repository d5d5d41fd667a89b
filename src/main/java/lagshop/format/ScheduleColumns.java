package lagshop.format;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;

/** Gives a schedule's columns their roles: by their names, by their content where that is safe, or by asking. */
final class ScheduleColumns {
    private final Table table;
    private final JobMatcher jobs;
    private final Context context;
    private final List<Heading> headings;
    private final List<Role> roles;

    ScheduleColumns(Table table, JobMatcher jobs, Context context) {
        this.table = table;
        this.jobs = jobs;
        this.context = context;
        this.headings = table.headings();
        this.roles = Role.skipping(table.width());
    }

    List<Role> roles() {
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

    private List<Role> namedStarts() {
        context.sawStartColumns = true;
        NamedColumns.jobColumn(table).ifPresent(column -> roles.set(column, Role.JOB));
        boolean sure = assign(Heading.Kind.START, Role.START, Role.START1, Role.START2);
        sure &= assign(Heading.Kind.END, Role.END, Role.END1, Role.END2);
        if (roles.contains(Role.START1) || roles.contains(Role.START2)) {
            Collections.replaceAll(roles, Role.START, Role.SKIP);
            Collections.replaceAll(roles, Role.END, roles.contains(Role.END2) ? Role.SKIP : Role.END2);
        } else {
            sure &= assign(Heading.Kind.MACHINE, Role.MACHINE, Role.SKIP, Role.SKIP);
        }
        boolean unnamedJobs = !roles.contains(Role.JOB) && headings.stream().anyMatch(heading -> !heading.isKnown());
        if (unnamedJobs && roles.get(0) == Role.SKIP) {
            roles.set(0, Role.JOB);
        }
        if (!sure
                || unnamedJobs
                || (!StartTable.isComplete(roles) && headings.stream().anyMatch(heading -> !heading.isKnown()))) {
            throw ask("The column names do not tell which holds the jobs and which each machine's start times.");
        }
        return roles;
    }

    /** False if two columns claim a role, or one names a third machine. */
    private boolean assign(Heading.Kind kind, Role plain, Role first, Role second) {
        boolean fromZero = headings.stream().anyMatch(heading -> heading.machine() == 0);
        boolean sure = true;
        for (int column : columns(kind).toArray()) {
            int machine = headings.get(column).machine() + (fromZero ? 1 : 0);
            Role role = !headings.get(column).hasMachine()
                    ? plain
                    : machine == 1 ? first : machine == 2 ? second : Role.SKIP;
            sure &= role != Role.SKIP && !roles.contains(role);
            roles.set(column, roles.contains(role) ? Role.SKIP : role);
        }
        return sure;
    }

    private List<Role> namedOrders(Heading.Kind kind) {
        boolean sure = assign(kind, Role.ORDER1, Role.ORDER1, Role.ORDER2);
        if (!sure || (has(Heading.Kind.JOB) && columns(kind).anyMatch(table::isNumeric))) {
            throw ask(
                    "It is not clear which columns list the jobs in each machine's order. A column of each job's place in the order is not read: sort the jobs by it.");
        }
        return roles;
    }

    private List<Role> byContent() {
        int width = roles.size();
        boolean named = width > 0 && holdsJobs(0);
        if ((width == 1 && sample(0).stream().anyMatch(jobs::mayBeJob))
                || (width == 2 && named && holdsJobs(1) && isDistinct(0) && isDistinct(1))) {
            return List.of(Role.ORDER1, Role.ORDER2).subList(0, width);
        } else if (width < 2
                || table.body().rows() == 0
                || IntStream.range(0, Math.min(width, Grid.SAMPLE)).noneMatch(table::isNumeric)) {
            throw new BadInputException(
                    "The file has neither start times (job,start1,start2) nor one or two lines of job names. It has "
                            + Counts.count(table.body().rows(), "row")
                            + (table.body().rows() > 0
                                    ? ", from " + Words.quoted(table.body().text(0)) + " on."
                                    : "."));
        }
        boolean byOperation = width > 2 && holdsMachines(1) && !isDistinct(0);
        List<Role> guess = byOperation
                ? List.of(Role.JOB, Role.MACHINE, Role.START, Role.END)
                : width == 2
                        ? List.of(Role.START1, Role.START2)
                        : width == 5
                                ? List.of(Role.JOB, Role.START1, Role.END1, Role.START2, Role.END2)
                                : List.of(Role.JOB, Role.START1, Role.START2);
        IntStream.range(0, Math.min(width, guess.size())).forEach(column -> roles.set(column, guess.get(column)));
        boolean jobsFirst = named || !table.isNumeric(0);
        if (!table.labels().isEmpty() || !jobsFirst || width == 2 || width > (byOperation ? 4 : 3)) {
            throw ask(
                    table.labels().isEmpty()
                            ? "There is no header, and it is not clear which columns hold the jobs and their start times."
                            : "The names "
                                    + Words.all(table.labels().stream()
                                            .map(Words::quoted)
                                            .toList()) + " do not tell which columns hold the start times.");
        }
        context.note("There is no header. The columns were read as "
                + Role.spelled(roles).replace(",", ", ") + "; the option columns changes that.");
        return roles;
    }

    private List<String> sample(int column) {
        return IntStream.range(0, Math.min(table.body().rows(), Grid.SAMPLE))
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
        Grid body = table.body();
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

    private UnsureException ask(String reason) {
        return Questions.columns(reason, table, roles, Role.OF_SCHEDULES);
    }
}
