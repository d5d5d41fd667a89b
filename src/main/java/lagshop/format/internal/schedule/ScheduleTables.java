package lagshop.format.internal.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.instance.SharedTimes;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.ChosenColumns;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Headers;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.PlainTables;
import lagshop.format.internal.table.Remarks;
import lagshop.model.Answer;
import lagshop.model.BadInputException;

/** Finds the schedule in a grid: start times or orders, under a header or without one. */
final class ScheduleTables {
    private final JobMatcher jobs;
    private final ReadContext context;

    ScheduleTables(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    /** For cells that have not yet been looked at as lists of names. */
    Answer readAny(CellGrid cells) {
        CellGrid grid = Remarks.withoutComments(cells, jobs::isJob, context);
        if (grid.rows() > PrintedLists.MAX_LINES || context.options.has(ReadChoice.COLUMNS)) {
            return read(grid);
        }
        List<OrderLine> lines = IntStream.range(0, grid.rows())
                .boxed()
                .flatMap(row -> lines(grid, row).stream())
                .toList();
        return new OrderLists(jobs, context).read(lines).orElseGet(() -> read(grid));
    }

    private List<OrderLine> lines(CellGrid grid, int row) {
        context.options.checkJobCount(grid.width(row) - 1L);
        List<String> cells =
                grid.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
        if (cells.size() == 1) {
            return new PrintedLists(jobs, context).parse(cells.get(0));
        }
        String first = cells.get(0);
        boolean labelled = !jobs.isJob(first)
                && ((Heading.of(first).namesValues() && !Heading.of(first).weak())
                        || first.endsWith(":")
                        || Remarks.isResult(first)
                        || first.equalsIgnoreCase("position"));
        return List.of(labelled ? new OrderLine(first, cells.subList(1, cells.size())) : new OrderLine("", cells));
    }

    Answer read(CellGrid cells) {
        CellGrid grid = Remarks.withoutComments(cells, jobs::isJob, context);
        if (grid.rows() == 0) {
            throw new BadInputException("The file is empty: it has no schedule.");
        }
        boolean firstIsJob = jobs.instance.names().indexOf(grid.cell(0, 0)) >= 0
                && grid.sample(0).stream().allMatch(jobs::isJob)
                && grid.width(0) <= 2;
        return read((firstIsJob ? Optional.<LabelledTable>empty() : Headers.find(grid, context))
                .orElseGet(() -> withoutKnownNames(grid)));
    }

    Answer read(LabelledTable table) {
        SharedTimes.skip(table, table.preamble(), context);
        List<ColumnRole> roles = ChosenColumns.ofSchedule(table, context)
                .orElseGet(() -> new ScheduleColumns(table, jobs, context).roles());
        if (roles.contains(ColumnRole.ORDER1) || roles.contains(ColumnRole.ORDER2)) {
            return orders(table, roles);
        }
        return StartTable.read(table, roles, jobs, context);
    }

    private LabelledTable withoutKnownNames(CellGrid grid) {
        if (grid.widest() > 2
                || context.options.has(ReadChoice.HEADER)
                || context.options.has(ReadChoice.ORIENTATION)) {
            return PlainTables.of(grid, context.options.is(ReadChoice.ORIENTATION, "columns"), context);
        }
        boolean headed = grid.rows() > 1
                && grid.sample(0).stream().noneMatch(cell -> jobs.mayBeJob(cell) || Numerals.isNumber(cell))
                && (grid.width(0) == 2 || Heading.of(grid.cell(0, 0)).isKnown());
        return headed ? Headers.below(grid, 0) : LabelledTable.bare(grid);
    }

    private Answer orders(LabelledTable whole, List<ColumnRole> roles) {
        LabelledTable table = whole.withBody(Remarks.withoutFooter(whole.body(), context));
        table.checkColumns(roles, context);
        CellGrid body = table.body();
        List<OrderLine> lines = Stream.of(ColumnRole.ORDER1, ColumnRole.ORDER2)
                .filter(roles::contains)
                .map(role -> new OrderLine(
                        role.spelling(),
                        IntStream.range(0, body.rows())
                                .mapToObj(row -> body.cell(row, roles.indexOf(role)))
                                .filter(name -> !name.isEmpty())
                                .toList()))
                .toList();
        context.note(
                lines.size() == 1
                        ? "The column was read as an order, from the top."
                        : "The columns were read as the machines' orders, from the top.");
        return new OrderLists(jobs, context).answer(lines);
    }
}
