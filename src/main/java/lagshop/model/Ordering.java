package lagshop.model;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Stable sorts of job indexes by a whole-number key, in linear time and without boxing. */
public final class Ordering {
    private static final int INSERTION_SORT_LIMIT = 48;

    private Ordering() {}

    /** The indexes 0 … size − 1 by rising key; equal keys keep their order. */
    public static int[] rising(int size, IntToLongFunction key) {
        long[] keys = new long[size];
        int[] order = new int[size];
        for (int index = 0; index < size; index++) {
            keys[index] = key.applyAsLong(index);
            order[index] = index;
        }
        return size <= INSERTION_SORT_LIMIT ? insertionSort(keys, order) : radixSort(keys, order);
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

    private static int[] insertionSort(long[] keys, int[] order) {
        for (int next = 1; next < order.length; next++) {
            int place = next;
            for (; place > 0 && keys[order[place - 1]] > keys[next]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = next;
        }
        return order;
    }

    private static int[] radixSort(long[] keys, int[] order) {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (long key : keys) {
            least = Math.min(least, key);
            most = Math.max(most, key);
        }
        int keyBits = Long.SIZE - Long.numberOfLeadingZeros(most - least);
        int digitBits = keys.length < 4096 ? 8 : 11;
        long[] nextKeys = new long[keys.length];
        int[] nextOrder = new int[keys.length];
        for (int shift = 0; shift < keyBits; shift += digitBits) {
            distribute(keys, order, nextKeys, nextOrder, least, shift, (1 << digitBits) - 1);
            long[] usedKeys = keys;
            keys = nextKeys;
            nextKeys = usedKeys;
            int[] usedOrder = order;
            order = nextOrder;
            nextOrder = usedOrder;
        }
        return order;
    }

    private static void distribute(
            long[] keys, int[] order, long[] toKeys, int[] toOrder, long least, int shift, int mask) {
        int[] starts = new int[mask + 2];
        for (long key : keys) {
            starts[((int) ((key - least) >>> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit <= mask; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (int from = 0; from < keys.length; from++) {
            int to = starts[(int) ((keys[from] - least) >>> shift) & mask]++;
            toKeys[to] = keys[from];
            toOrder[to] = order[from];
        }
    }
}
