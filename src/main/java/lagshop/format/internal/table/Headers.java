package lagshop.format.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.format.internal.context.Finding;
import lagshop.format.internal.context.ReadChoice;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.ReadSettings;
import lagshop.model.BadInputException;

/** Finds a header of known names: a row above the jobs, or a column beside them. */
public final class Headers {
    private static final int SEARCHED_ROWS = 100;

    private Headers() {}

    public static Optional<LabelledTable> find(CellGrid grid, ReadContext context) {
        ReadSettings options = context.options;
        if (options.is(ReadChoice.HEADER, "no")) {
            return Optional.empty();
        }
        Optional<LabelledTable> above = options.is(ReadChoice.ORIENTATION, "columns") ? Optional.empty() : above(grid);
        if (above.filter(Headers::isSure).isPresent()) {
            return above;
        }
        Optional<LabelledTable> beside =
                options.is(ReadChoice.ORIENTATION, "rows") ? Optional.empty() : beside(grid, context);
        if (above.isPresent() && beside.isPresent() && !isSure(beside.get())) {
            Finding.open("Both the first row and the first column could name the machines.")
                    .settle(context, reason -> Questions.orientation(reason, above.get()));
        }
        return beside.or(() -> above);
    }

    private static boolean isSure(LabelledTable table) {
        return table.headings().stream().anyMatch(heading -> heading.namesValues() && !heading.weak());
    }

    private static Optional<LabelledTable> above(CellGrid grid) {
        int header = -1;
        long best = 0;
        for (int row = 0; row < Math.min(grid.rows(), SEARCHED_ROWS); row++) {
            Optional<LabelledTable> stacked = header < 0 ? inTwoRows(grid, row) : Optional.empty();
            if (stacked.isPresent()) {
                return stacked;
            }
            long known = knownNames(grid, row);
            if (known > best) {
                header = row;
                best = known;
            } else if (header >= 0) {
                break;
            }
        }
        return header < 0 ? Optional.empty() : Optional.of(below(grid, header));
    }

    /** A header whose upper names span several columns, as "Machine" does over "1" and "2". */
    private static Optional<LabelledTable> inTwoRows(CellGrid grid, int row) {
        if (row + 2 >= grid.rows()
                || !grid.isEmpty(row + 1, 0)
                || grid.numbers(row) > 0
                || grid.width(row + 1) > CellGrid.SAMPLE
                || grid.origin().isStructured()) {
            return Optional.empty();
        }
        List<String> labels = new ArrayList<>();
        String upper = "";
        int spanned = 0;
        for (int column = 0; column < Math.max(grid.sampledWidth(row), grid.width(row + 1)); column++) {
            String lower = grid.cell(row + 1, column);
            upper = grid.isEmpty(row, column) && !lower.isEmpty() ? upper : grid.cell(row, column);
            String both = (upper + " " + lower).strip();
            boolean joins = !upper.isEmpty()
                    && !lower.isEmpty()
                    && Heading.of(both).hasMachine()
                    && (!Heading.of(upper).hasMachine()
                            || Heading.of(upper).kind() != Heading.of(both).kind());
            boolean lowerNames = !upper.isEmpty() && Heading.of(lower).hasMachine();
            spanned += joins || lowerNames ? 1 : 0;
            labels.add(lowerNames && !joins ? lower : both);
        }
        return spanned < 2
                ? Optional.empty()
                : Optional.of(new LabelledTable(grid.slice(0, row), labels, grid.from(row + 2), false));
    }

    /** How many of the row's cells are known names, or 0 if it is no header. */
    private static long knownNames(CellGrid grid, int row) {
        int width = grid.width(row);
        if (grid.numbers(row) * 2 >= Math.min(width, CellGrid.SAMPLE)) {
            return 0;
        }
        List<String> labels = grid.sample(row);
        List<Heading> known =
                labels.stream().map(Heading::of).filter(Heading::isKnown).toList();
        List<Heading> values = known.stream().filter(Heading::namesValues).toList();
        if (values.isEmpty() || grid.numbers(row) >= known.size()) {
            return 0;
        } else if (values.stream().allMatch(Heading::weak) && labels.stream().anyMatch("c"::equalsIgnoreCase)) {
            // A, B, C are more likely three jobs than the two times a and b.
            return 0;
        } else if (known.size() == width) {
            return width > 1
                            || (known.get(0).kind() == Heading.Kind.DELAY
                                    && !known.get(0).weak())
                    ? width
                    : 0;
        }
        boolean dataFollows = IntStream.range(row + 1, Math.min(grid.rows(), row + 3))
                .anyMatch(next -> grid.origin() != CellSource.SPACES
                        || (grid.numbers(next) > 0 && grid.width(next) >= width - 2 && grid.width(next) <= width + 1));
        return known.size() > 1 && (dataFollows || known.size() * 2 > width) ? known.size() : 0;
    }

