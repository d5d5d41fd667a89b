package lagshop.proof.internal;

import java.util.Arrays;
import java.util.BitSet;

/** The prefixes of one length, by rising set. Threads may work on different sets at once. */
public final class Layer {
    private final int[] sets;
    private final Prefixes[] opened;
    private final int[] shorterSets;
    private final Prefixes[] shorter;

    /** The layer of the empty prefix. */
    public Layer() {
        this(new int[] {0}, new int[0], new Prefixes[0]);
    }

    private Layer(int[] sets, int[] shorterSets, Prefixes[] shorter) {
        this.sets = sets;
        this.shorterSets = shorterSets;
        this.shorter = shorter;
        opened = new Prefixes[sets.length];
    }

    /** How many sets it has. */
    public int sets() {
        return sets.length;
    }

    /** How many prefixes a set has. */
    int count(int index) {
        int count = sets[index] == 0 ? 1 : 0;
        for (int left = sets[index]; left != 0; left &= left - 1) {
            int last = Integer.numberOfTrailingZeros(left);
            int before = Arrays.binarySearch(shorterSets, sets[index] ^ 1 << last);
            count += before < 0 ? 0 : shorter[before].followedBy(last);
        }
        return count;
    }

    /** A set's prefixes, in the order of those that they extend. */
    public Prefixes prefixes(int index) {
        int set = sets[index];
        Prefixes all = new Prefixes(set, count(index));
        if (set == 0) {
            all.add(all, 0, 0);
        }
        for (int left = set; left != 0; left ^= Integer.highestOneBit(left)) {
            int last = Integer.highestOneBit(left);
            int before = Arrays.binarySearch(shorterSets, set ^ last);
            for (int prefix = 0; before >= 0 && prefix < shorter[before].size(); prefix++) {
                if ((shorter[before].nextJobs(prefix) & last) != 0) {
                    all.add(shorter[before], prefix, 0);
                }
            }
        }
        return all;
    }

    /** Those of a set's prefixes that go on, in their order. */
    public void keep(int index, Prefixes goingOn) {
        opened[index] = goingOn;
    }

    /** Once every set has its prefixes kept. */
    public Layer next() {
        BitSet longer = new BitSet();
        for (Prefixes prefixes : opened) {
            int next = 0;
            for (int prefix = 0; prefix < prefixes.size(); prefix++) {
                next |= prefixes.nextJobs(prefix);
            }
            for (; next != 0; next &= next - 1) {
                longer.set(prefixes.set | Integer.lowestOneBit(next));
            }
        }
        return new Layer(longer.stream().toArray(), sets, opened);
    }
}
