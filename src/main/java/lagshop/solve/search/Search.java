package lagshop.solve.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lagshop.bound.Bounds;
import lagshop.bound.internal.BlockSchedules;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Orders;
import lagshop.proof.Proof;
import lagshop.solve.Algorithm;
import lagshop.solve.internal.RuleBounds;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.WorkerScheduler;
import org.jspecify.annotations.Nullable;

/**
 * One run of the anytime solver. It starts from the best constructive schedule, and stops at its time or iteration
 * limit, on a proof of optimality, or on {@link #cancel}.
 *
 * <pre>{@code
 * SearchResult result = new Search(instance, SearchSettings.of(Duration.ofSeconds(10))).run();
 * }</pre>
 */
public final class Search {
    /** On more jobs, block would overrun a short limit, and the search does far better in the same time. */
    private static final int MAX_JOBS_FOR_BLOCK = 100_000;

    private final Instance instance;
    private final SearchSettings settings;
    private final WorkerScheduler scheduler;
    private final List<Orders> starts = new ArrayList<>();
    private @Nullable Bounds known;
    private int proofBytes;
    private SearchListener listener = (makespan, bound) -> {};
    private volatile @Nullable Incumbent incumbent;

    public Search(Instance instance, SearchSettings settings) {
        this.instance = instance;
        this.settings = settings;
        this.scheduler = new WorkerScheduler(settings.iterations());
    }

    /** A schedule to start from, if no constructive algorithm beats it. */
    public Search startingFrom(Orders orders) {
        if (orders.size() != instance.size()) {
            throw new IllegalArgumentException(
                    "Expected orders of " + instance.size() + " jobs, not of " + orders.size());
        }
        starts.add(orders);
        return this;
    }

    /** Bounds already proven for this instance. The result includes them. */
    public Search knowing(Bounds bounds) {
        known = bounds;
        return this;
    }

    /**
     * Logs a proof of any bound from exhaustive search, for {@link Bounds#proof}. Known bounds that lack one are set aside.
     *
     * @param maxBytes up to {@link Proof#MAX_BYTES}; a longer proof is left out, and the bound stands without it
     */
    public Search proving(int maxBytes) {
        if (maxBytes < 1 || maxBytes > Proof.MAX_BYTES) {
            throw new IllegalArgumentException("Expected 1 to " + Proof.MAX_BYTES + " bytes, not " + maxBytes);
        }
        proofBytes = maxBytes;
        return this;
    }

    public Search reportingTo(SearchListener newListener) {
        listener = newListener;
        return this;
    }

    /**
     * Searches, once, and waits for the result. An interrupt acts like {@link #cancel}. However short the limit, the
     * constructive algorithms and the bounds that need no search run first.
     */
    public SearchResult run() {
        if (incumbent != null) {
            throw new IllegalStateException("A search runs once; make a new one to search again.");
        }
        long deadline = System.nanoTime() + settings.timeLimit().toNanos();
        TwoSidedInstance problem = new TwoSidedInstance(instance);
        Orders start = bestStart();
        Bounds bounds = startingBounds(start);
        if (known != null) {
            bounds = bounds.merge(proofBytes > 0 ? known.checkable() : known);
        }
        Incumbent best = new Incumbent(problem, start, bounds, (makespan, bound) -> {
            scheduler.narrowedTo(makespan - bound);
            listener.improved(makespan, bound);
        });
        best.wantProofs(proofBytes);
        incumbent = best;
        if (!best.optimal()) {
            scheduler.run(Portfolio.of(problem, best, settings), settings.threads(), deadline, best::optimal);
        }
        return result(best.close());
    }

    private static SearchResult result(Incumbent.Snapshot best) {
        return new SearchResult(best.orders(), best.makespan(), best.bounds());
    }

    private Orders bestStart() {
        for (Algorithm algorithm : Algorithm.applicable(instance)) {
            if (algorithm != Algorithm.BLOCK || instance.size() <= MAX_JOBS_FOR_BLOCK) {
                starts.add(algorithm.solve(instance));
            }
        }
        Orders best = starts.get(
                Ordering.rising(starts.size(), index -> starts.get(index).makespan(instance))[0]);
        starts.clear();
        return best;
    }

    /** Enough to certify every algorithm's guarantee. The block bound costs a second run of block, and is rarely needed. */
    private Bounds startingBounds(Orders start) {
        Bounds bounds = RuleBounds.withArrival(instance);
        return instance.size() > MAX_JOBS_FOR_BLOCK
                        || BlockSchedules.withinPromise(start.makespan(instance), bounds.ticks())
                ? bounds
                : RuleBounds.all(instance);
    }

    /** Makes {@link #run} return its best so far. Any thread may call this, also before the run. */
    public void cancel() {
        scheduler.stop();
    }

    /** The best so far, for any thread; empty until the run has its first schedule. */
    public Optional<SearchResult> best() {
        return Optional.ofNullable(incumbent).map(Incumbent::result).map(Search::result);
    }
}
