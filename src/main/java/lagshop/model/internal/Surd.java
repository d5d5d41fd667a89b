package lagshop.model.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import lagshop.model.Fraction;

/** The exact number rational + √radicand, for the guarantees that are irrational. */
public record Surd(Fraction rational, Fraction radicand) {
    public static Surd of(Fraction rational) {
        return new Surd(rational, Fraction.ZERO);
    }

    /** Negative, zero or positive as this number is below, at or above the fraction. */
    public int compareTo(Fraction other) {
        Fraction root = other.minus(rational);
        return root.numerator().signum() < 0
                ? 1
                : radicand.compareTo(
                        new Fraction(root.numerator().pow(2), root.denominator().pow(2)));
    }

    /** Rounded up like every reported ratio. */
    public BigDecimal rounded() {
        BigInteger scale = BigInteger.TEN.pow(Ratios.DECIMALS);
        Fraction step = new Fraction(BigInteger.ONE, scale);
        Fraction value = Fraction.of(below(scale).roundedDown(Ratios.DECIMALS), BigDecimal.ONE);
        while (compareTo(value) > 0) {
            value = value.plus(step);
        }
        return Ratios.rounded(value);
    }

    /** For drawing only. */
    public double approximate() {
        return below(BigInteger.TEN.pow(9)).approximate();
    }

    /** Less than 1 / scale below this number, by an integer square root. */
    private Fraction below(BigInteger scale) {
        BigInteger scaled = radicand.numerator().multiply(scale.pow(2)).divide(radicand.denominator());
        return rational.plus(new Fraction(scaled.sqrt(), scale));
    }
}
