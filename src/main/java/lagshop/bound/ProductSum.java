package lagshop.bound;

import java.math.BigInteger;

/** An exact sum of products of numbers that are not negative. It stays in a long for as long as it can. */
final class ProductSum {
    private BigInteger carried = BigInteger.ZERO;
    private long rest;

    /** Compares a·b with c·d in 128 bits. */
    static int compare(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }

    void add(long one, long other) {
        if (compare(one, other, Long.MAX_VALUE - rest, 1) <= 0) {
            rest += one * other;
        } else {
            carried = value().add(BigInteger.valueOf(one).multiply(BigInteger.valueOf(other)));
            rest = 0;
        }
    }

    BigInteger value() {
        return carried.add(BigInteger.valueOf(rest));
    }

    /** The sum divided by a positive number, rounded up. */
    long over(long divisor) {
        return carried.signum() == 0
                ? -Math.floorDiv(-rest, divisor)
                : value().add(BigInteger.valueOf(divisor - 1))
                        .divide(BigInteger.valueOf(divisor))
                        .longValueExact();
    }
}
