package lagshop.solve.search.internal.bounding;

import java.util.Arrays;
import java.util.stream.IntStream;
import lagshop.solve.search.internal.TwoSidedInstance;

/**
 * What is left to decide with fixed times: some jobs, and as many free places on each side. A job needs a place on each
 * side whose ends add up to at most its room, which is the target less its delay. All indexes are into what is left.
 *
 * @param jobs the instance's index of each job
 * @param ends for each side, the ends of its free places, rising
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loops.
public record Places(int[] jobs, long[] room, long[][] ends) {
    public static Places of(TwoSidedInstance problem, long target) {
        long[][] ends = new long[TwoSidedInstance.SIDES][problem.size];
        Arrays.setAll(ends[0], place -> (place + 1) * problem.length[0][0]);
        Arrays.setAll(ends[1], place -> (place + 1) * problem.length[1][0]);
        return new Places(
                IntStream.range(0, problem.size).toArray(),
                Arrays.stream(problem.delay).map(delay -> target - delay).toArray(),
                ends);
    }

    public int size() {
        return jobs.length;
    }

    /** For each job and each place on side 0, how many places of side 1 it can take with it. */
    public int[][] partners() {
        int[][] partners = new int[size()][size()];
        for (int job = 0; job < size(); job++) {
            int count = size();
            for (int place = 0; place < size(); place++) {
                while (count > 0 && ends[0][place] + ends[1][count - 1] > room[job]) {
                    count--;
                }
                partners[job][place] = count;
            }
        }
        return partners;
    }

    /** What is left once the job has taken these two places. */
    public Places after(int job, int place0, int place1) {
        int[] others = new int[size() - 1];
        Arrays.setAll(others, index -> jobs[index < job ? index : index + 1]);
        return new Places(
                others, without(room, job), new long[][] {without(ends[0], place0), without(ends[1], place1)});
    }

    private static long[] without(long[] values, int index) {
        long[] rest = Arrays.copyOf(values, values.length - 1);
        System.arraycopy(values, index + 1, rest, index, rest.length - index);
        return rest;
    }
}
