package lagshop.model.internal;

import java.math.BigDecimal;
import lagshop.model.Fraction;

/** Ratios and guarantees as they are reported. */
public final class Ratios {
    public static final int DECIMALS = 4;

    private Ratios() {}

    /** Rounded up, so that "at most this ratio" stays true. */
    public static BigDecimal rounded(Fraction ratio) {
        return ratio.roundedUp(DECIMALS);
    }

    /** {@link #rounded}, with no exponent and no trailing zeros. */
    public static String text(Fraction ratio) {
        return rounded(ratio).toPlainString();
    }
}
