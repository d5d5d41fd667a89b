package lagshop.solve.search.internal.exact;

import java.util.Arrays;
import lagshop.proof.internal.Profile;

/**
 * Finds a profile that covers another among thousands. It cuts the loads into parts, and tests exactly only those whose mean
 * wait is no longer in any part. Rounding can make it miss a cover, which costs time and nothing else.
 */
final class ProfileIndex {
    private static final int PARTS = 12;
    private static final int LEVELS = 64;

    private final Profile[] profiles;

    /** For each profile and part, its mean wait on a scale from the least of all to the most. */
    private final byte[] levels;

    /** By rising mean wait, so that a profile comes before those that it covers. */
    private final int[] ranked;

    /** For each 64 ranks, each level and each part: a bit for each profile that is at most that level there. */
    private final long[][] atMost;

    private final long[] uncovered;

    /** It takes only so many profiles, those that wait least. */
    ProfileIndex(Profile[] profiles, long largestLoad, int taken) {
        this.profiles = profiles;
        float[] waits = new float[PARTS * profiles.length];
        long[] keys = new long[profiles.length];
        double[] rises = new double[PARTS + 1];
        for (int index = 0; index < profiles.length; index++) {
            listRises(profiles[index], PARTS / (largestLoad + 1.0), rises);
            double wait = 0;
            double sum = 0;
            for (int part = 0; part < PARTS; part++) {
                wait += rises[part];
                sum += wait;
                waits[PARTS * index + part] = (float) wait;
            }
            keys[index] = (long) Float.floatToRawIntBits((float) sum) << Integer.SIZE | index;
        }
        Arrays.sort(keys);
        ranked = new int[Math.min(taken, keys.length)];
        Arrays.setAll(ranked, rank -> (int) keys[rank]);
        levels = levels(waits);
        uncovered = new long[(ranked.length + Long.SIZE - 1) / Long.SIZE];
        atMost = new long[uncovered.length][];
        Arrays.setAll(atMost, this::bitsOfWord);
    }

    /** By how much the mean wait of each part exceeds that of the part before. */
    private static void listRises(Profile profile, double partsPerTick, double[] rises) {
        Arrays.fill(rises, 0);
        for (int step = 0; step < profile.steps(); step++) {
            double rise = (double) (profile.work(step) - profile.work(step + 1));
            double from = (double) (profile.slack(step) + 1) * partsPerTick;
            int part = Math.min(PARTS - 1, (int) from);
            rises[part] += rise * (part + 1 - from);
            rises[part + 1] += rise * (from - part);
        }
    }

    private static byte[] levels(float[] waits) {
        byte[] levels = new byte[waits.length];
        for (int part = 0; part < PARTS; part++) {
            float least = Float.MAX_VALUE;
            float most = 0;
            for (int at = part; at < waits.length; at += PARTS) {
                least = waits[at] < least ? waits[at] : least;
                most = waits[at] > most ? waits[at] : most;
            }
            float scale = (LEVELS - 1) / (most - least + 1);
            for (int at = part; at < waits.length; at += PARTS) {
                levels[at] = (byte) ((waits[at] - least) * scale);
            }
        }
        return levels;
    }

    private long[] bitsOfWord(int word) {
        long[] bits = new long[LEVELS * PARTS];
        for (int rank = word * Long.SIZE; rank < Math.min(ranked.length, (word + 1) * Long.SIZE); rank++) {
            for (int part = 0; part < PARTS; part++) {
                bits[slot(ranked[rank], part)] |= 1L << rank;
            }
        }
        for (int slot = PARTS; slot < bits.length; slot++) {
            bits[slot] |= bits[slot - PARTS];
        }
        return bits;
    }

    private int slot(int index, int part) {
        return levels[PARTS * index + part] * PARTS + part;
    }

    /** For each profile, an uncovered one that covers it, or else itself; −1 if it was not taken. */
    int[] covers() {
        int[] covers = new int[profiles.length];
        Arrays.fill(covers, -1);
        for (int rank = 0; rank < ranked.length; rank++) {
            int index = ranked[rank];
            covers[index] = coverOf(index, rank / Long.SIZE);
            uncovered[rank / Long.SIZE] |= covers[index] == index ? 1L << rank : 0;
        }
        return covers;
    }

    private int coverOf(int index, int lastWord) {
        for (int word = 0; word <= lastWord; word++) {
            long likely = uncovered[word];
            for (int part = 0; part < PARTS; part++) {
                likely &= atMost[word][slot(index, part)];
            }
            for (; likely != 0; likely &= likely - 1) {
                int other = ranked[word * Long.SIZE + Long.numberOfTrailingZeros(likely)];
                if (profiles[other].covers(profiles[index])) {
                    return other;
                }
            }
        }
        return index;
    }
}
