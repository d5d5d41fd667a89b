package lagshop.format.internal.json;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lagshop.format.internal.table.CellGrid;
import lagshop.format.internal.table.Cells;
import lagshop.format.internal.table.Heading;

/** A value of JSON, or of text that assigns values to keys. Arrays are packed as cells: a tree would not fit the heap. */
public sealed interface Node {
    /** Null is empty text. */
    record Value(String text, Cells.Type type) implements Node {}

    /** An array of plain values, as a grid of at most one row. */
    record Values(CellGrid grid) implements Node {
        public int size() {
            return grid.rows() == 0 ? 0 : grid.width(0);
        }

        public List<String> texts() {
            return grid.rows() == 0 ? List.of() : grid.row(0);
        }

        Value get(int index) {
            return new Value(grid.cell(0, index), grid.type(0, index));
        }
    }

    /** An array of arrays, or, if keyed, an array of objects under a row of their keys. */
    record Rows(CellGrid grid, boolean keyed) implements Node {}

    record Fields(Map<String, Node> byKey) implements Node {
        /** The first key that is one of these, whatever its letter case and punctuation. */
        public Optional<String> key(String... spellings) {
            return Arrays.stream(spellings)
                    .flatMap(spelling -> byKey.keySet().stream()
                            .filter(key -> Heading.compact(key).equals(spelling)))
                    .findFirst();
        }

        public Optional<Node> get(String... spellings) {
            return key(spellings).map(byKey::get);
        }

        /** The text of a plain value; otherwise empty. */
        public String text(String... spellings) {
            return get(spellings).orElse(this) instanceof Value value ? value.text() : "";
        }

        /** Whether this is a whole instance or schedule, and not one job of it. */
        boolean isDocument() {
            return byKey.entrySet().stream()
                    .anyMatch(field -> field.getValue() instanceof Rows
                            || (field.getValue() instanceof Values
                                    && Heading.of(field.getKey()).isKnown()
                                    && !isPerJob(field.getKey())));
        }

        private static boolean isPerJob(String key) {
            Heading heading = Heading.of(key);
            return !heading.hasMachine()
                    && Set.of(Heading.Kind.START, Heading.Kind.END, Heading.Kind.MACHINE)
                            .contains(heading.kind());
        }
    }

    /** An array of whole instances or schedules. */
    record Documents(List<Node> items) implements Node {}
}
