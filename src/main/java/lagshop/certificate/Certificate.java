package lagshop.certificate;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import lagshop.bound.Bounds;
import lagshop.judge.Judge;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Schedule;
import lagshop.model.internal.Ratios;
import lagshop.solve.Algorithm;
import lagshop.solve.Special;
import lagshop.solve.internal.Block;
import lagshop.solve.internal.RuleBounds;
import lagshop.solve.internal.WorstCases;

/**
 * A feasible schedule and the lower bounds that say how far from the optimum it can be.
 *
 * @param algorithm an {@link Algorithm#id}, {@value #SEARCH} or {@value #BEST_KNOWN}
 * @param guarantee the theorem's ceiling on makespan / optimum
 */
public record Certificate(String algorithm, Schedule schedule, BigDecimal makespan, Bounds bounds, Fraction guarantee) {
    public static final String SEARCH = "search";
    public static final String BEST_KNOWN = "best";
    public static final int RATIO_DECIMALS = Ratios.DECIMALS;

    /** On more jobs, the bounds are worked out beside the schedule. */
    private static final int MAX_JOBS_ON_ONE_CORE = 100_000;

    public Certificate {
        if (makespan.compareTo(schedule.instance().time(bounds.ticks())) < 0) {
            throw new IllegalStateException(
                    "A lower bound of " + bounds.ticks() + " ticks is above the makespan " + makespan);
        }
    }

    /** Runs the algorithm, and certifies it with the bounds that need no search. */
    public static Certificate of(Instance instance, Algorithm algorithm) {
        if (algorithm == Algorithm.BLOCK) {
            // One run gives both the schedule and its bound.
            Block block = new Block(instance);
            return of(algorithm.id(), block.orders().schedule(instance), RuleBounds.withBlock(instance, block));
        }
        ForkJoinTask<Bounds> bounds = ForkJoinTask.adapt(
                () -> algorithm == Algorithm.LONGEST_DELAY ? RuleBounds.withArrival(instance) : Bounds.of(instance));
        boolean beside = instance.size() > MAX_JOBS_ON_ONE_CORE;
        if (beside) {
            ForkJoinTask<Bounds> unused = bounds.fork();
        }
        Schedule schedule = algorithm.solve(instance).schedule(instance);
        return of(algorithm.id(), schedule, beside ? bounds.join() : bounds.invoke());
    }

    /**
     * Certifies a schedule, which passes the judge first. The search and the record carry the best of the algorithms'
     * guarantees that the witnessed bounds show them to meet. They are never worse than the first that applies of SPECIAL,
     * Proportionate and Short, and so always have its guarantee.
     */
    public static Certificate of(String algorithm, Schedule schedule, Bounds bounds) {
        Instance instance = schedule.instance();
        BigDecimal makespan = Judge.check(schedule).requireMakespan();
        return new Certificate(
                algorithm, schedule, makespan, bounds, Guarantors.guarantee(algorithm, instance, makespan, bounds));
    }

    public Instance instance() {
        return schedule.instance();
    }

    public BigDecimal lowerBound() {
        return instance().time(bounds.ticks());
    }

    /** The certified ratio: makespan / lower bound, which the true ratio cannot exceed. */
    public Fraction ratio() {
        return Fraction.ratio(makespan, lowerBound());
    }

    public boolean optimal() {
        return makespan.compareTo(lowerBound()) == 0;
    }

    /** q, for an instance with fixed times. */
    public Optional<Fraction> imbalance() {
        return instance().hasFixedTimes() ? Optional.of(Special.imbalance(instance())) : Optional.empty();
    }

    /** For SPECIAL, its exact worst case σ at this instance's times, rounded up to {@value #RATIO_DECIMALS} decimals. */
    public Optional<BigDecimal> worstCase() {
        return Algorithm.find(algorithm)
                .filter(Algorithm.SPECIAL::equals)
                .map(special ->
                        WorstCases.ofSpecial(WorstCases.beta(instance())).rounded());
    }

    /** "proven optimal", or such as "at most 4.2% above the optimum". */
    public String quality() {
        return quality(ratio());
    }

    /** The same words for any ratio of a makespan to its lower bound. */
    public static String quality(Fraction ratio) {
        return ratio.compareTo(Fraction.ONE) == 0
                ? "proven optimal"
                : "at most " + percentAbove(ratio) + " above the optimum";
    }

    /** How far a ratio is above 1, rounded up, such as "4.2%". */
    public static String percentAbove(Fraction ratio) {
        Fraction percent = ratio.minus(Fraction.ONE).times(100);
        return percent.roundedUp(percent.compareTo(Fraction.ONE) < 0 ? 2 : 1).toPlainString() + "%";
    }
}
