package lagshop.solve.search.internal.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import lagshop.model.Ordering;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.bounding.PlaceBalance;
import lagshop.solve.search.internal.bounding.Places;

/**
 * Branch and bound for fixed times. Each node balances the prices of the free places, which may close it. Otherwise the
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
    private Places places;
    private PlaceBalance balance;

    public PlaceSearch(TwoSidedInstance problem, long target) {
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
            }
            while (!path.isEmpty() && !path.element().untried.hasNext()) {
                path.pop();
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
