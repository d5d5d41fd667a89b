package lagshop.solve.search.internal.exact;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap with one {@link TargetSearch} after another. From above, the target is a tick below the best makespan, and
 * ruling it out proves optimality. From below, it is a stride above the bound, which grows while targets fall quickly.
 */
public final class ExactSearch implements Worker {
    private static final int FIRST_PATIENCE = 50;

    private record Attempt(long target, ProofLog log, TargetSearch search) {}

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final TargetSearch.Start decisions;
    private final DoubleSupplier share;
    private final boolean fromAbove;
    private volatile @Nullable Attempt attempt;

    private long stride;
    private long steps;
    private long patience = FIRST_PATIENCE;

    private ExactSearch(
            TwoSidedInstance problem,
            Incumbent best,
            TargetSearch.Start decisions,
            DoubleSupplier share,
            boolean fromAbove) {
        this.problem = problem;
        this.best = best;
        this.decisions = decisions;
        this.share = share;
        this.fromAbove = fromAbove;
    }

    public static ExactSearch fromAbove(
            TwoSidedInstance problem, Incumbent best, TargetSearch.Start decisions, DoubleSupplier share) {
        return new ExactSearch(problem, best, decisions, share, true);
    }

    public static Worker fromBelow(
            TwoSidedInstance problem, Incumbent best, TargetSearch.Start decisions, double share) {
        return new ExactSearch(problem, best, decisions, () -> share, false);
    }

    @Override
    public boolean step() {
        long makespan = best.makespan();
        long bound = best.bound();
        Attempt current = attempt;
        if (current == null || current.target() >= makespan || current.target() < bound) {
            long target = fromAbove ? makespan - 1 : bound + Math.min(stride, (makespan - bound) / 2);
            ProofLog log = new ProofLog(problem.size, best.proofBytes());
            current = new Attempt(target, log, decisions.at(target, log));
            attempt = current;
            steps = 0;
        }
        TargetSearch.Outcome outcome = advance(current, current.search());
        if (outcome == TargetSearch.Outcome.IMPOSSIBLE) {
            stride = Math.min(makespan, steps == 0 ? 8 * stride + 1 : 2 * stride + 1);
        } else if (outcome == TargetSearch.Outcome.UNDECIDED
                && !fromAbove
                && current.target() > bound
                && ++steps > patience) {
            stride = (current.target() - bound) / 4;
            patience *= 2;
            attempt = null;
        }
        return outcome != TargetSearch.Outcome.ABANDONED;
    }

    private TargetSearch.Outcome advance(Attempt at, TargetSearch search) {
        TargetSearch.Outcome outcome = search.advance();
        if (outcome == TargetSearch.Outcome.FOUND) {
            int[][] orders = search.orders();
            problem.reorder(orders);
            best.offer(orders);
        } else if (outcome == TargetSearch.Outcome.IMPOSSIBLE) {
            best.ruleOut(at.target(), at.log().proof());
        }
        return outcome;
    }

    /** This worker, and one for each further thread to join each of its searches. */
    public List<Worker> withPartners(int threads) {
        return Stream.concat(Stream.of(this), Stream.generate(this::partner).limit(threads - 1L))
                .toList();
    }

    private Worker partner() {
        return new Worker() {
            private @Nullable Attempt joined;
            private @Nullable TargetSearch search;

            @Override
            public boolean step() {
                Attempt current = attempt;
                if (current != null && !current.equals(joined)) {
                    joined = current;
                    search = current.search().partner().orElse(null);
                }
                if (joined == null || search == null) {
                    return true;
                }
                TargetSearch.Outcome outcome = advance(joined, search);
                search = outcome == TargetSearch.Outcome.UNDECIDED ? search : null;
                return outcome != TargetSearch.Outcome.ABANDONED;
            }

            @Override
            public double share() {
                return share.getAsDouble();
            }
        };
    }

    @Override
    public double share() {
        return share.getAsDouble();
    }
}
