package lagshop.solve.search.internal.exact;

/** Facts about {@link Deadlines}, each on an operation of its own, that cannot all hold. */
final class Nogood implements Deadlines.Reason {
    final int[] operations;
    final long[] limits;

    /** How many levels of the search the facts came from. The fewer, the more often it will apply. */
    final int levels;

    /** The count of conflicts when it last took part in one. */
    long lastUsed;

    /** Its place in the {@link ProofLog}. */
    int entry;

    Nogood(int[] operations, long[] limits, int levels) {
        this.operations = operations;
        this.limits = limits;
        this.levels = levels;
    }

    int size() {
        return operations.length;
    }

    void swap(int one, int other) {
        int operation = operations[one];
        operations[one] = operations[other];
        operations[other] = operation;
        long limit = limits[one];
        limits[one] = limits[other];
        limits[other] = limit;
    }
}
