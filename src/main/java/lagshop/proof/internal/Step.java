package lagshop.proof.internal;

/** One inference on the way to a nogood's contradiction. Operation 2·job + side is a job on one side. */
public sealed interface Step {
    /** All facts of an earlier nogood hold, but for one at most, which therefore fails. Nogoods count from 0. */
    record Earlier(int nogood) implements Step {}

    /** The operation does not fit into the time beside the others that are due by then. */
    record Load(int operation, long time) implements Step {}

    /** The job's deadline follows the operation's down, by dominance. */
    record Lead(int operation, int job) implements Step {}

    /**
     * The jobs can pay no more for their {@link Places} than all places cost.
     *
     * @param drops by how much the price falls after each place of side 0, and then after each of side 1
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Prices(long[] drops) implements Step {}

    /**
     * The jobs would pay more for their cells than all the work is worth, as in a price bound.
     *
     * @param drops for each side, by how much the price falls after each cell
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cells(long[][] drops) implements Step {}

    /** The places are {@linkplain Places#count counted}. */
    record Count() implements Step {}

    /**
     * No order of machine 1 meets the target.
     *
     * @param marks for each prefix, 0 to open it, or else which of its set's opened prefixes covers it, from 1
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Prefixes(int[] marks) implements Step {}

    /** Either the operation is due by the limit or it is not, and both cases are {@linkplain Settling settled}. */
    record Split(int operation, long limit) implements Step {}
}
