package lagshop.format.internal.instance;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.OtherContentException;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.ChosenColumns;
import lagshop.format.internal.table.ColumnRole;
import lagshop.format.internal.table.Headers;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.LabelledTable;
import lagshop.format.internal.table.Numerals;
import lagshop.format.internal.table.PlainTables;
import lagshop.format.internal.table.Questions;
import lagshop.format.internal.table.Remarks;
import lagshop.format.internal.table.Totals;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Finds the instances in a grid: under a header, under lines that give their size, or as a bare table. */
public final class InstanceTables {
    private static final int LONGEST_TITLE = 100;

    private InstanceTables() {}

    public static List<Instance> read(CellGrid cells, String name, ReadContext context) {
        return read(cells, name, cells.slice(0, 0), context);
    }

    /** The outside rows are keys with their values that stand beside the table, as in JSON. */
    public static List<Instance> read(CellGrid cells, String name, CellGrid outside, ReadContext context) {
        CellGrid grid = Remarks.withoutComments(cells, cell -> false, context);
        if (grid.rows() == 0) {
            throw new BadInputException("The file is empty: it has no jobs.");
        }
        Optional<LabelledTable> headed = Headers.find(grid, context);
        if (headed.isPresent()) {
            return named(outside.rows() > 0 ? headed.get().withPreamble(outside) : headed.get(), name, context);
        }
        refuseSchedules(grid, context);
        List<Instance> sized = SizedBlocks.read(grid, name, context);
        if (!sized.isEmpty()) {
            return sized;
        }
        LabelledTable rows = PlainTables.of(grid, false, context);
        LabelledTable table =
                UnnamedColumns.isTurned(rows, context.options) ? PlainTables.of(grid, true, context) : rows;
        table = outside.rows() > 0 ? table.withPreamble(outside) : table;
        if (!table.hasHeader()
                && !table.body().isTurned()
                && !grid.origin().isStructured()
                && !context.options.has(ReadChoice.HEADER)
                && table.body().rows() > 1) {
            checkFirstRow(table, context);
        }
        return each(
                table,
                name,
                (part, title) -> unnamed(part, title, context.options.has(ReadChoice.ORIENTATION), context),
                context);
    }

    static List<Instance> named(LabelledTable table, String name, ReadContext context) {
        Map<ColumnRole, BigDecimal> constants = SharedTimes.above(table, context);
        List<ColumnRole> roles = ChosenColumns.ofInstance(table, constants.keySet(), context)
                .orElseGet(() -> NamedColumns.roles(jobsAlone(table, context), constants.keySet(), context));
        return each(table, name, (part, title) -> read(part, title(part, title), roles, constants, context), context);
    }

    /** The first table without the remarks and summaries below it, which would hide that a column numbers the jobs. */
    private static LabelledTable jobsAlone(LabelledTable table, ReadContext context) {
        if (table.hasHeader() && table.headings().stream().allMatch(Heading::isKnown)) {
            return table;
        }
        CellGrid body = Remarks.withoutFooter(table.parts(context).get(0).body(), context.attempt());
        int end = body.rows();
        while (end > 1
                && (Totals.isLabel(body.cell(end - 1, 0)) || (body.isEmpty(end - 1, 0) && body.isNumber(0, 0)))) {
            end--;
        }
        return table.withBody(body.slice(0, end));
    }

    /** A header that comes again starts another instance. */
    private static List<Instance> each(
            LabelledTable table, String name, BiFunction<LabelledTable, String, Instance> reader, ReadContext context) {
        List<LabelledTable> parts = table.parts(context);
        if (parts.size() == 1) {
            return List.of(reader.apply(table, name));
        }
        context.note("The header is repeated, and each part was read as an instance of its own.");
        return parts.stream().map(part -> reader.apply(part, "").named("")).toList();
    }

    /** pandas heads columns without names 0, 1, 2. A first job of 1, 2, 3 is too common to ask about. */
    private static void checkFirstRow(LabelledTable table, ReadContext context) {
        String doubt = table.body().describe(0) + " may number the columns";
        (PlainTables.countsFrom(0, table.body(), 0)
                        ? Finding.doubt(true, doubt + ", or be a job.")
                        : PlainTables.countsFrom(1, table.body(), 0)
                                ? Finding.customary(
                                        doubt + ", but was read as a job. If it is a header, set header=yes.")
                                : Finding.STATED)
                .settle(context, reason -> Questions.header(reason, table));
    }

