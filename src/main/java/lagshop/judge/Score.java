package lagshop.judge;

import java.math.BigDecimal;
import java.math.RoundingMode;
import lagshop.model.Times;

/** 100 × the reference makespan / this makespan, rounded down, so that only a schedule as good as the record shows 100. */
public final class Score {
    public static final int DECIMALS = 3;
    private static final BigDecimal FULL = BigDecimal.valueOf(100);

    private Score() {}

    /** At most 100, also where the makespan beats a reference that no longer moves. */
    public static BigDecimal of(BigDecimal reference, BigDecimal makespan) {
        if (makespan.compareTo(reference) <= 0) {
            return FULL;
        }
        return Times.plain(reference.multiply(FULL).divide(makespan, DECIMALS, RoundingMode.FLOOR));
    }
}
