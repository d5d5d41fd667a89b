package lagshop.proof.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** Replays the marks of a prefix step, a layer at a time and on all cores. */
final class PrefixChecker {
    /** Enough marks to be worth a thread. */
    private static final int MARKS_PER_THREAD = 2_000;

    private final Instance instance;
    private final long target;
    private final int[] marks;
    private final AtomicLong triesLeft;

    PrefixChecker(Instance instance, long target, int[] marks, AtomicLong triesLeft) {
        this.triesLeft = triesLeft;
        this.instance = instance;
        this.target = target;
        this.marks = marks;
    }

    /** Whether there is a mark for each prefix and no more, each mark holds, and no prefix is complete. */
    boolean holds() {
        long used = 0;
        for (Layer layer = new Layer(); layer.sets() > 0; layer = layer.next()) {
            long[] starts = new long[layer.sets() + 1];
            starts[0] = used;
            for (int index = 0; index < layer.sets(); index++) {
                used += layer.count(index);
                starts[index + 1] = used;
            }
            if (used > marks.length || !holds(layer, starts)) {
                return false;
            }
        }
        return used == marks.length;
    }

    private boolean holds(Layer layer, long[] starts) {
        long count = starts[layer.sets()] - starts[0];
        int threads = (int) Math.min(Runtime.getRuntime().availableProcessors(), 1 + count / MARKS_PER_THREAD);
        AtomicInteger unclaimed = new AtomicInteger();
        return IntStream.range(0, threads).parallel().allMatch(thread -> {
            int index = unclaimed.getAndIncrement();
            while (index < layer.sets() && holds(layer, index, (int) starts[index])) {
                index = unclaimed.getAndIncrement();
            }
            return index >= layer.sets();
        });
    }

    private boolean holds(Layer layer, int index, int start) {
        Prefixes prefixes = layer.prefixes(index);
        // The prefixes of each mark, chained, so that only one profile at a time is kept. Links count from 1.
        int[] last = new int[prefixes.size() + 1];
        int[] before = new int[prefixes.size()];
        for (int prefix = 0; prefix < before.length; prefix++) {
            int mark = marks[start + prefix];
            if (mark >= last.length) {
                return false;
            }
            before[prefix] = last[mark];
            last[mark] = prefix + 1;
        }
        Rest rest = new Rest(instance, target, prefixes);
        Prefixes goingOn = new Prefixes(prefixes.set, 0);
        int accepted = 0;
        for (int prefix = 0, opened = 0; prefix < before.length; prefix++) {
            if (marks[start + prefix] == 0) {
                Profile profile = rest.profile(prefix);
                for (int link = last[++opened]; link > 0; link = before[link - 1]) {
                    accepted += profile.covers(rest.profile(link - 1)) ? 1 : 0;
                }
                accepted += rest.open(prefix, profile, goingOn) ? 1 : 0;
                if (rest.tries() > triesLeft.get()) {
                    throw new BadInputException("The proof is refused: its budget tests pass the limit on tries.");
                }
            }
        }
        triesLeft.addAndGet(-rest.tries());
        layer.keep(index, goingOn);
        return accepted == prefixes.size();
    }
}
