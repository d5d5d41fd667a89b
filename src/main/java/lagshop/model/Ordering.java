package lagshop.model;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Stable sorts of job indexes by a whole-number key, in linear time and without boxing. */
public final class Ordering {
    private static final int INSERTION_SORT_LIMIT = 48;
    private static final int MAX_DIGIT_BITS = 13;

    private Ordering() {}

    /** The indexes 0 … size − 1 by rising key; equal keys keep their order. */
    public static int[] rising(int size, IntToLongFunction key) {
        long[] keys = new long[size];
        for (int index = 0; index < size; index++) {
            keys[index] = key.applyAsLong(index);
        }
        return size <= INSERTION_SORT_LIMIT ? insertionSort(keys) : radixSort(keys);
    }

    /** The indexes 0 … size − 1 by falling key; equal keys keep their order. */
    public static int[] falling(int size, IntToLongFunction key) {
        return rising(size, index -> ~key.applyAsLong(index));
    }

    public static int[] reversed(int[] order) {
        int[] reversed = new int[order.length];
        Arrays.setAll(reversed, place -> order[order.length - 1 - place]);
        return reversed;
    }

    private static int[] insertionSort(long[] keys) {
        int[] order = new int[keys.length];
        for (int next = 1; next < order.length; next++) {
            int place = next;
            for (; place > 0 && keys[order[place - 1]] > keys[next]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = next;
        }
        return order;
    }

    /** Moves each key and its index as one long, in the keys' own array. */
    private static int[] radixSort(long[] keys) {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (long key : keys) {
            least = Math.min(least, key);
            most = Math.max(most, key);
        }
        int indexBits = bits(keys.length - 1);
        int usedBits = indexBits + bits(most - least);
        if (usedBits > Long.SIZE) {
            return sortByHalves(keys);
        }
        for (int index = 0; index < keys.length; index++) {
            keys[index] = ((keys[index] - least) << indexBits) | index;
        }
        int digitBits = digitBits(usedBits - indexBits, Math.min(indexBits + 1, MAX_DIGIT_BITS));
        long[] entries = keys;
        long[] spare = new long[keys.length];
        for (int shift = indexBits; shift < usedBits; shift += digitBits) {
            distribute(entries, spare, shift, (1 << digitBits) - 1);
            long[] used = entries;
            entries = spare;
            spare = used;
        }
        return indexes(entries, (1L << indexBits) - 1);
    }

    /** For keys so far apart that they leave no room for an index. */
    private static int[] sortByHalves(long[] keys) {
        int[] byLow = rising(keys.length, index -> keys[index] & 0xFFFF_FFFFL);
        int[] order = rising(keys.length, place -> keys[byLow[place]] >> Integer.SIZE);
        Arrays.setAll(order, place -> byLow[order[place]]);
        return order;
    }

    /** The narrowest digit that takes no more passes than the widest would. */
    private static int digitBits(int keyBits, int widest) {
        int passes = Math.max(1, (keyBits + widest - 1) / widest);
        return (keyBits + passes - 1) / passes;
    }

    private static int bits(long unsigned) {
        return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
    }

    private static void distribute(long[] from, long[] to, int shift, int mask) {
        int[] starts = new int[mask + 2];
        for (long entry : from) {
            starts[((int) (entry >>> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit <= mask; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (long entry : from) {
            to[starts[(int) (entry >>> shift) & mask]++] = entry;
        }
    }

    private static int[] indexes(long[] entries, long mask) {
        int[] indexes = new int[entries.length];
        for (int place = 0; place < entries.length; place++) {
            indexes[place] = (int) (entries[place] & mask);
        }
        return indexes;
    }
}
