package lagshop.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact quotient in lowest terms, with a positive denominator. */
public record Fraction(BigInteger numerator, BigInteger denominator) implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0, 1);
    public static final Fraction ONE = of(1, 1);

    public Fraction {
        if (denominator.signum() <= 0) {
            throw new ArithmeticException("A denominator must be positive, not " + denominator);
        }
        BigInteger common = numerator.gcd(denominator);
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    public static Fraction of(long numerator, long denominator) {
        return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Fraction of(BigDecimal numerator, BigDecimal denominator) {
        int scale = Math.max(numerator.scale(), denominator.scale());
        return new Fraction(
                numerator.setScale(scale).unscaledValue(),
                denominator.setScale(scale).unscaledValue());
    }

    /**
     * A makespan over a bound or over another makespan. A makespan of 0 has ratio 1.
     *
     * @throws BadInputException if only the reference is 0, as a bound in somebody's certificate can be
     */
    public static Fraction ratio(BigDecimal makespan, BigDecimal reference) {
        if (makespan.signum() != 0 && reference.signum() == 0) {
            throw new BadInputException("A makespan of " + Times.text(makespan) + " has no ratio to a bound of 0.");
        }
        return makespan.signum() == 0 ? ONE : of(makespan, reference);
    }

    public Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Fraction minus(Fraction other) {
        return plus(other.times(-1));
    }

    public Fraction times(long factor) {
        return new Fraction(numerator.multiply(BigInteger.valueOf(factor)), denominator);
    }

    public Fraction dividedBy(Fraction other) {
        return new Fraction(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public Fraction min(Fraction other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Fraction max(Fraction other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public long ceiling() {
        return roundedUp(0).longValueExact();
    }

    public BigDecimal roundedUp(int decimals) {
        return rounded(decimals, RoundingMode.CEILING);
    }

    public BigDecimal roundedDown(int decimals) {
        return rounded(decimals, RoundingMode.FLOOR);
    }

    private BigDecimal rounded(int decimals, RoundingMode mode) {
        return Times.plain(new BigDecimal(numerator).divide(new BigDecimal(denominator), decimals, mode));
    }

    /** For drawing only. */
    public double approximate() {
        return roundedDown(12).doubleValue();
    }

    @Override
    public int compareTo(Fraction other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