    /** The table under this row. */
    public static LabelledTable below(CellGrid grid, int header) {
        if (grid.width(header) > CellGrid.SAMPLE) {
            throw new BadInputException("The header has more than the limit of " + CellGrid.SAMPLE + " columns.");
        }
        List<String> labels = new ArrayList<>(grid.row(header));
        CellGrid body = grid.from(header + 1);
        if (body.rows() > 1 && isUnits(body)) {
            for (int column = 0; column < labels.size(); column++) {
                String unit = body.cell(0, column);
                labels.set(
                        column,
                        labels.get(column)
                                + (Units.isUnit(unit)
                                        ? " (" + Heading.compact(unit).replaceFirst("^in", "") + ")"
                                        : ""));
            }
            body = body.from(1);
        }
        // pandas prints the name of the index on a line of its own.
        if (body.rows() > 1
                && body.width(0) == 1
                && Heading.of(body.cell(0, 0)).kind() == Heading.Kind.JOB
                && (labels.get(0).isEmpty() || body.width(1) == labels.size() + 1)) {
            if (labels.get(0).isEmpty()) {
                labels.remove(0);
            }
            labels.add(0, body.cell(0, 0));
            body = body.from(1);
        } else if (body.rows() > 0) {
            align(labels, body);
        }
        return new LabelledTable(
                grid.slice(0, header), labels, body, grid.type(header, grid.width(header) - 1) == Cells.Type.LITERAL);
    }

    private static boolean isUnits(CellGrid body) {
        return body.numbers(0) == 0
                && body.sample(0).stream()
                                .filter(cell -> Units.isUnit(cell) || cell.matches("\\[?[-–—]\\]?"))
                                .count()
                        > 1
                && (body.sample(0).stream().anyMatch(Units::isUnit) || !Character.isLetterOrDigit(body.initial(0, 0)));
    }

    /** A comment sign adds cells to a header, and R and pandas leave out the name of the first column. */
    private static void align(List<String> labels, CellGrid body) {
        int width = body.width(0);
        if (Remarks.hasMarker(labels.get(0))) {
            while (labels.size() > Math.max(width, 1) && body.origin() == CellSource.SPACES) {
                labels.remove(0);
            }
            labels.set(0, labels.get(0).substring(labels.get(0).indexOf(':') + 1));
        } else if (width == labels.size() + 1) {
            LabelledTable rows = LabelledTable.bare(body.select(IntStream.range(0, body.rows())
                    .filter(row -> body.width(row) == width && (body.isNumber(row, 0) || !body.isNumber(0, 0)))));
            int job = labels.stream()
                    .map(label -> Heading.of(label).kind())
                    .toList()
                    .indexOf(Heading.Kind.JOB);
            boolean index = body.origin() == CellSource.SPACES && rows.isNumbering(0);
            if (job < 0
                    ? index || !rows.isNumeric(0)
                    : index && (!rows.isNumeric(job + 1) || rows.isNumbering(job + 1))) {
                labels.add(0, "");
            }
        }
    }

    private static Optional<LabelledTable> beside(CellGrid grid, ReadContext context) {
        if (grid.rows() > CellGrid.SAMPLE) {
            return Optional.empty();
        }
        int[] named = IntStream.range(0, grid.rows())
                .filter(row -> Heading.of(grid.cell(row, 0)).namesValues()
                        && grid.numbers(row) > 0
                        && grid.numbers(row) * 2 >= grid.sampledWidth(row) - 1)
                .toArray();
        if (named.length < 2) {
            return Optional.empty();
        }
        int first = named[0];
        int width = Arrays.stream(named).map(grid::width).max().orElseThrow();
        while (first > 0
                && (grid.width(first - 1) == width
                        || Heading.of(grid.cell(first - 1, 0)).kind() == Heading.Kind.JOB)
                && grid.width(first - 1) > 1) {
            first--;
        }
        ReadContext footnotes = context.attempt();
        LabelledTable table = below(
                        Remarks.withoutFooter(grid.from(first), footnotes).turn(), 0)
                .withPreamble(grid.slice(0, first));
        if (!context.options.has(ReadChoice.ORIENTATION)
                && (isSure(table) ? isListOfJobs(table) : mayNameJobs(table))) {
            return Optional.empty();
        }
        context.adopt(footnotes);
        return Optional.of(table);
    }

    /** Whether M1, M2 and on may be jobs: they outnumber the columns, or stand under a word that is not known. */
    private static boolean isListOfJobs(LabelledTable turned) {
        CellGrid body = turned.body();
        Heading.Kind corner = turned.headings().get(0).kind();
        List<String> machines = turned.labels().stream()
                .filter(label -> Heading.of(label).kind() == Heading.Kind.TIME)
                .toList();
        boolean word = corner == Heading.Kind.UNKNOWN && !turned.label(0).isEmpty();
        boolean few = body.rows() <= 3;
        return body.rows() > 1
                && !body.origin().isStructured()
                && corner != Heading.Kind.MACHINE
                && machines.size() >= turned.labels().size() - 1
                && machines.stream().allMatch(label -> Heading.compact(label).matches("m\\d+"))
                && !Heading.compact(body.cell(0, 0)).matches("(?:j|job)\\d+")
                && (machines.size() > body.rows()
                        ? few || word
                        : few && word && body.cell(0, 0).length() > 2);
    }

    /** Whether names such as A and B, or T1, T2 and T3, may as well be those of jobs. */
    private static boolean mayNameJobs(LabelledTable turned) {
        List<Heading> headings = turned.headings();
        if (turned.body().origin() == CellSource.LISTS
                && headings.size() <= 3
                && headings.stream().allMatch(Heading::isKnown)) {
            return false;
        }
        boolean jobsAreNamed = headings.get(0).kind() == Heading.Kind.JOB;
        return !headings.stream().allMatch(Heading::isKnown)
                || headings.stream().distinct().count() < headings.size()
                || headings.stream().filter(Heading::hasMachine).count() > 2
                || (turned.body().rows() <= 3
                        && !jobsAreNamed
                        && headings.stream().allMatch(Heading::hasMachine));
    }
}
