package lagshop.format.internal.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Set;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.model.Times;
import lagshop.model.internal.Counts;

/** The summary rows at the foot of an instance's table, told apart from a job that is named "Total". */
public final class Totals {
    private static final Set<String> SUMS = Set.of(
            "total",
            "totals",
            "sum",
            "sums",
            "subtotal",
            "grandtotal",
            "totaltime",
            "σ",
            "summe",
            "gesamt",
            "somme",
            "suma",
            "soma",
            "totale",
            "totaal",
            "razem",
            "итого",
            "всего",
            "сумма",
            "合计",
            "总计",
            "合計",
            "합계");
    private static final Set<String> STATISTICS =
            Set.of("average", "avg", "mean", "median", "min", "max", "minimum", "maximum", "count");
    private static final int MOST_ROWS = 6;
    private static final int LONGEST_LABEL = 30;

    private Totals() {}

    /** Whether a cell could head a summary row. An export marks a job of such a name as text. */
    public static boolean isLabel(String cell) {
        return isSum(cell) || (cell.length() <= LONGEST_LABEL && STATISTICS.contains(Heading.compact(cell)));
    }

    public static boolean isSum(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_LABEL || Character.isDigit(cell.charAt(cell.length() - 1))) {
            return false;
        }
        return cell.equals("∑")
                || SUMS.contains(Heading.compact(cell.split(" ", 2)[0]))
                || SUMS.contains(Heading.compact(cell));
    }

    /** The job column is -1 if there is none. */
    public static LabelledTable dropped(LabelledTable table, int jobColumn, int[] times, ReadContext context) {
        CellGrid body = table.body();
        int end = body.rows();
        while (end > 1 && body.rows() - end < MOST_ROWS && isCandidate(table, end - 1, jobColumn)) {
            end--;
        }
        if (end == body.rows() || context.options.is(ReadChoice.TOTALS, "job")) {
            return table;
        }
        for (int first = end; first < body.rows(); first++) {
            if (context.options.is(ReadChoice.TOTALS, "skip") || isSummary(table, first, times, context)) {
                context.note(
                        "Skipped as a summary: " + body.where(first) + " (" + Words.shortened(body.text(first)) + ")"
                                + (first + 1 < body.rows()
                                        ? " and the " + Counts.count(body.rows() - first - 1L, "row") + " after it."
                                        : "."));
                return table.withBody(body.slice(0, first));
            }
        }

        return table;
    }

    private static boolean isCandidate(LabelledTable table, int row, int jobColumn) {
        CellGrid body = table.body();
        if (body.origin().isStructured()) {
            return false;
        }
        int column = Math.max(jobColumn, 0);
        boolean marked = body.type(row, column) == Cells.Type.LITERAL && !table.quotesAll();
        boolean unnamed = jobColumn >= 0 && body.isEmpty(row, jobColumn) && body.numbers(row) > 1;
        return !marked && (unnamed || isLabel(body.cell(row, column)) || isLabel(body.cell(row, 0)));
    }

    /** Two columns that add up settle it. If only its label suggests a summary, the user is asked. */
    private static boolean isSummary(LabelledTable table, int row, int[] times, ReadContext context) {
        CellGrid body = table.body();
        NumberReader numbers = new NumberReader(table, times, context);
        int[] filled = Arrays.stream(times)
                .filter(column -> body.isNumber(row, column))
                .toArray();
        int sums = 0;
        int largest = 0;
        for (int column : filled) {
            BigDecimal sum = BigDecimal.ZERO;
            BigDecimal most = BigDecimal.ZERO;
            for (int above = 0; above < row; above++) {
                BigDecimal time = body.isEmpty(above, column)
                        ? BigDecimal.ZERO
                        : numbers.read(above, column, Times.START_DECIMALS);
                sum = sum.add(time);
                most = most.max(time);
            }
            BigDecimal given = numbers.read(row, column, Times.START_DECIMALS);
            sums += given.compareTo(sum) == 0 ? 1 : 0;
            largest += given.compareTo(most) >= 0 ? 1 : 0;
        }
        if (sums >= Math.min(2, filled.length)) {
            return true;
        }
        boolean labelled = body.sample(row).stream().anyMatch(Totals::isLabel);
        boolean statistic =
                labelled && body.sample(row).stream().noneMatch(cell -> isSum(cell) || cell.equalsIgnoreCase("max"));
        if (labelled && (statistic || filled.length < times.length || (row > 1 && largest == filled.length))) {
            throw Questions.totals(table, row);
        }
        return false;
    }
}
