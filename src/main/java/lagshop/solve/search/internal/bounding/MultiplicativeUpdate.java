package lagshop.solve.search.internal.bounding;

/** The factor of a multiplicative update. */
final class MultiplicativeUpdate {
    private MultiplicativeUpdate() {}

    /** Close to e^change for a small change, but quicker, and the same on every machine. */
    static double factor(double change) {
        double size = 1 + Math.abs(change) + change * change / 2;
        return change < 0 ? 1 / size : size;
    }
}
