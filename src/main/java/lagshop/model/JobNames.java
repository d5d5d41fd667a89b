package lagshop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The distinct names of an instance's jobs, and the way from a name back to its job. The names lie end to end in one
 * text, because a million strings would cost the collector more than the scheduling takes.
 */
public final class JobNames {
    /** Limited because a verdict or a chart may repeat a name hundreds of times. */
    private static final int MAX_LENGTH = 1000;

    /** A random seed for the hash, so that nobody can write a file whose names all collide. */
    private static final long HASH_SEED = ThreadLocalRandom.current().nextLong();

    private final String text;
    /** Job j's name runs from bounds[j] up to bounds[j + 1]. */
    private final int[] bounds;
    /**
     * An open-addressing table, at most half full; 0 is a free slot. An entry is job + 1 under the upper bits of the
     * name's hash, which settle most collisions without a look at the text.
     */
    private final int[] slots;

    private JobNames(String text, int[] bounds) {
        this.text = text;
        this.bounds = bounds;
        this.slots = new int[Integer.highestOneBit(4 * size() + 1)];
        // All hashes are computed first, so that the cache misses of the insertions overlap.
        int[] hashes = new int[size()];
        Arrays.setAll(hashes, this::checkedHash);
        for (int job = 0; job < hashes.length; job++) {
            enter(job, hashes[job]);
        }
    }

    /** The names 1, 2, … */
    public static JobNames numbered(int size) {
        return numbered("", size);
    }

    /** Such as J1, J2, … */
    public static JobNames numbered(String prefix, int size) {
        Builder names = new Builder();
        for (int number = 1; number <= size; number++) {
            names.add(prefix + number);
        }
        return names.build();
    }

    /**
     * The given names, by job index.
     *
     * @throws BadInputException if a name is empty, too long or repeats
     */
    public static JobNames of(List<String> names) {
        Builder builder = new Builder();
        names.forEach(builder::add);
        return builder.build();
    }

    /** Takes the names one at a time, so that a reader need not keep them. */
    public static final class Builder {
        private static final int PAGE_LENGTH = 1 << 16;

        /** Joined only at the end: one buffer that doubles would hold long names three times over. */
        private final List<String> pages = new ArrayList<>();

        private final StringBuilder text = new StringBuilder();
        private int[] bounds = new int[16];
        private int size;

        public void add(String name) {
            if (text.length() > PAGE_LENGTH) {
                endPage();
            }
            text.append(name);
            if (++size == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * size);
            }
            bounds[size] = Math.addExact(bounds[size - 1], name.length());
        }

        private void endPage() {
            pages.add(text.toString());
            text.setLength(0);
        }

        /**
         * The names so far.
         *
         * @throws BadInputException if a name is empty, too long or repeats
         */
        public JobNames build() {
            endPage();
            return new JobNames(String.join("", pages), Arrays.copyOf(bounds, size + 1));
        }
    }

    private int checkedHash(int job) {
        if (bounds[job] == bounds[job + 1]) {
            throw new BadInputException("Job number " + (job + 1) + " has an empty name.");
        }
        if (bounds[job + 1] - bounds[job] > MAX_LENGTH
                && text.codePointCount(bounds[job], bounds[job + 1]) > MAX_LENGTH) {
            throw new BadInputException(
                    "The name of job number " + (job + 1) + " is past the limit of " + MAX_LENGTH + " characters.");
        }
        return hash(text, bounds[job], bounds[job + 1]);
    }

    private static int hash(String source, int from, int to) {
        long hash = HASH_SEED;
        for (int at = from; at < to; at++) {
            hash = (hash + source.charAt(at)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) hash;
    }

    private void enter(int job, int hash) {
        int slot = slot(hash, text, bounds[job], bounds[job + 1] - bounds[job]);
        if (slots[slot] != 0) {
            throw new BadInputException("Two jobs are named " + get(job) + ". Give each job its own name.");
        }
        slots[slot] = (hash & -slots.length) | (job + 1);
    }

    /** The slot that holds this part of the source as a name, or else the free slot where it belongs. */
    private int slot(int hash, String source, int from, int length) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            if (slots[slot] == 0
                    || (((slots[slot] ^ hash) & ~mask) == 0 && isNamed(jobIn(slot), source, from, length))) {
                return slot;
            }
        }
    }

    private int jobIn(int slot) {
        return (slots[slot] & (slots.length - 1)) - 1;
    }

    private boolean isNamed(int job, String source, int from, int length) {
        return bounds[job + 1] - bounds[job] == length && text.regionMatches(bounds[job], source, from, length);
    }

    public int size() {
        return bounds.length - 1;
    }

    public String get(int job) {
        return text.substring(bounds[job], bounds[job + 1]);
    }

    /** The job with exactly this name, or -1. */
    public int indexOf(String name) {
        return jobIn(slot(hash(name, 0, name.length()), name, 0, name.length()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JobNames that && text.equals(that.text) && Arrays.equals(bounds, that.bounds);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
