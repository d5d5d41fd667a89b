package lagshop.generate;

import java.math.BigInteger;
import java.util.function.LongUnaryOperator;

/** The delays on which SPECIAL's makespan / optimum tends to its exact worst case σ as the number of jobs grows. */
final class WorstDelays {
    private WorstDelays() {}

    /** The r-th longest delay, from 1, for fixed times a ≥ b. */
    static LongUnaryOperator of(long a, long b, long n) {
        if (a == b) {
            long longest = root(2, n);
            return r -> a * (r == 1 ? longest : r == 2 ? n - 2 : r <= 2 * n - longest ? n - r + 1 : 0);
        }
        // x·an, where x is the one of σ's three cases that holds: β, √(β(1 − β)) or √(1 + β + β²) − 1.
        long reach = Math.min(b * n, Math.max(root(b * (a - b), n), root(a * a + a * b + b * b, n) - a * n));
        return r -> Math.max(0, reach - b * r);
    }

    /** ⌊n√value⌋ */
    private static long root(long value, long n) {
        return BigInteger.valueOf(value)
                .multiply(BigInteger.valueOf(n * n))
                .sqrt()
                .longValueExact();
    }
}
