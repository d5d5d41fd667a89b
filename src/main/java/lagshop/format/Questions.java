package lagshop.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lagshop.model.Times;

/** The questions that the readers ask, each with its preview and its best guess. */
final class Questions {
    private static final int PREVIEW_ROWS = 8;
    static final int PREVIEW_COLUMNS = 30;

    private Questions() {}

    /** What each column holds, and whether jobs are rows. */
    static UnsureException columns(String reason, Table table, List<Role> guesses, List<Role> allowed) {
        List<List<String>> preview = preview(table, 0);
        List<Question.Option> options = allowed.stream()
                .map(role -> new Question.Option(role.spelling(), role.label))
                .toList();
        List<Question.Ask> asks = new ArrayList<>();
        for (int column = 0; !preview.isEmpty() && column < preview.get(0).size(); column++) {
            Role guess = column < guesses.size() ? guesses.get(column) : Role.SKIP;
            asks.add(new Question.Ask(
                    Choice.COLUMNS.name(), Words.capitalized(table.name(column)), options, guess.spelling()));
        }
        asks.add(orientation(table));
        return new UnsureException(new Question(reason, preview, !table.labels().isEmpty(), asks));
    }

    static UnsureException orientation(String reason, Table table) {
        return new UnsureException(
                new Question(reason, preview(table, 0), !table.labels().isEmpty(), List.of(orientation(table))));
    }

    private static Question.Ask orientation(Table table) {
        return ask(
                Choice.ORIENTATION,
                "In the file, each job is",
                table.body().isTurned() ? "columns" : "rows",
                "a row",
                "a column");
    }

    static UnsureException decimalMark(Table table, int row, int column) {
        String text = table.body().cell(row, column);
        String withPoint = Times.text(new BigDecimal(Objects.requireNonNull(Numerals.plain(text, '.'))));
        String withComma = Times.text(new BigDecimal(Objects.requireNonNull(Numerals.plain(text, ','))));
        return new UnsureException(new Question(
                table.place(row, column) + ": " + Words.quoted(text) + " is " + withPoint
                        + " if the decimal mark is the point, and " + withComma + " if it is the comma.",
                preview(table, row),
                !table.labels().isEmpty(),
                List.of(ask(
                        Choice.DECIMAL,
                        "The decimal mark is",
                        table.body().origin() == Origin.SEMICOLONS ? "comma" : "point",
                        "the point: it is " + withPoint,
                        "the comma: it is " + withComma))));
    }

    static UnsureException totals(Table table, int row) {
        Grid body = table.body();
        return new UnsureException(new Question(
                Words.capitalized(body.where(row)) + " (" + Words.shortened(body.text(row))
                        + ") looks like a summary, but does not hold the sums of the jobs.",
                preview(table, row),
                !table.labels().isEmpty(),
                List.of(ask(Choice.TOTALS, "It is", "skip", "a summary, to be skipped", "a job"))));
    }

    static UnsureException maxLags(String reason, Table table) {
        return new UnsureException(new Question(
                reason,
                preview(table, 0),
                !table.labels().isEmpty(),
                List.of(ask(
                        Choice.MAX_LAGS,
                        "The maximum lags",
                        "drop",
                        "must hold: do not read the file",
                        "may be dropped"))));
    }

    static UnsureException jobNumbers(String reason, String byPosition, String byName) {
        return new UnsureException(new Question(
                reason,
                List.of(),
                false,
                List.of(ask(
                        Choice.JOB_NUMBERS,
                        "The numbers go by",
                        "name",
                        "the jobs' places in the instance: " + byPosition,
                        "the jobs' names: " + byName))));
    }

    static UnsureException sheet(List<String> names, Grid first) {
        List<Question.Option> options =
                names.stream().map(name -> new Question.Option(name, name)).toList();
        return new UnsureException(new Question(
                "The workbook has several sheets that could be meant.",
                preview(Table.bare(first), 0),
                false,
                List.of(new Question.Ask(Choice.SHEET.name(), "The sheet to read is", options, names.get(0)))));
    }

    /** The labels are in the order of the choice's values. */
    private static Question.Ask ask(Choice choice, String label, String guess, String... labels) {
        List<Question.Option> options = IntStream.range(0, labels.length)
                .mapToObj(index -> new Question.Option(choice.allowed().get(index), labels[index]))
                .toList();
        return new Question.Ask(choice.name(), label, options, guess);
    }

    /** The header, then a few rows that include this one. */
    private static List<List<String>> preview(Table table, int shownRow) {
        Grid body = table.body();
        int first = Math.max(0, shownRow + 1 - PREVIEW_ROWS);
        Grid shown = body.slice(first, Math.min(body.rows(), first + PREVIEW_ROWS));
        int width = Math.min(PREVIEW_COLUMNS, Math.max(table.labels().size(), body.widest()));
        List<List<String>> rows = new ArrayList<>();
        if (!table.labels().isEmpty()) {
            rows.add(cells(width, table::label));
        }
        IntStream.range(0, shown.rows()).forEach(row -> rows.add(cells(width, column -> shown.cell(row, column))));
        return rows;
    }

    private static List<String> cells(int width, IntFunction<String> cell) {
        return IntStream.range(0, width).mapToObj(cell).map(Words::shortened).toList();
    }
}
