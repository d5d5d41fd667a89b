package lagshop.format.internal.json;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lagshop.format.internal.context.ReadContext;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.CellSource;
import lagshop.format.internal.table.Cells;
import lagshop.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Turns objects into the rows of a table, under a row of their keys. */
public final class ObjectRows {
    /** Stands for an array or an object where a plain value belongs. */
    public static final String NESTED = "[…]";

    private static final int LONGEST_SPREAD = 64;

    private final Cells cells;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Node.@Nullable Value[] row = new Node.Value[CellGrid.SAMPLE];
    private int count;

    ObjectRows(ReadContext context) {
        cells = new Cells(CellSource.ITEMS, context);
    }

    public void add(Node.Fields object) {
        object.byKey().forEach(this::put);
        for (int column = 0; column < columns.size(); column++) {
            Node.Value value = row[column];
            row[column] = null;
            if (value == null) {
                cells.skip(1);
            } else {
                cells.add(value.text(), value.type());
            }
        }
        cells.endRow(++count);
        if (cells.rows() < count) {
            // An empty object stays a row, so that it is refused and not lost.
            cells.add("{}", Cells.Type.LITERAL);
            cells.endRow(count);
        }
    }

    /** A short array is spread over columns: "p": [3, 4] is p 1 and p 2. */
    public void put(String key, Node node) {
        if (node instanceof Node.Values values && values.size() <= LONGEST_SPREAD) {
            for (int index = 0; index < values.size(); index++) {
                put(key + " " + (index + 1), values.get(index));
            }
            return;
        }
        int column = columns.computeIfAbsent(key, added -> columns.size());
        if (column >= row.length) {
            throw new BadInputException(
                    "The objects in the JSON have more than the limit of " + row.length + " different keys.");
        }
        row[column] = node instanceof Node.Value value ? value : new Node.Value(NESTED, Cells.Type.LITERAL);
    }

    public CellGrid grid() {
        columns.keySet().forEach(key -> cells.add(key.isBlank() ? "\"\"" : key, Cells.Type.PLAIN));
        cells.endRow(0);
        return CellGrid.of(cells)
                .select(IntStream.concat(IntStream.range(count, cells.rows()), IntStream.range(0, count)));
    }
}
