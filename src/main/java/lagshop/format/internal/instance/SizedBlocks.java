package lagshop.format.internal.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Heading;
import lagshop.format.internal.table.PlainTables;
import lagshop.format.internal.table.Remarks;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.internal.Counts;

/**
 * Benchmark files: one or more blocks of numbers, each under its size. The size is "n m" on one line or two, Taillard's
 * line with its seed and bounds, or the job count alone.
 */
final class SizedBlocks {
    private static final Pattern NAMING = Pattern.compile("(?i)instance (\\S{1,60})");

    private final CellGrid grid;
    private final ReadContext context;
    private final List<SizedBlock> blocks = new ArrayList<>();
    private final BitSet skipped = new BitSet();
    private int row;

    private SizedBlocks(CellGrid grid, ReadContext context) {
        this.grid = grid;
        this.context = context;
    }

    /** Empty if the grid does not start with a size. */
    static List<Instance> read(CellGrid grid, String name, ReadContext context) {
        if (context.options.has(ReadChoice.HEADER) || grid.origin().isStructured()) {
            return List.of();
        }
        SizedBlocks file = new SizedBlocks(grid, context);
        Optional<BadInputException> fault = file.split();
        if (fault.isPresent()) {
            if (file.blocks.isEmpty()) {
                return file.withoutSize(name, fault.get());
            } else if (file.isOneTable()) {
                return List.of();
            }
            throw fault.get();
        }
        List<Instance> instances = file.blocks.stream()
                .map(block ->
                        block.read(block.name().isEmpty() && file.blocks.size() == 1 ? name : block.name(), context))
                .toList();
        if (instances.size() > 1) {
            context.note("The file holds " + Counts.count(instances.size(), "instance") + ".");
        } else if (instances.size() == 1) {
            Remarks.noteSkipped("around", grid.select(file.skipped.stream()), context);
        }
        return instances;
    }

    private Optional<BadInputException> split() {
        for (String name = skipText(); row < grid.rows(); name = skipText()) {
            if (!blocks.isEmpty() && row + 1 == grid.rows() && grid.width(row) == 1) {
                skipped.set(row++);
                continue;
            }
            int first = row;
            Optional<SizedBlock> block = next(name);
            if (block.isEmpty()) {
                return Optional.of(mismatch(first));
            }
            blocks.add(block.get());
            context.checkInstances(blocks.size());
        }
        return Optional.empty();
    }

    /** Moves to the next row of numbers, and gives the name that the text before it announces. */
    private String skipText() {
        String name = "";
        for (; row < grid.rows() && !isNumbers(row); row++) {
            Matcher naming = NAMING.matcher(grid.text(row));
            name = naming.matches() && Words.isPrintable(naming.group(1)) ? naming.group(1) : name;
            skipped.set(row);
        }
        return name;
    }

    private boolean isNumbers(int at) {
        return grid.numbers(at) * 2 > grid.sampledWidth(at);
    }

    private Optional<SizedBlock> next(String name) {
        int first = row;
        int width = grid.width(row);
        if (width > 5
                || IntStream.range(0, width).anyMatch(column -> grid.whole(first, column) < 0)
                || isUnderHeader(first)) {
            return Optional.empty();
        }
        boolean twoLines =
                width == 1 && row + 2 < grid.rows() && grid.width(row + 1) == 1 && grid.whole(row + 1, 0) >= 0;
        long[] size = width == 1 && !twoLines
                ? new long[] {grid.whole(row, 0)}
                : new long[] {grid.whole(row, 0), twoLines ? grid.whole(row + 1, 0) : grid.whole(row, 1)};
        row += twoLines ? 2 : 1;
        boolean labelled =
                row < grid.rows() && grid.text(row).toLowerCase(Locale.ROOT).startsWith("processing times");
        if (labelled) {
            skipped.clear(Math.max(0, first - 1));
            row++;
        }
        if (row >= grid.rows() || !isNumbers(row) || (width > 2 && width == grid.width(row) && !labelled)) {
            return Optional.empty();
        }
        int end = row;
        // Under "n 2" the next size looks like a job, so only the count ends the block.
        long most = width == grid.width(row) && !labelled ? Math.max(size[0], size[size.length - 1]) : Long.MAX_VALUE;
        while (end < grid.rows()
                && end - row < most
                && grid.width(end) == grid.width(row)
                && PlainTables.isData(grid, end)) {
            end++;
        }
        SizedBlock block =
                new SizedBlock(name, size, labelled || width > 2, width == grid.width(row), grid.slice(row, end));
        if (!block.fits()) {
            row = end;
            return Optional.empty();
        }
        row = end;
        return Optional.of(block);
    }

    /** Two numbers under two words are a job, unless the words are "n m" or the like. */
    private boolean isUnderHeader(int at) {
        return at > 0
                && grid.width(at - 1) == 2
                && grid.numbers(at - 1) == 0
                && grid.width(at) == 2
                && at + 1 < grid.rows()
                && grid.width(at + 1) == 2
                && !Heading.compact(grid.text(at - 1)).matches("nm|mn|.*machines.*");
    }

    private boolean isOneTable() {
        return IntStream.range(0, grid.rows())
                        .filter(this::isNumbers)
                        .map(grid::width)
                        .distinct()
                        .count()
                <= 1;
    }

    private List<Instance> withoutSize(String name, BadInputException fault) {
        int first = IntStream.range(0, grid.rows())
                .filter(this::isNumbers)
                .findFirst()
                .orElseThrow();
        if (grid.numbers(first) < grid.width(first)
                || first + 1 == grid.rows()
                || (PlainTables.countsFrom(0, grid, first)
                        && grid.width(first + 1) == grid.width(first) + 1
                        && grid.rows() > first + 2)) {
            return List.of();
        }
        Optional<Instance> fixed = FixedTimesLine.read(grid.from(first), name, context);
        if (fixed.isPresent()) {
            Remarks.noteSkipped("above", grid.slice(0, first), context);
            return List.of(fixed.get());
        }
        boolean announces = grid.width(first) <= 2
                && grid.width(first + 1) != grid.width(first)
                && isNumbers(first + 1)
                && grid.width(grid.rows() - 1) != grid.width(first);
        if (announces
                || grid.text(first + 1).toLowerCase(Locale.ROOT).startsWith("processing times")
                || (grid.width(first) == 1 && grid.widest() > 1 && isNumbers(first + 1))) {
            throw fault;
        }
        return List.of();
    }

    private BadInputException mismatch(int first) {
        String start = grid.describe(first);
        if (row <= first + 1) {
            return new BadInputException(
                    start + " is neither a job that the size above it counts, nor a new size with times below it.");
        }
        String next =
                row < grid.rows() ? ", up to " + grid.where(row) + " (" + Words.shortened(grid.text(row)) + ")" : "";
        int rows = (int) IntStream.range(first + 1, row)
                .filter(at -> grid.width(at) == grid.width(row - 1) && isNumbers(at))
                .count();
        return new BadInputException(start + " seems to count the jobs or machines, but below it "
                + (rows == 1 ? "is " : "are ") + Counts.count(rows, "row") + " of "
                + Counts.count(grid.width(row - 1), "number") + next + ". Is a time or a row missing?");
    }
}
