package lagshop.solve.search.internal.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lagshop.model.Ordering;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.bounding.PlaceBalance;
import lagshop.solve.search.internal.bounding.Places;

/**
 * Branch and bound for fixed times above 0. Each node balances the prices of the free places, which may close it. Otherwise the
 * job whose places are most certain takes them, likeliest pair first.
 *
 * <p>Only pairs that cannot be pushed later on either side are tried: a job that could take a later free place may as
 * well swap with whichever job gets it.
 */
public final class PlaceSearch implements TargetSearch {
    private record Choice(int place0, int place1, double chance) {}

    /** A job, the pairs of places that it has yet to try, and the one that it holds now. */
    private static final class Branch {
        final Places places;
        final double[] prices;
        final int job;
        final Iterator<Choice> untried;

        /** By place on side 0, the nogood of each pair that has failed. */
        final Map<Integer, Step> failed = new TreeMap<>();

        int place0;
        int place1;

        Branch(Places places, double[] prices, int job, List<Choice> choices) {
            this.places = places;
            this.prices = prices;
            this.job = job;
            untried = choices.iterator();
        }
    }

    private final TwoSidedInstance problem;
    private final Deque<Branch> path = new ArrayDeque<>();
    private final ProofLog log;
    private Places places;
    private PlaceBalance balance;

    public PlaceSearch(TwoSidedInstance problem, long target, ProofLog log) {
        this.log = log;
        this.problem = problem;
        places = Places.of(problem, target);
        balance = PlaceBalance.thorough(places);
    }

    @Override
    public Outcome advance() {
        for (long effort = 0; effort < Worker.STEP_EFFORT; effort += balance.effort()) {
            PlaceBalance.State state = balance.step();
            if (state == PlaceBalance.State.MOVING) {
                continue;
            }
            if (state == PlaceBalance.State.SETTLED) {
                path.push(branch());
            } else if (log.on()) {
                logFailure(stepsOfLeaf());
            }
            while (!path.isEmpty() && !path.element().untried.hasNext()) {
                Branch spent = path.pop();
                if (log.on()) {
                    logFailure(steps(spent.places, spent.job, spent.failed.values()));
                }
            }
            if (path.isEmpty()) {
                return Outcome.IMPOSSIBLE;
            }
            if (takeNextChoice(path.element())) {
                return Outcome.FOUND;
            }
        }
        return Outcome.UNDECIDED;
    }

    /**
     * Logs that the jobs on the path cannot have their places. As a deadline, a place reaches up to the next one that was
     * free, so that the pairs which a job tries cover every split of its room.
     */
    private void logFailure(List<Step> steps) {
        Facts facts = new Facts(new int[2 * path.size()], new long[2 * path.size()]);
        int fact = 0;
        for (Branch branch : path) {
            for (int side = 0; side < TwoSidedInstance.SIDES; side++) {
                long[] ends = branch.places.ends()[side];
                int next = 1 + (side == 0 ? branch.place0 : branch.place1);
                facts.operations()[fact] = Deadlines.operation(branch.places.jobs()[branch.job], side);
                facts.limits()[fact++] = next < ends.length ? ends[next] - 1 : problem.work[side];
            }
        }
        int entry = log.add(facts, steps);
        if (!path.isEmpty()) {
            path.element().failed.put(path.element().place0, new Step.Earlier(entry));
        }
    }

    /** The job is not due before side 0's first free place, nor at any of its pairs, which leaves it none on side 1. */
    private static List<Step> steps(Places free, int job, Collection<Step> pairs) {
        List<Step> steps = new ArrayList<>();
        steps.add(new Step.Load(Deadlines.operation(free.jobs()[job], 0), free.ends()[0][0] - 1));
        steps.addAll(pairs);
        steps.add(new Step.Load(Deadlines.operation(free.jobs()[job], 1), free.ends()[1][0] - 1));
        return steps;
    }

    private List<Step> stepsOfLeaf() {
        for (int job = 0; job < places.size(); job++) {
            if (balance.partners()[job][0] == 0) {
                return steps(places, job, List.of());
            }
        }
        long[][] prices = balance.wholePrices();
        // A taken place costs as much as the free one before it, and those before the first no less than any free pair.
        long[] drops = new long[2 * problem.size];
        for (int side = 0; side < TwoSidedInstance.SIDES; side++) {
            for (int free = 0; free < places.size(); free++) {
                int before = (int) (places.ends()[side][free] / problem.length[side][0]) - 1;
                if (before > 0) {
                    drops[side * problem.size + before - 1] =
                            free == 0 ? prices[1 - side][0] : prices[side][free - 1] - prices[side][free];
                }
            }
        }
        return List.of(new Step.Prices(drops));
    }

    private Branch branch() {
        int surest = 0;
        double leastDoubt = Double.POSITIVE_INFINITY;
        for (int job = 0; job < places.size(); job++) {
            double doubt = 0;
            for (Choice choice : choices(job)) {
                doubt += Math.sqrt(choice.chance());
            }
            if (doubt < leastDoubt) {
                leastDoubt = doubt;
                surest = job;
            }
        }
        List<Choice> choices = choices(surest);
        choices.sort(Comparator.comparingDouble(Choice::chance).reversed());
        return new Branch(places, balance.probabilities().prices, surest, choices);
    }

    /** Every pair that cannot be pushed later, however unlikely. */
    private List<Choice> choices(int job) {
        int[] partners = balance.partners()[job];
        List<Choice> choices = new ArrayList<>();
        double chance = 0;
        for (int place = 0; place < partners.length && partners[place] > 0; place++) {
            chance += balance.probabilities().chance[job][place];
            if (place == partners.length - 1 || partners[place + 1] < partners[place]) {
                choices.add(new Choice(place, partners[place] - 1, chance));
                chance = 0;
            }
        }
        return choices;
    }

    /** Tells whether that placed the last job. */
    private boolean takeNextChoice(Branch branch) {
        Choice choice = branch.untried.next();
        branch.place0 = choice.place0();
        branch.place1 = choice.place1();
        places = branch.places.after(branch.job, choice.place0(), choice.place1());
        if (places.size() == 0) {
            return true;
        }
        int taken1 = branch.places.size() + choice.place1();
        double[] prices = IntStream.range(0, branch.prices.length)
                .filter(place -> place != choice.place0() && place != taken1)
                .mapToDouble(place -> branch.prices[place])
                .toArray();
        balance = PlaceBalance.quick(places, prices);
        return false;
    }

    @Override
    public int[][] orders() {
        long[][] ends = new long[TwoSidedInstance.SIDES][problem.size];
        for (Branch branch : path) {
            int job = branch.places.jobs()[branch.job];
            ends[0][job] = branch.places.ends()[0][branch.place0];
            ends[1][job] = branch.places.ends()[1][branch.place1];
        }
        return Arrays.stream(ends)
                .map(side -> Ordering.rising(problem.size, job -> side[job]))
                .toArray(int[][]::new);
    }
}
