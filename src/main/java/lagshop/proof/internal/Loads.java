package lagshop.proof.internal;

import java.util.Arrays;

/** Every sum of some of a few lengths. */
final class Loads {
    /** Up to this total, a table of every answer costs less than the searches that it saves. */
    private static final int LARGEST_TABLE = 2048;

    final long total;
    private final long[] sums;
    private final char[] table;

    Loads(long[] lengths) {
        long[] found = {0};
        for (long length : lengths) {
            found = withOrWithout(found, length);
        }
        sums = found;
        total = sums[sums.length - 1];
        table = new char[total > LARGEST_TABLE ? 0 : (int) total];
        for (int index = 1; index < sums.length && table.length > 0; index++) {
            Arrays.fill(table, (int) sums[index - 1], (int) sums[index], (char) sums[index - 1]);
        }
    }

    private static long[] withOrWithout(long[] sums, long length) {
        long[] merged = new long[2 * sums.length];
        int count = 0;
        int without = 0;
        for (long sum : sums) {
            for (; without < sums.length && sums[without] <= sum + length; without++) {
                merged[count++] = sums[without];
            }
            if (merged[count - 1] < sum + length) {
                merged[count++] = sum + length;
            }
        }
        return Arrays.copyOf(merged, count);
    }

    /** The largest sum of at most this, or −1. */
    long atMost(long most) {
        if (most < 0) {
            return -1;
        }
        return most < table.length ? table[(int) most] : sums[lastUpTo(sums, most)];
    }

    /** The last index whose value is at most this, or 0. The values rise. */
    static int lastUpTo(long[] values, long most) {
        int index = 0;
        for (int left = values.length; left > 1; left -= left >> 1) {
            // A mask in place of a branch, which would be mispredicted half the time.
            index += (left >> 1) & (int) ((values[index + (left >> 1)] - most - 1) >> 63);
        }
        return index;
    }
}
