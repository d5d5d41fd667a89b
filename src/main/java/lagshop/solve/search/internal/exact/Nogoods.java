package lagshop.solve.search.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lagshop.solve.search.internal.exact.Deadlines.Change;
import org.jspecify.annotations.Nullable;

/** The nogoods learnt so far. Each watches its first two facts, and denies the last one left when all others hold. */
final class Nogoods {
    private static final int FIRST_CAPACITY = 1500;
    private static final int CAPACITY_GROWTH = 30;
    private static final int MAX_CAPACITY = 10_000;
    private static final int MAX_FACTS = 500_000;
    private static final int CONFLICTS_PER_LEVEL = 1000;

    /** The nogoods that watch one operation, with the limit of each watched fact at hand. */
    private static final class Watchers {
        Nogood[] nogoods = new Nogood[4];
        long[] limits = new long[4];
        int count;
    }

    private final Deadlines deadlines;
    private final Watchers[] watchers;
    private final List<Nogood> kept = new ArrayList<>();
    private int capacity = FIRST_CAPACITY;
    private long facts;

    Nogoods(Deadlines deadlines) {
        this.deadlines = deadlines;
        watchers = new Watchers[deadlines.limit.length];
        Arrays.setAll(watchers, operation -> new Watchers());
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
        Watchers list = watchers[nogood.operations[fact]];
        if (list.count == list.nogoods.length) {
            list.nogoods = Arrays.copyOf(list.nogoods, 2 * list.count);
            list.limits = Arrays.copyOf(list.limits, 2 * list.count);
        }
        list.nogoods[list.count] = nogood;
        list.limits[list.count++] = nogood.limits[fact];
    }

    /** Draws the consequences of a change. Returns a nogood whose facts all hold, if there is one. */
    @Nullable
    Nogood propagate(Change change) {
        Watchers list = watchers[change.operation];
        long before = change.previous == null ? Long.MAX_VALUE : change.previous.limit;
        for (int index = list.count - 1; index >= 0; index--) {
            long watched = list.limits[index];
            if (watched < change.limit || watched >= before) {
                continue;
            }
            Nogood nogood = list.nogoods[index];
            if (nogood.operations[0] == change.operation) {
                nogood.swap(0, 1);
            }
            if (deadlines.earliest(nogood.operations[0]) > nogood.limits[0]) {
                continue;
            }
            if (watchAnother(nogood)) {
                list.count--;
                list.nogoods[index] = list.nogoods[list.count];
                list.limits[index] = list.limits[list.count];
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
        Arrays.setAll(watchers, operation -> new Watchers());
        useful.forEach(this::add);
        capacity = Math.min(MAX_CAPACITY, capacity + CAPACITY_GROWTH);
    }
}
