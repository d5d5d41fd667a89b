package lagshop.solve.search.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.exact.Deadlines.Change;
import org.jspecify.annotations.Nullable;

/** The nogoods learnt so far. Each watches its first two facts, and denies the last one left when all others hold. */
final class Nogoods {
    private static final int FIRST_CAPACITY = 1500;
    private static final int CAPACITY_GROWTH = 30;
    private static final int MAX_CAPACITY = 4000;
    private static final int MAX_FACTS = 500_000;
    private static final int CONFLICTS_PER_LEVEL = 5000;

    /** Each operation's watchers are split by limit, so that a change looks only at those that it may wake. */
    private static final int RANGE_BITS = 5;

    /**
     * The nogoods that watch one operation within a range of limits. Each has three numbers at hand: the watched limit,
     * and an operation and a limit which, once met, make another of its facts false. That spares most visits.
     */
    private static final class Watchers {
        Nogood[] nogoods = new Nogood[4];
        long[] numbers = new long[3 * 4];
        int count;

        void add(Nogood nogood, long limit) {
            if (count == nogoods.length) {
                nogoods = Arrays.copyOf(nogoods, 2 * count);
                numbers = Arrays.copyOf(numbers, 6 * count);
            }
            numbers[3 * count] = limit;
            nogoods[count++] = nogood;
        }

        void remove(int index) {
            count--;
            nogoods[index] = nogoods[count];
            numbers[3 * index] = numbers[3 * count];
            numbers[3 * index + 1] = numbers[3 * count + 1];
            numbers[3 * index + 2] = numbers[3 * count + 2];
        }
    }

    private final Deadlines deadlines;
    private final @Nullable Watchers[] watchers;
    private final int[] rangeShift = new int[2];
    private final List<Nogood> kept = new ArrayList<>();
    private int capacity = FIRST_CAPACITY;
    private long facts;

    Nogoods(TwoSidedInstance problem, Deadlines deadlines) {
        this.deadlines = deadlines;
        watchers = new Watchers[deadlines.limit.length << RANGE_BITS];
        Arrays.setAll(
                rangeShift,
                side -> Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(problem.work[side]) - RANGE_BITS));
    }

    private int range(int operation, long limit) {
        return (operation << RANGE_BITS) + (int) (limit >> rangeShift[Deadlines.side(operation)]);
    }

    void add(Nogood nogood) {
        if (nogood.size() > 1) {
            kept.add(nogood);
            facts += nogood.size();
            watch(nogood, 0);
            watch(nogood, 1);
        }
    }

    private void watch(Nogood nogood, int fact) {
        int range = range(nogood.operations[fact], nogood.limits[fact]);
        Watchers list = watchers[range];
        if (list == null) {
            list = new Watchers();
            watchers[range] = list;
        }
        list.add(nogood, nogood.limits[fact]);
        noteOpposite(list, list.count - 1, 1 - fact);
    }

    private void noteOpposite(Watchers list, int index, int fact) {
        Nogood nogood = list.nogoods[index];
        list.numbers[3 * index + 1] = Deadlines.other(nogood.operations[fact]);
        list.numbers[3 * index + 2] = deadlines.room[Deadlines.job(nogood.operations[fact])] - nogood.limits[fact] - 1;
    }

    /** Draws the consequences of a change. Returns a nogood whose facts all hold, if there is one. */
    @Nullable
    Nogood propagate(Change change) {
        if (change.previous == null) {
            return null;
        }
        long before = change.previous.limit;
        Nogood violated = null;
        for (int range = range(change.operation, before - 1), last = range(change.operation, change.limit);
                range >= last && violated == null;
                range--) {
            Watchers list = watchers[range];
            violated = list == null ? null : wake(list, change, before);
        }
        return violated;
    }

    private @Nullable Nogood wake(Watchers list, Change change, long before) {
        long[] numbers = list.numbers;
        for (int index = list.count - 1; index >= 0; index--) {
            long watched = numbers[3 * index];
            if (deadlines.holds((int) numbers[3 * index + 1], numbers[3 * index + 2])
                    || watched < change.limit
                    || watched >= before) {
                continue;
            }
            Nogood nogood = list.nogoods[index];
            if (nogood.operations[0] == change.operation) {
                nogood.swap(0, 1);
            }
            if (deadlines.earliest(nogood.operations[0]) > nogood.limits[0]) {
                noteOpposite(list, index, 0);
            } else if (watchAnother(nogood)) {
                list.remove(index);
            } else if (deadlines.holds(nogood.operations[0], nogood.limits[0])) {
                return nogood;
            } else {
                deadlines.deny(nogood.operations[0], nogood.limits[0], nogood);
            }
        }
        return null;
    }

    private boolean watchAnother(Nogood nogood) {
        for (int fact = 2; fact < nogood.size(); fact++) {
            if (!deadlines.holds(nogood.operations[fact], nogood.limits[fact])) {
                nogood.swap(1, fact);
                watch(nogood, 1);
                return true;
            }
        }
        return false;
    }

    /** If there are too many, forgets the less useful half. */
    void prune() {
        if (kept.size() <= capacity && facts <= MAX_FACTS) {
            return;
        }
        kept.sort(Comparator.comparingLong(nogood -> (long) CONFLICTS_PER_LEVEL * nogood.levels - nogood.lastUsed));
        List<Nogood> useful = List.copyOf(kept.subList(0, kept.size() / 2));
        kept.clear();
        facts = 0;
        Arrays.fill(watchers, null);
        useful.forEach(this::add);
        capacity = Math.min(MAX_CAPACITY, capacity + CAPACITY_GROWTH);
    }
}
