package lagshop.format.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;

/** The rows around and within a table that are no part of it: comments, rules, titles and closing remarks. */
public final class Remarks {
    private static final String RULE = "-=+_:|* ─━═┌┬┐├┼┤└┴┘";
    private static final int SHOWN = 3;

    /** Compiled only for a file that has such rows. */
    private static final class Patterns {
        static final Pattern RESULT = Pattern.compile(
                "(?:best|total|optimal)?(?:makespan|cmax|objective|optimum|lowerbound|upperbound)(?:is|value)?\\d*");
        static final Pattern NUMBERED_JOB = Pattern.compile("# ?\\d+");
        static final Pattern SENTENCE = Pattern.compile("(?i)\\b(?:and|are|is|the|then|with)\\b");
    }

    private Remarks() {}

    public static boolean hasMarker(String text) {
        return text.startsWith("#") || text.startsWith("%") || text.startsWith("//") || text.startsWith("```");
    }

    /** Whether the line is only drawn, as under a header or after MiniZinc's solutions. */
    public static boolean isRule(String line) {
        return line.length() > 2 && line.chars().allMatch(c -> RULE.indexOf(c) >= 0 || c == ',' || c == ';');
    }

    /** Whether the text starts a line such as "Makespan: 84". */
    public static boolean isResult(String text) {
        return Patterns.RESULT.matcher(Heading.compact(text)).matches();
    }

    /** The grid without comments and rules. A header behind a comment sign stays, and so does a job named "#1". */
    public static CellGrid withoutComments(CellGrid grid, Predicate<String> isJob, ReadContext context) {
        if (grid.origin().isStructured()) {
            return grid;
        }
        BitSet marked = new BitSet();
        BitSet dropped = new BitSet();
        for (int row = 0; row < grid.rows(); row++) {
            char initial = grid.initial(row, 0);
            if (initial < '0'
                    || initial == '`'
                    || (!Character.isLetterOrDigit(initial) && RULE.indexOf(initial) >= 0)) {
                dropped.set(row, isRule(grid, row));
                marked.set(row, hasMarker(grid.cell(row, 0)) && !isJob.test(grid.cell(row, 0)));
            }
        }
        if (!marked.isEmpty()) {
            dropComments(grid, marked, dropped, context);
        }
        return (dropped.isEmpty()
                        ? grid
                        : grid.select(IntStream.range(0, grid.rows()).filter(row -> !dropped.get(row))))
                .withoutMargin();
    }

    private static boolean isRule(CellGrid grid, int row) {
        for (int column = 0; column < grid.sampledWidth(row); column++) {
            if (!grid.cell(row, column).chars().allMatch(c -> RULE.indexOf(c) >= 0)) {
                return false;
            }
        }
        return grid.sample(row).stream().anyMatch(cell -> cell.length() > 2 || cell.startsWith(":-"));
    }

    private static void dropComments(CellGrid grid, BitSet marked, BitSet dropped, ReadContext context) {
        int data = IntStream.range(0, grid.rows())
                .filter(row -> !marked.get(row) && grid.numbers(row) > 1)
                .findFirst()
                .orElse(-1);
        boolean named = data < 0 || !grid.isNumber(data, 0);
        int firstPlain = marked.nextClearBit(0);
        List<String> jobLike = new ArrayList<>();
        marked.stream()
                .filter(row -> row >= firstPlain || !isHeader(grid, row, firstPlain))
                .forEach(row -> {
                    String first = grid.cell(row, 0);
                    boolean hasTimes =
                            grid.width(row) > 1 && grid.isNumber(row, 1) && (grid.numbers(row) > 1 || data < 0);
                    boolean literal = grid.type(row, 0) == Cells.Type.LITERAL || grid.origin() == CellSource.SHEET;
                    boolean name = literal
                            || (data < 0 && first.indexOf(' ') != 1 && first.length() > 1)
                            || (named && Patterns.NUMBERED_JOB.matcher(first).matches());
                    if (!hasTimes || !name) {
                        dropped.set(row);
                        if (hasTimes && jobLike.size() <= SHOWN) {
                            jobLike.add(grid.where(row));
                        }
                    }
                });
        if (!jobLike.isEmpty()) {
            context.note(
                    "Skipped as a comment: " + some(jobLike) + ". If that is a job, put its name in double quotes.");
        }
    }

    /** As NumPy writes it: "# p1 p2 delay", with the numbers right below. */
    private static boolean isHeader(CellGrid grid, int row, int firstPlain) {
        if (grid.cell(row, 0).equals("#") && grid.origin() != CellSource.SPACES) {
            return grid.width(row) > 2;
        }
        boolean aboveData = row + 1 == firstPlain && firstPlain < grid.rows() && grid.numbers(firstPlain) > 1;
        return aboveData
                && grid.width(row) >= grid.width(firstPlain)
                && grid.numbers(row) == 0
                && !Patterns.SENTENCE.matcher(grid.text(row)).find()
                && grid.sample(row).stream()
                                .filter(cell -> Heading.of(cell).namesValues())
                                .count()
                        > 1;
    }

    /** The rows without the remarks below them, such as a source or "(5 rows)". */
    public static CellGrid withoutFooter(CellGrid body, ReadContext context) {
        int end = body.rows();
        boolean possible = !body.isTurned() && !body.origin().isStructured();
        for (int row = end - 1;
                possible && row > 0 && body.rows() - row < CellGrid.SAMPLE && isText(body, row);
                row--) {
            String text = body.text(row);
            if ((body.followsGap(row) && (text.contains(" ") || text.equalsIgnoreCase("end")))
                    || text.contains(":")
                    || text.startsWith("(")
                    || text.split(" ", 5).length > 4
                    || isResult(text)) {
                end = row;
            }
        }
        noteSkipped("below", body.from(end), context);
        return end == body.rows() ? body : body.slice(0, end);
    }

    private static boolean isText(CellGrid body, int row) {
        if (body.isNumber(row, 0)
                || (body.numbers(row) == 1 && Heading.of(body.cell(row, 0)).namesValues())) {
            return false;
        } else if (body.numbers(row) > 1) {
            return body.origin() == CellSource.SPACES
                    && !body.isNumber(row, 1)
                    && body.numbers(row) * 3 < body.width(row);
        }
        String first = body.cell(row, 0);
        boolean remark = first.endsWith(":")
                || first.startsWith("(")
                || isResult(first)
                || body.text(row).endsWith(" columns]");
        return body.width(row) == 1
                || remark
                || (!body.isNumber(row, 1) && body.width(row) != body.width(0) && body.origin() == CellSource.SPACES);
    }

    public static void noteSkipped(String side, CellGrid rows, ReadContext context) {
        if (rows.rows() > 0) {
            List<String> texts = IntStream.range(0, Math.min(rows.rows(), SHOWN + 1))
                    .mapToObj(row -> Words.quoted(rows.text(row)))
                    .toList();
            context.note("Skipped " + side + " the table: " + some(texts) + ".");
        }
    }

    private static String some(List<String> items) {
        return items.size() > SHOWN ? String.join(", ", items.subList(0, SHOWN)) + " and more" : Words.all(items);
    }
}
