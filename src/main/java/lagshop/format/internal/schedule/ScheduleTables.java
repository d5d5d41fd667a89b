package lagshop.format.internal.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.instance.SharedTimes;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.ChosenColumns;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Headers;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.PlainTables;
import lagshop.format.internal.table.Questions;
import lagshop.format.internal.table.Remarks;
import lagshop.format.internal.table.Vocabulary;
import lagshop.model.Answer;
import lagshop.model.BadInputException;
import lagshop.model.Ordering;

/** Finds the schedule in a grid: start times or orders, under a header or without one. */
final class ScheduleTables {
    private final JobMatcher jobs;
    private final ReadContext context;

    ScheduleTables(JobMatcher jobs, ReadContext context) {
        this.jobs = jobs;
        this.context = context;
    }

    /** A table that a dialect has put together from a program's print. */
    static LabelledTable of(List<String> labels, Stream<List<String>> rows, ReadContext context) {
        Cells cells = new Cells(CellSource.ITEMS, context);
        rows.forEach(row -> {
            row.forEach(cell -> cells.add(cell, Cells.Type.NUMBER));
            cells.endRow(cells.rows() + 1);
        });
        CellGrid body = CellGrid.of(cells);
        return new LabelledTable(body.slice(0, 0), labels, body, false);
    }

    /** Start times in the instance's order of the jobs, with a row or a column for each machine. */
    Answer startMatrix(CellGrid grid) {
        boolean square = grid.rows() == grid.widest();
        if (square && !context.options.has(ReadChoice.ORIENTATION)) {
            Finding.open("The matrix of start times is square, so a job may be a row or a column.")
                    .settle(context, reason -> Questions.orientation(reason, LabelledTable.bare(grid)));
        }
        boolean turned = square ? context.options.is(ReadChoice.ORIENTATION, "columns") : grid.rows() == 2;
        return read(
                new LabelledTable(grid.slice(0, 0), List.of("start1", "start2"), turned ? grid.turn() : grid, false));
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
                        || Vocabulary.isPosition(first));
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

    Answer read(LabelledTable whole) {
        SharedTimes.skip(whole, whole.preamble(), context);
        List<LabelledTable> parts = whole.parts(context);
        LabelledTable last = parts.get(parts.size() - 1);
        // A header that comes again may start another solution, or only the other machine's rows.
        boolean solutions = parts.size() > 1
                && last.headings().stream().noneMatch(heading -> heading.kind() == Heading.Kind.MACHINE)
                && last.body().rows() >= jobs.instance.size();
        context.lastOf(solutions ? parts.size() : 1);
        LabelledTable kept = solutions ? last : whole;
        LabelledTable table = kept.withBody(Remarks.withoutFooter(kept.body(), context));
        List<ColumnRole> roles = ChosenColumns.ofSchedule(table, context)
                .orElseGet(() -> new ScheduleColumns(table, jobs, context).roles());
        if (ColumnRole.areOrders(roles)) {
            return orders(table, roles);
        }
        return StartTable.read(table, roles, jobs, context);
    }

    private LabelledTable withoutKnownNames(CellGrid grid) {
        int corner = grid.isEmpty(0, 0) ? 1 : 0;
        if (grid.rows() == jobs.instance.size() + 1
                && grid.rows() > 2
                && !context.options.has(ReadChoice.HEADER)
                && IntStream.range(corner, grid.width(0))
                        .allMatch(column -> grid.whole(0, column) == column - corner)) {
            context.note("The first row was read as the columns' numbers, which pandas writes.");
            return corner == 1 || grid.width(1) > grid.width(0)
                    ? Headers.below(grid, 0)
                    : LabelledTable.bare(grid.from(1));
        }
        int header = IntStream.range(0, grid.sampledRows())
                .takeWhile(row ->
                        grid.numbers(row) == 0 && grid.sample(row).stream().noneMatch(jobs::mayBeJob))
                .max()
                .orElse(-1);
        if (header >= 0 && header + 1 < grid.rows() && namesJobsOrPlaces(grid, header)) {
            return Headers.below(grid, header);
        } else if (grid.widest() > 2
                || context.options.has(ReadChoice.HEADER)
                || context.options.has(ReadChoice.ORIENTATION)) {
            return PlainTables.of(grid, context.options.is(ReadChoice.ORIENTATION, "columns"), context);
        }
        boolean headed = grid.rows() > 1
                && grid.sample(0).stream().noneMatch(cell -> jobs.mayBeJob(cell) || Numerals.isNumber(cell))
                && (grid.width(0) == 2 || Heading.of(grid.cell(0, 0)).isKnown());
        return headed ? Headers.below(grid, 0) : LabelledTable.bare(grid);
    }

    private boolean namesJobsOrPlaces(CellGrid grid, int row) {
        int missing = grid.width(row + 1) - grid.width(row);
        return !context.options.is(ReadChoice.HEADER, "no")
                && !context.options.is(ReadChoice.ORIENTATION, "columns")
                && missing <= 1
                && (missing >= 0 || grid.origin() != CellSource.SPACES)
                && grid.sample(row).stream()
                        .anyMatch(cell -> Heading.of(cell).kind() == Heading.Kind.JOB || Vocabulary.isPosition(cell));
    }

    private Answer orders(LabelledTable table, List<ColumnRole> roles) {
        table.checkColumns(roles, context);
        CellGrid body = table.body();
        int places = roles.indexOf(ColumnRole.POSITION);
        if (places >= 0 && body.rows() > 1 && !table.isNumbering(places)) {
            throw new BadInputException(
                    "The places in " + table.name(places) + " should run from 1 to " + body.rows() + ", each once.");
        }
        int[] rows = Ordering.rising(body.rows(), row -> places < 0 ? row : table.integral(row, places));
        List<ColumnRole> lists = Stream.of(ColumnRole.ORDER1, ColumnRole.ORDER2)
                .filter(roles::contains)
                .toList();
        List<OrderLine> lines = (lists.isEmpty() ? List.of(ColumnRole.JOB) : lists)
                .stream()
                        .map(role -> new OrderLine(
                                role.spelling(),
                                Arrays.stream(rows)
                                        .mapToObj(row -> body.cell(row, roles.indexOf(role)))
                                        .filter(name -> !name.isEmpty())
                                        .toList()))
                        .toList();
        context.note((lines.size() == 1
                        ? "The column was read as an order, "
                        : "The columns were read as the machines' orders, ")
                + (places < 0 ? "from the top." : "sorted by " + table.name(places) + "."));
        return new OrderLists(jobs, context).decide(lines);
    }
}
