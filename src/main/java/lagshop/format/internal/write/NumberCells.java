package lagshop.format.internal.write;

import java.math.BigDecimal;

/** The values that go out as numbers. */
final class NumberCells {
    private NumberCells() {}

    static BigDecimal exact(Object cell) {
        if (cell instanceof BigDecimal number) {
            return number;
        } else if (cell instanceof Integer || cell instanceof Long) {
            return BigDecimal.valueOf(((Number) cell).longValue());
        }
        throw new IllegalArgumentException(
                "A cell cannot hold a " + cell.getClass().getName());
    }
}
