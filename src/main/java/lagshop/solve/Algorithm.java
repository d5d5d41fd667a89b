package lagshop.solve;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lagshop.model.BadInputException;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Ordering;
import lagshop.model.Orders;
import lagshop.solve.internal.Block;

/**
 * The constructive algorithms: where each applies and what it guarantees. Each takes O(n log n) time; block takes that
 * for each of at most 50 targets.
 */
public enum Algorithm {
    SPECIAL("SPECIAL"),
    PROPORTIONATE("Proportionate"),
    SHORT("Short"),
    JOHNSON("Johnson"),
    LONGEST_DELAY("Longest delay"),
    BLOCK("Block");

    private final String title;

    Algorithm(String title) {
        this.title = title;
    }

    /** The name in commands, links and files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name in a sentence. */
    public String title() {
        return title;
    }

    public static Optional<Algorithm> find(String id) {
        return Arrays.stream(values())
                .filter(algorithm -> algorithm.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /**
     * The one with this {@link #id}.
     *
     * @throws BadInputException if there is none of that name
     */
    public static Algorithm named(String id) {
        return find(id).orElseThrow(
                        () -> new BadInputException("There is no algorithm named \"" + id + "\". Choose one of "
                                + Arrays.stream(values()).map(Algorithm::id).collect(joining(", ")) + "."));
    }

    /** Those that apply, the default first. There are always at least three. */
    public static List<Algorithm> applicable(Instance instance) {
        return Arrays.stream(values())
                .filter(algorithm -> algorithm.appliesTo(instance))
                .toList();
    }

    public static Algorithm defaultFor(Instance instance) {
        return applicable(instance).get(0);
    }

    /** The algorithm of least makespan; among equals, the first. */
    public static Algorithm bestFor(Instance instance) {
        List<Algorithm> candidates = applicable(instance);
        return candidates.get(
                Ordering.rising(
                        candidates.size(),
                        index -> candidates.get(index).solve(instance).makespan(instance))[0]);
    }

    public boolean appliesTo(Instance instance) {
        return switch (this) {
            case SPECIAL, LONGEST_DELAY -> instance.hasFixedTimes();
            case PROPORTIONATE -> instance.isProportionate();
            case SHORT, JOHNSON, BLOCK -> true;
        };
    }

    /** Why this algorithm does not apply, shown on the instance's own jobs; empty if it does. */
    public Optional<String> objection(Instance instance) {
        for (int job = 0; job < instance.size(); job++) {
            for (Machine machine : Machine.values()) {
                if ((this == SPECIAL || this == LONGEST_DELAY)
                        && instance.length(machine, job) != instance.length(machine, 0)) {
                    return Optional.of(title + " needs every job to take the same time on a machine, but on machine "
                            + machine.number() + " " + takes(instance, machine, 0) + " and "
                            + takes(instance, machine, job) + ".");
                }
            }
            if (this == PROPORTIONATE && instance.p1(job) != instance.p2(job)) {
                return Optional.of("Proportionate needs each job to take the same time on both machines, but "
                        + takes(instance, Machine.FIRST, job) + " on machine 1 and " + instance.text(instance.p2(job))
                        + " on machine 2.");
            }
        }
        return Optional.empty();
    }

    private static String takes(Instance instance, Machine machine, int job) {
        return "job " + instance.jobName(job) + " takes " + instance.text(instance.length(machine, job));
    }

    /**
     * Runs the algorithm.
     *
     * @throws BadInputException where it does not apply; the message says why and names an algorithm that does
     */
    public Orders solve(Instance instance) {
        requireApplicable(instance);
        return switch (this) {
            case SPECIAL -> Special.solve(instance);
            case PROPORTIONATE -> Proportionate.solve(instance);
            case SHORT -> ShortSchedule.solve(instance);
            case JOHNSON -> Johnson.solve(instance);
            case LONGEST_DELAY -> LongestDelay.solve(instance);
            case BLOCK -> new Block(instance).orders();
        };
    }

    /** The proven ceiling on makespan / optimum for this instance. */
    public Fraction guarantee(Instance instance) {
        requireApplicable(instance);
        return switch (this) {
            case SPECIAL -> Special.guarantee(Special.imbalance(instance));
            case PROPORTIONATE, BLOCK -> Fraction.of(3, 2);
            case LONGEST_DELAY -> LongestDelay.guarantee(instance);
            case SHORT -> ShortSchedule.guarantee(instance);
            case JOHNSON -> Fraction.of(2, 1);
        };
    }

    private void requireApplicable(Instance instance) {
        if (!appliesTo(instance)) {
            throw new BadInputException(objection(instance).orElseThrow() + " The algorithm \""
                    + defaultFor(instance).id() + "\" applies to this instance.");
        }
    }
}
