package lagshop.format.internal.table;

import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;

/** Takes apart a grid that has no header of known names: titles, perhaps a header in other words, and the rest. */
public final class PlainTables {
    private PlainTables() {}

    public static LabelledTable of(CellGrid grid, boolean turned, ReadContext context) {
        int start = firstRowOfData(grid);
        boolean headed = start > 0 && isHeader(grid, start - 1);
        if (!headed && start + 1 < grid.rows() && numbersColumns(grid, start)) {
            headed = true;
            start++;
        }
        if (turned) {
            int first = headed ? start - 1 : start;
            CellGrid across = Remarks.withoutFooter(grid.from(first), context).turn();
            boolean labelled = context.options.has(ReadChoice.HEADER)
                    ? context.options.is(ReadChoice.HEADER, "yes")
                    : across.rows() > 1
                            && (across.numbers(0) == 0 || (across.isEmpty(0, 0) && numbersColumns(across, 0)));
            return (labelled && across.rows() > 0 ? Headers.below(across, 0) : LabelledTable.bare(across))
                    .withPreamble(grid.slice(0, first));
        }
        if (context.options.is(ReadChoice.HEADER, "no")) {
            int first = headed && grid.numbers(start - 1) > 0 ? start - 1 : start;
            return LabelledTable.bare(grid.from(first)).withPreamble(grid.slice(0, first));
        } else if (headed) {
            return Headers.below(grid, start - 1);
        }
        return context.options.is(ReadChoice.HEADER, "yes")
                ? Headers.below(grid, start)
                : LabelledTable.bare(grid.from(start)).withPreamble(grid.slice(0, start));
    }

    /** A row that may be a job with a fault counts as data, so that it is refused and not skipped. */
    private static int firstRowOfData(CellGrid grid) {
        int rows = grid.sampledRows();
        int sound = IntStream.range(0, rows)
                .filter(row -> isData(grid, row)
                        && grid.numbers(row) > 1
                        && !grid.text(row).contains(" jobs"))
                .findFirst()
                .orElse(0);
        int start = sound;
        while (start > 0
                && grid.numbers(start - 1) > 0
                && (grid.width(start - 1) == grid.width(sound)
                        || grid.isNumber(start - 1, 0) == grid.isNumber(sound, 0))
                && !isLabelled(grid, start - 1)) {
            start--;
        }
        return start;
    }

    private static boolean isLabelled(CellGrid grid, int row) {
        return grid.text(row).contains(":")
                || grid.text(row).contains("=")
                || grid.text(row).contains(" jobs")
                || grid.followsGap(row + 1);
    }

    /** Whether at least half of the row is numbers. */
    public static boolean isData(CellGrid grid, int row) {
        return grid.numbers(row) * 2L
                >= grid.sample(row).stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static boolean isHeader(CellGrid grid, int row) {
        int missing = grid.width(row + 1) - grid.width(row);
        boolean fits = grid.origin() == CellSource.SPACES ? missing == 0 && !grid.followsGap(row + 1) : missing <= 1;
        return fits && grid.width(row) > 1 && grid.numbers(row) == 0;
    }

    /** Whether the row is two or more numbers that count up from this one. */
    public static boolean countsFrom(int first, CellGrid grid, int row) {
        return grid.width(row) > 1
                && IntStream.range(0, grid.width(row))
                        .allMatch(column -> grid.whole(row, column) == (long) first + column);
    }

    /** As in "Job, 1, 2, 3", where the numbers stand for machines or for jobs. */
    private static boolean numbersColumns(CellGrid grid, int row) {
        if (countsFrom(0, grid, row)
                && grid.origin() == CellSource.SPACES
                && grid.width(row + 1) == grid.width(row) + 1) {
            // As pandas prints columns that have no names, beside its index.
            return true;
        }
        String corner = grid.cell(row, 0);
        if (grid.isNumber(row, 0) || grid.width(row) < 3) {
            return false;
        }
        long first = grid.whole(row, 1);
        boolean counting = (first == 0 || first == 1)
                && IntStream.range(1, grid.width(row))
                        .allMatch(column -> grid.whole(row, column) == first + column - 1);
        boolean word = corner.length() != 1 && corner.chars().noneMatch(Character::isDigit);
        return Heading.of(corner).kind() == Heading.Kind.JOB ? word : counting && word;
    }
}
