package lagshop.solve.internal;

import java.math.BigInteger;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.internal.Surd;

/** Ceilings on makespan / optimum for fixed times a ≥ b, exactly, as functions of β = b/a. */
public final class WorstCases {
    private static final Fraction HALF = Fraction.of(1, 2);
    private static final Surd LONGEST_DELAY_PEAK = new Surd(HALF, Fraction.of(3, 4));

    private WorstCases() {}

    /** The shorter time over the longer; 0 if both are 0. */
    public static Fraction beta(Instance instance) {
        long longer = Math.max(instance.p1(0), instance.p2(0));
        return Fraction.of(Math.min(instance.p1(0), instance.p2(0)), Math.max(1, longer));
    }

    /** σ(β): SPECIAL never exceeds it, and comes as near to it as one likes. */
    public static Surd ofSpecial(Fraction beta) {
        BigInteger a = beta.denominator();
        BigInteger b = beta.numerator();
        if (a.equals(b)) {
            return new Surd(Fraction.ZERO, Fraction.of(2, 1));
        } else if (beta.compareTo(HALF) <= 0) {
            return Surd.of(Fraction.ONE.plus(beta));
        } else if (new Fraction(b.pow(3), a.pow(3)).plus(beta).compareTo(Fraction.ONE) <= 0) {
            // 1 + √(β(1 − β))
            return new Surd(Fraction.ONE, new Fraction(b.multiply(a.subtract(b)), a.pow(2)));
        }
        // (1 + √(1 + β + β²)) / (1 + β)
        BigInteger sum = a.add(b);
        return new Surd(new Fraction(a, sum), new Fraction(sum.pow(2).subtract(a.multiply(b)), sum.pow(2)));
    }

    /** min((1 + √3)/2, 1 + β/2). */
    public static Surd ofLongestDelay(Fraction beta) {
        Fraction linear = Fraction.ONE.plus(beta.dividedBy(Fraction.of(2, 1)));
        return LONGEST_DELAY_PEAK.compareTo(linear) < 0 ? LONGEST_DELAY_PEAK : Surd.of(linear);
    }
}
