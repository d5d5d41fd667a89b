package lagshop.bound;

import java.util.Arrays;
import lagshop.model.Instance;

/**
 * Finds the best threshold by halving the jobs' ranks by falling delay. Within a range of ranks, the jobs before it are
 * always kept, so neighbours among them in Johnson's order merge into one run. That makes O(n log n) in all.
 */
final class ThresholdSearch {
    private static final int MERGED = -1;

    /** Runs of jobs in Johnson's order: the work on each machine, and the makespan without delays. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared or changed once filled.
    private record Runs(int size, int[] rank, long[] work1, long[] work2, long[] span) {
        long makespan() {
            long end1 = 0;
            long end2 = 0;
            for (int run = 0; run < size; run++) {
                end2 = Math.max(end2 + work2[run], end1 + span[run]);
                end1 += work1[run];
            }
            return end2;
        }

        Runs within(int from, int to) {
            int most = Math.min(size, 2 * (to - from) + 1);
            int[] ranks = new int[most];
            long[] first = new long[most];
            long[] second = new long[most];
            long[] spans = new long[most];
            int last = -1;
            for (int run = 0; run < size; run++) {
                if (rank[run] < to) {
                    if (rank[run] >= from || last < 0 || ranks[last] != MERGED) {
                        ranks[++last] = rank[run] >= from ? rank[run] : MERGED;
                    }
                    spans[last] = Math.max(spans[last] + work2[run], first[last] + span[run]);
                    first[last] += work1[run];
                    second[last] += work2[run];
                }
            }
            return new Runs(last + 1, ranks, first, second, spans);
        }
    }

    private final Instance instance;
    private final int[] byDelay;
    private long longest = -1;
    private long theta;

    private ThresholdSearch(Instance instance) {
        this.instance = instance;
        byDelay = instance.jobsByFallingDelay();
    }

    /** In ticks; among equally good thresholds, the highest. */
    static long best(Instance instance, int[] johnsonOrder) {
        ThresholdSearch search = new ThresholdSearch(instance);
        int size = instance.size();
        int[] rankOf = new int[size];
        for (int rank = 0; rank < size; rank++) {
            rankOf[search.byDelay[rank]] = rank;
        }
        Runs jobs = new Runs(size, new int[size], new long[size], new long[size], new long[size]);
        Arrays.setAll(jobs.rank(), place -> rankOf[johnsonOrder[place]]);
        Arrays.setAll(jobs.work1(), place -> instance.p1(johnsonOrder[place]));
        Arrays.setAll(jobs.work2(), place -> instance.p2(johnsonOrder[place]));
        Arrays.setAll(jobs.span(), place -> jobs.work1()[place] + jobs.work2()[place]);
        search.search(jobs, 0, size);
        return search.theta;
    }

    private void search(Runs runs, int from, int to) {
        long makespan = runs.makespan();
        long lowest = instance.delay(byDelay[to - 1]);
        if (beats(makespan, lowest)) {
            longest = makespan + lowest;
            theta = lowest;
        }
        if (beats(makespan, instance.delay(byDelay[from]))) {
            int middle = (from + to) >>> 1;
            search(runs.within(from, middle), from, middle);
            search(runs.within(middle, to), middle, to);
        }
    }

    private boolean beats(long makespan, long delay) {
        return makespan + delay > longest || (makespan + delay == longest && delay > theta);
    }
}
