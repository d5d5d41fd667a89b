package lagshop.format.internal.json;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.context.Words;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.text.Text;

/** What instances and schedules in JSON have in common. */
public final class Documents {
    private static final Pattern OPENING = Pattern.compile(
            "(?s)\\s*+(?:(?://[^\\r\\n]*+|/\\*.*?\\*/)\\s*+){0,40}+(?:\\{\\s*+(?:[\"'}/]|\\w++\\s*+:|$)|\\[\\s*+(?:[\\[\\]{\"'/]|[-\\d.eE+]++\\s*+[,\\]]|$))");

    private Documents() {}

    public static boolean isJson(Text text) {
        String start = text.head().stripLeading();
        return !start.isEmpty()
                && "{[/".indexOf(start.charAt(0)) >= 0
                && OPENING.matcher(start).lookingAt();
    }

    /** The text as JSON if it starts as that, or else as another language's brackets. Empty if it is neither. */
    public static Optional<Node> read(Text text, boolean json, ReadContext context) {
        String start = text.head().stripLeading();
        if (!json) {
            int call = start.indexOf('(');
            return start.startsWith("[") || start.startsWith("{") || (call >= 0 && call <= 20)
                    ? Literals.read(text, context)
                    : Optional.empty();
        }
        try {
            return Optional.of(JsonInput.read(text, context));
        } catch (JsonInput.SyntaxException malformed) {
            return Optional.of(Literals.read(text, context).orElseThrow(() -> malformed));
        }
    }

    /** A row for each key: the key, then its values. */
    public static CellGrid lists(Map<String, Node> fields, ReadContext context) {
        Cells cells = new Cells(CellSource.LISTS, context);
        fields.forEach((key, node) -> {
            cells.add(key, Cells.Type.LITERAL);
            if (node instanceof Node.Values values) {
                IntStream.range(0, values.size())
                        .mapToObj(values::get)
                        .forEach(value -> cells.add(value.text(), value.type()));
            } else if (node instanceof Node.Value value) {
                cells.add(value.text(), value.type());
            }
            cells.endRow(cells.rows() + 1);
        });
        return CellGrid.of(cells);
    }

    /** The table in a node: an array of rows or objects, an object of objects or of arrays, or lists one below the other. */
    public static Optional<CellGrid> table(Node node, ReadContext context) {
        if (node instanceof Node.Rows rows) {
            return Optional.of(rows.grid());
        } else if (node instanceof Node.Documents documents
                && documents.items().stream().allMatch(Node.Values.class::isInstance)) {
            return Optional.of(stacked(documents.items(), context));
        } else if (node instanceof Node.Fields fields && !fields.byKey().isEmpty()) {
            if (fields.byKey().values().stream().allMatch(Node.Fields.class::isInstance)) {
                return Optional.of(keyed(fields, context));
            } else if (fields.byKey().values().stream().allMatch(Node.Values.class::isInstance)) {
                return Optional.of(lists(fields.byKey(), context));
            }
        }
        return Optional.empty();
    }

    /** Arrays of values and arrays of rows, one below the other. */
    public static CellGrid stacked(List<Node> arrays, ReadContext context) {
        Cells cells = new Cells(CellSource.ITEMS, context);
        for (Node array : arrays) {
            CellGrid grid = array instanceof Node.Rows rows ? rows.grid() : ((Node.Values) array).grid();
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0; column < grid.width(row); column++) {
                    cells.add(grid.cell(row, column), grid.type(row, column));
                }
                cells.endRow(cells.rows() + 1);
            }
        }
        return CellGrid.of(cells);
    }

    private static CellGrid keyed(Node.Fields objects, ReadContext context) {
        ObjectRows records = new ObjectRows(context);
        objects.byKey().forEach((key, object) -> {
            records.put("id", new Node.Value(key, Cells.Type.LITERAL));
            records.add((Node.Fields) object);
        });
        return records.grid();
    }

    /** Names the keys that were not read, but for those that Lagshop's own output carries. */
    public static void noteUnused(Collection<String> keys, ReadContext context) {
        Set<String> own = Set.of(
                "name",
                "jobCount",
                "algorithm",
                "makespan",
                "lowerBound",
                "ratio",
                "guarantee",
                "optimal",
                "_objective");
        List<String> unused = keys.stream()
                .filter(key -> !own.contains(key))
                .map(Words::quoted)
                .toList();
        if (!unused.isEmpty() && !keys.contains("lowerBound")) {
            context.note("Not used: the key" + (unused.size() > 1 ? "s " : " ") + Words.all(unused) + ".");
        }
    }
}