    /** {@code counted} is as in {@link UnnamedColumns#roles}. */
    static Instance unnamed(LabelledTable whole, String name, boolean counted, ReadContext context) {
        LabelledTable table = whole.withBody(Remarks.withoutFooter(whole.body(), context));
        CellGrid body = table.body();
        if (body.rows() == 0) {
            throw new BadInputException("The table has a header, but no jobs below it.");
        }
        context.options.checkJobCount(body.rows() - 1L);
        Map<ColumnRole, BigDecimal> constants = SharedTimes.above(table, context);
        Optional<List<ColumnRole>> chosen = ChosenColumns.ofInstance(table, constants.keySet(), context);
        if (chosen.isEmpty()
                && !table.hasHeader()
                && body.rows() > 1
                && IntStream.range(0, body.rows()).allMatch(row -> FlowShop.isPairs(body, row))) {
            return FlowShop.read(title(table, name), body, true, context);
        } else if (chosen.isEmpty()
                && table.headings().stream().anyMatch(heading -> heading.kind() == Heading.Kind.MACHINE)) {
            chosen = Optional.of(NamedColumns.roles(table, Set.of(), context));
        }
        return read(
                table,
                title(table, name),
                chosen.orElseGet(() -> UnnamedColumns.roles(jobsAlone(table, context), counted, context)),
                constants,
                context);
    }

    private static Instance read(
            LabelledTable table,
            String name,
            List<ColumnRole> roles,
            Map<ColumnRole, BigDecimal> constants,
            ReadContext context) {
        Map<ColumnRole, BigDecimal> needed = new EnumMap<>(ColumnRole.class);
        constants.forEach((role, time) -> {
            if (roles.contains(role)) {
                context.note("The " + role.spelling() + " outside the table is not used: each job has its own.");
            } else {
                needed.put(role, time);
            }
        });
        if (table.body().isTurned() && table.body().origin() != CellSource.LISTS) {
            context.note("Each column was read as a job.");
        }
        return JobTable.read(name, table, roles, needed, context);
    }

    /** A single line of text above the table is its title. */
    private static String title(LabelledTable table, String name) {
        CellGrid above = table.preamble();
        boolean titled = name.isEmpty()
                && above.rows() == 1
                && above.origin() != CellSource.LISTS
                && !above.isNumber(0, 0)
                && (above.width(0) == 1 || above.origin() == CellSource.SPACES);
        return titled && above.text(0).length() <= LONGEST_TITLE && Words.isPrintable(above.text(0))
                ? above.text(0)
                : name;
    }

    private static void refuseSchedules(CellGrid grid, ReadContext context) {
        int rows = grid.sampledRows();
        if (IntStream.range(0, rows).allMatch(row -> grid.numbers(row) == 0)) {
            if (rows <= 2 && (grid.width(0) > 1 || rows == 2)) {
                throw OtherContentException.schedule("it has only names, such as " + Words.quoted(grid.text(0)));
            }
            throw new BadInputException("The file has no times. It starts with " + Words.quoted(grid.text(0))
                    + ". Expected a table such as job,p1,p2,delay.");
        }
        boolean chosen = context.options.has(ReadChoice.ORIENTATION) || context.options.has(ReadChoice.COLUMNS);
        boolean lists = rows <= 2
                && IntStream.range(0, rows)
                        .allMatch(row -> Numerals.isNumbering(grid.width(row), column -> grid.whole(row, column))
                                && grid.width(row) == grid.width(0));
        if (lists && !chosen && grid.width(0) > 3) {
            throw OtherContentException.schedule("each line is an order of the numbers up to " + grid.width(0)
                    + " (if they are times, set the option orientation)");
        } else if (lists && !chosen && rows == 2 && grid.width(0) == 3) {
            Finding.open("This may be a schedule, not an instance: each line is an order of three jobs.")
                    .settle(
                            context,
                            reason -> Questions.columns(
                                    reason,
                                    LabelledTable.bare(grid),
                                    List.of(ColumnRole.P1, ColumnRole.P2, ColumnRole.DELAY),
                                    ColumnRole.OF_INSTANCES));
        }
    }
}
