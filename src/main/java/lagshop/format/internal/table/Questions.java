package lagshop.format.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lagshop.format.internal.context.AmbiguityException;
import lagshop.format.internal.context.AmbiguityException.Ask;
import lagshop.format.internal.context.AmbiguityException.Option;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.Words;
import lagshop.model.Times;

/** The questions that the readers ask, each with its preview and its best guess. */
public final class Questions {
    private static final int PREVIEW_ROWS = 8;
    public static final int PREVIEW_COLUMNS = 30;

    private Questions() {}

    /** What each column holds, and whether jobs are rows. */
    public static AmbiguityException columns(
            String reason, LabelledTable table, List<ColumnRole> guesses, List<ColumnRole> allowed) {
        List<List<String>> preview = preview(table, 0);
        List<Option> options = allowed.stream()
                .map(role -> new Option(role.spelling(), role.label))
                .toList();
        List<Ask> asks = new ArrayList<>();
        for (int column = 0; !preview.isEmpty() && column < preview.get(0).size(); column++) {
            ColumnRole guess = column < guesses.size() ? guesses.get(column) : ColumnRole.SKIP;
            asks.add(new Ask(ReadChoice.COLUMNS, Words.capitalized(table.name(column)), options, guess.spelling()));
        }
        asks.add(orientation(table));
        return new AmbiguityException(reason, preview, table.hasHeader(), asks);
    }

    public static AmbiguityException orientation(String reason, LabelledTable table) {
        return about(table, 0, reason, orientation(table));
    }

    private static Ask orientation(LabelledTable table) {
        List<Option> options = List.of(new Option("rows", "a row"), new Option("columns", "a column"));
        int shown = table.body().isTurned() ? 1 : 0;
        return new Ask(
                ReadChoice.ORIENTATION,
                "In the file, each job is",
                List.of(options.get(shown), options.get(1 - shown)),
                options.get(shown).value());
    }

    public static AmbiguityException header(String reason, LabelledTable table) {
        return about(
                table, 0, reason, ask(ReadChoice.HEADER, "The first row is", "yes", "the columns' numbers", "a job"));
    }

    /** What a schedule's lists are. The first option is the guess. */
    public static AmbiguityException lists(String reason, List<List<String>> lists, List<Option> options) {
        int width = Math.min(
                PREVIEW_COLUMNS, lists.stream().mapToInt(List::size).max().orElse(0));
        List<List<String>> preview = lists.stream()
                .limit(PREVIEW_ROWS)
                .map(list -> cells(width, column -> column < list.size() ? list.get(column) : ""))
                .toList();
        return new AmbiguityException(
                reason,
                preview,
                false,
                List.of(new Ask(
                        ReadChoice.LISTS,
                        "The lists are",
                        options,
                        options.get(0).value())));
    }

    static AmbiguityException decimalMark(LabelledTable table, int row, int column) {
        String text = table.body().cell(row, column);
        String withPoint = Times.text(new BigDecimal(Objects.requireNonNull(Numerals.plain(text, '.'))));
        String withComma = Times.text(new BigDecimal(Objects.requireNonNull(Numerals.plain(text, ','))));
        return about(
                table,
                row,
                table.place(row, column) + ": " + Words.quoted(text) + " is " + withPoint
                        + " if the decimal mark is the point, and " + withComma + " if it is the comma.",
                ask(
                        ReadChoice.DECIMAL,
                        "The decimal mark is",
                        table.body().origin() == CellSource.SEMICOLONS ? "comma" : "point",
                        "the point: it is " + withPoint,
                        "the comma: it is " + withComma));
    }

    static AmbiguityException totals(LabelledTable table, int row) {
        CellGrid body = table.body();
        return about(
                table,
                row,
                body.describe(row) + " looks like a summary, but does not hold the sums of the jobs.",
                ask(ReadChoice.TOTALS, "It is", "skip", "a summary, to be skipped", "a job"));
    }

    public static AmbiguityException maxLags(String reason, LabelledTable table) {
        return about(
                table,
                0,
                reason,
                ask(
                        ReadChoice.MAX_LAGS,
                        "The maximum lags",
                        "drop",
                        "must hold: do not read the file",
                        "may be dropped"));
    }

    public static AmbiguityException jobNumbers(String reason, String byPosition, String byName) {
        return new AmbiguityException(
                reason,
                List.of(),
                false,
                List.of(ask(
                        ReadChoice.JOB_NUMBERS,
                        "The numbers go by",
                        "name",
                        "the jobs' places in the instance: " + byPosition,
                        "the jobs' names: " + byName)));
    }

    public static AmbiguityException sheet(String reason, List<String> names, CellGrid first) {
        List<Option> options =
                names.stream().map(name -> new Option(name, name)).toList();
        return new AmbiguityException(
                reason,
                preview(LabelledTable.bare(first), 0),
                false,
                List.of(new Ask(ReadChoice.SHEET, "The sheet to read is", options, names.get(0))));
    }

    private static AmbiguityException about(LabelledTable table, int shownRow, String reason, Ask ask) {
        return new AmbiguityException(reason, preview(table, shownRow), table.hasHeader(), List.of(ask));
    }

    /** The labels are in the order of the choice's values. */
    private static Ask ask(ReadChoice choice, String label, String guess, String... labels) {
        List<Option> options = IntStream.range(0, labels.length)
                .mapToObj(index -> new Option(choice.allowed().get(index), labels[index]))
                .toList();
        return new Ask(choice, label, options, guess);
    }

    /** The header, then a few rows that include this one. */
    private static List<List<String>> preview(LabelledTable table, int shownRow) {
        CellGrid body = table.body();
        int first = Math.max(0, shownRow + 1 - PREVIEW_ROWS);
        CellGrid shown = body.slice(first, Math.min(body.rows(), first + PREVIEW_ROWS));
        int width = Math.min(PREVIEW_COLUMNS, Math.max(table.labels().size(), body.widest()));
        List<List<String>> rows = new ArrayList<>();
        if (table.hasHeader()) {
            rows.add(cells(width, table::label));
        }
        IntStream.range(0, shown.rows()).forEach(row -> rows.add(cells(width, column -> shown.cell(row, column))));
        return rows;
    }

    private static List<String> cells(int width, IntFunction<String> cell) {
        return IntStream.range(0, width).mapToObj(cell).map(Words::shortened).toList();
    }
}
