package lagshop.model;

import java.math.BigDecimal;
import java.util.function.Supplier;

/** The limits on exact times, and their one spelling. */
public final class Times {
    public static final int INSTANCE_DECIMALS = 6;
    public static final int START_DECIMALS = 20;
    public static final int WHOLE_DIGITS = 20;
    /** All times of an instance added up. It leaves room for small multiples of any makespan in a {@code long}. */
    public static final long MAX_TOTAL_TICKS = 1_000_000_000_000_000L;

    private Times() {}

    /** The value without trailing zeros after its point, and without an exponent. */
    public static BigDecimal plain(BigDecimal time) {
        if (time.scale() == 0) {
            return time;
        }
        BigDecimal stripped = time.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    public static String text(BigDecimal time) {
        return plain(time).toPlainString();
    }

    /**
     * The plain form of a number from outside. It is checked before any arithmetic, which on 1e999999999 would not end.
     *
     * @param what names the value in a refusal, such as "J1's delay"
     */
    public static BigDecimal checked(BigDecimal time, int maxDecimals, Supplier<String> what) {
        if (time.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if ((long) time.precision() - time.scale() > WHOLE_DIGITS) {
            throw new BadInputException(
                    what.get() + " is " + time + ", past the limit of " + WHOLE_DIGITS + " digits before the point.");
        }
        BigDecimal plain = plain(time);
        if (plain.scale() > maxDecimals) {
            throw new BadInputException(
                    what.get() + " is " + time + ", past the limit of " + maxDecimals + " decimals. Round it.");
        }
        return plain;
    }
}
