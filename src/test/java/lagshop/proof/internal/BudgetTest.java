package lagshop.proof.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTest {
    /** The rooms are about those that two drawn orders need, so that the budget is nearly spent. */
    @ParameterizedTest
    @ValueSource(longs = {10, 60, 100_000_000, 10_000_000_000_000L})
    void itAllowsAnOrderJustIfTryingEveryOrderFindsOne(long longest) {
        Random random = new Random(longest);
        int[] verdicts = new int[2];
        for (int trial = 0; trial < 4000; trial++) {
            int jobs = 5 + random.nextInt(3);
            long[] length =
                    random.longs(2L * jobs, trial % 2 * longest / 2, longest).toArray();
            if (random.nextInt(4) > 0) {
                Arrays.setAll(length, operation -> length[operation & ~1]);
            }
            long[] work = new long[2];
            for (int operation = 0; operation < length.length; operation++) {
                work[operation % 2] += length[operation];
            }
            long[] prefixLengths = random.longs(3, 0, longest * 2 / 3).toArray();
            long[] deadlines = random.longs(3, -work[1] - 2 * longest, -longest)
                    .sorted()
                    .map(deadline -> -deadline)
                    .toArray();
            Profile profile = new Profile(deadlines, prefixLengths, work[1]);
            long[] room = random.longs(jobs, -longest / 5, longest / 5).toArray();
            long[] ends = new long[2];
            int[] shuffled = random.ints(0, jobs).distinct().limit(jobs).toArray();
            for (int place = 0; place < jobs; place++) {
                ends[0] += length[2 * place];
                ends[1] += length[2 * shuffled[place] + 1];
                room[place] += ends[0];
                room[shuffled[place]] += profile.end(ends[1]);
            }
            RestLimits limits = new RestLimits(room, length, work);
            Settling settling = Settling.byLoadAlone(jobs);
            limits.reset(profile);
            settling.settle(limits);
            if (limits.contradictory()) {
                continue;
            }
            long whole = work[0] + work[1] + Arrays.stream(prefixLengths).sum();
            long unit = 1;
            while (whole / unit >= 1 << 30) {
                unit *= 2;
            }
            long left = 0;
            for (int job = 0; job < jobs; job++) {
                left += length[2 * job + 1] / unit * (room[job] / unit);
            }
            for (int side : List.of(0, 1)) {
                left -= leastSum(limits, profile, unit, side, 0, 0, 0);
            }

            Budget budget = new Budget(limits, whole, deadlines.length);
            assertThat(budget.allowsAnOrder(profile, settling))
                    .as("trial %d", trial)
                    .isEqualTo(left >= 0);
            assertThat(budget.mostLeft(profile)).isGreaterThanOrEqualTo(left);
            verdicts[left >= 0 ? 1 : 0]++;
        }
        assertThat(Arrays.stream(verdicts)).allMatch(count -> count > 50);
    }

    /** Of the weighted ends on a side, in units. Only side 1 has waits and limits. */
    private static long leastSum(Limits limits, Profile profile, long unit, int side, int done, long load, long units) {
        int jobs = limits.room.length;
        long least = done == (1 << jobs) - 1 ? 0 : Long.MAX_VALUE / 2;
        for (int job = 0; job < jobs; job++) {
            long length = limits.length[2 * job + side];
            long end = load + length;
            if ((done >> job & 1) == 0 && (side == 0 || end <= limits.of(2 * job + 1))) {
                long cutEnd = units + length / unit;
                long own = limits.length[2 * job + 1] / unit * (cutEnd + side * (profile.end(end) - end) / unit);
                least = Math.min(least, own + leastSum(limits, profile, unit, side, done | 1 << job, end, cutEnd));
            }
        }
        return least;
    }
}
