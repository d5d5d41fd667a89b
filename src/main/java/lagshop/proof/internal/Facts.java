package lagshop.proof.internal;

/** A nogood's facts: each operation is due by its limit. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loops.
public record Facts(int[] operations, long[] limits) {
    public static final Facts NONE = new Facts(new int[0], new long[0]);

    public int size() {
        return operations.length;
    }
}
