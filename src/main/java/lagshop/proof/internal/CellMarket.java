package lagshop.proof.internal;

import java.util.function.IntToLongFunction;
import lagshop.model.Instance;
import lagshop.model.Machine;

/** The cells of both sides, and the least that a job can pay for its two operations. Lengths are in grains, and times in ticks. */
public final class CellMarket {
    /** Keeps a check quick, whatever a file asks for. */
    public static final int MAX_CELLS = 4096;

    private static final int DELAY_STEPS_PER_CELL = 4;

    public final CellPrices first;
    public final CellPrices second;
    private final Instance instance;

    /** Shorter delays only weaken a bound, and rounding them down to a multiple of this lets many jobs share one calculation. */
    public final long delayStep;

    /** With up to so many cells on each side, all at price 0. */
    public CellMarket(Instance instance, int cells1, int cells2) {
        this.instance = instance;
        first = new CellPrices(instance, Machine.FIRST, cells1);
        second = new CellPrices(instance, Machine.SECOND, cells2);
        delayStep = Math.max(1, (second.width() - 1) * second.grain() / DELAY_STEPS_PER_CELL);
    }

    public CellPrices side(int side) {
        return side == 0 ? first : second;
    }

    /** The price of all the work, which is what the jobs of any schedule pay together. */
    public long total() {
        return first.total() + second.total();
    }

    /** By how much the least payments exceed the {@link #total}, if each job's head lies from its floor to its limit. */
    public long surplus(long target, IntToLongFunction floors, IntToLongFunction limits) {
        long paid = 0;
        for (int job = 0; job < instance.size(); job++) {
            long room = target - instance.delay(job) / delayStep * delayStep;
            long floor = Math.max(instance.p1(job), floors.applyAsLong(job));
            long limit = Math.min(room - instance.p2(job), limits.applyAsLong(job));
            if (floor > limit) {
                return Long.MAX_VALUE;
            }
            long one = instance.p1(job) / first.grain();
            long two = instance.p2(job) / second.grain();
            paid += cost(one, two, room, cheapestHead(one, two, room, floor, limit));
        }
        return paid - total();
    }

    /** Prices fall, so each operation is best in the last cell that its deadline reaches. */
    public long cost(long one, long two, long room, long head) {
        return first.cost(first.lastCellBy(head), one) + second.cost(second.lastCellBy(room - head), two);
    }

    /** The earliest head at which the {@link #cost} is least. Both operations must fit at the floor and at the limit. */
    public long cheapestHead(long one, long two, long room, long floor, long limit) {
        int whole1 = (int) (one / first.width());
        int whole2 = (int) (two / second.width());
        long further1 = one % first.width();
        long further2 = two % second.width();
        long cheapest = Long.MAX_VALUE;
        long best = floor;
        int cell2 = second.lastCellBy(room - floor);
        int latest = first.lastCellBy(limit);
        for (int cell1 = first.lastCellBy(floor); cell1 <= latest; cell1++) {
            long head = Math.max(floor, first.earliestEnd(cell1, one));
            while (second.earliestEnd(cell2, two) > room - head) {
                cell2--;
            }
            long cost = first.cost(cell1, whole1, further1) + second.cost(cell2, whole2, further2);
            if (cost < cheapest) {
                cheapest = cost;
                best = head;
            }
        }
        return best;
    }
}
