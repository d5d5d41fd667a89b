package lagshop.bound;

import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Ordering;
import lagshop.proof.internal.CellMarket;
import lagshop.proof.internal.CellPrices;

/** The exact arithmetic of a {@link PriceBound}: what the jobs must pay for machine time, and what it is all worth. */
public final class PriceMarket {
    /** Keeps a check quick, whatever a file asks for. */
    public static final int MAX_CELLS = CellMarket.MAX_CELLS;

    /** Receives the cheapest placement of each group of jobs with equal times. */
    @FunctionalInterface
    public interface Purchases {
        /** The operations of {@code jobs} jobs, each of so many grains, end in this cell. */
        void add(Machine machine, int cell, long grains, int jobs);
    }

    /** About how many placements cost as much as one search of a {@link PriceHull}. */
    private static final int HULL_SEARCH_EFFORT = 20;

    final CellMarket cells;
    private final CellPrices first;
    private final CellPrices second;

    /** Groups of jobs with equal times, those of one delay together. */
    private final long[] grains1;

    private final long[] grains2;
    private final long[] delays;
    private final int[] counts;
    private final int groups;
    private final long effort;
    private final long longestJob;

    /**
     * A market of up to so many cells on each machine, all at price 0.
     *
     * @throws BadInputException unless both counts are from 1 to {@value #MAX_CELLS}
     */
    public PriceMarket(Instance instance, int cells1, int cells2) {
        if (Math.min(cells1, cells2) < 1 || Math.max(cells1, cells2) > MAX_CELLS) {
            throw new BadInputException("The price bound needs 1 to " + MAX_CELLS + " prices for each machine.");
        }
        cells = new CellMarket(instance, cells1, cells2);
        first = cells.first;
        second = cells.second;
        long delayStep = cells.delayStep;
        int[] order = Ordering.rising(
                instance.size(),
                job -> instance.delay(job) / delayStep * 1024 + ((instance.p1(job) * 37 + instance.p2(job)) & 1023));
        grains1 = new long[order.length];
        grains2 = new long[order.length];
        delays = new long[order.length];
        counts = new int[order.length];
        // Gathering in a loop of its own lets the processor fetch many jobs at once.
        for (int place = 0; place < order.length; place++) {
            grains1[place] = instance.p1(order[place]);
            grains2[place] = instance.p2(order[place]);
            delays[place] = instance.delay(order[place]);
        }
        long longest = 0;
        int last = -1;
        for (int place = 0; place < order.length; place++) {
            longest = Math.max(longest, grains1[place] + delays[place] + grains2[place]);
            long one = grains1[place] / first.grain();
            long two = grains2[place] / second.grain();
            long delay = delays[place] / delayStep * delayStep;
            if (last < 0 || grains1[last] != one || grains2[last] != two || delays[last] != delay) {
                grains1[++last] = one;
                grains2[last] = two;
                delays[last] = delay;
            }
            counts[last]++;
        }
        groups = last + 1;
        longestJob = longest;
        long scans = IntStream.range(0, groups)
                .filter(group -> !sharesHull(group) || group == 0 || delays[group] != delays[group - 1])
                .count();
        effort = scans * (first.count() + second.count()) + (groups - scans) * HULL_SEARCH_EFFORT;
    }

    public PriceCells cells(Machine machine) {
        return new PriceCells(machine == Machine.FIRST ? first : second);
    }

    /** About how many placements one call of {@link #payments} compares. */
    public long effort() {
        return effort;
    }

    /** The price of all the work on both machines, which is what the jobs of any schedule pay together. */
    public long total() {
        return cells.total();
    }

    /** Whether the prices prove that no schedule has a makespan of {@code target} ticks or less. */
    public boolean rulesOut(long target) {
        return payments(target) > total();
    }

    long payments(long target) {
        return payments(target, (machine, cell, grains, jobs) -> {});
    }

    /**
     * What the jobs pay if each takes its cheapest placement with head + delay + tail ≤ target.
     *
     * @throws BadInputException if the target is below the longest job, which then has no placement
     */
    public long payments(long target, Purchases purchases) {
        if (target < longestJob) {
            throw new BadInputException("The price bound's target is below the length of the longest job.");
        }
        PriceHull hull = new PriceHull(first, second);
        long sum = 0;
        for (int group = 0; group < groups; group++) {
            long room = target - delays[group];
            long head = cheapestHead(group, room, hull);
            purchases.add(Machine.FIRST, first.lastCellBy(head), grains1[group], counts[group]);
            purchases.add(Machine.SECOND, second.lastCellBy(room - head), grains2[group], counts[group]);
            sum += cost(group, room, head) * counts[group];
        }
        return sum;
    }

    /** Whether the group's operations are shorter than a cell, and enough others have its delay to repay a hull. */
    private boolean sharesHull(int group) {
        return grains1[group] < first.width()
                && grains2[group] < second.width()
                && ((group > 0 && delays[group - 1] == delays[group])
                        || (group + 1 < groups && delays[group + 1] == delays[group]));
    }

    private long cost(int group, long room, long head) {
        return cells.cost(grains1[group], grains2[group], room, head);
    }

    private long cheapestHead(int group, long room, PriceHull hull) {
        long earliest = grains1[group] * first.grain();
        long latest = room - grains2[group] * second.grain();
        if (!sharesHull(group)) {
            return cells.cheapestHead(grains1[group], grains2[group], room, earliest, latest);
        }
        // The hull leaves out each machine's first cell, where the earliest end depends on the job.
        long last = first.earliestEnd(first.lastCellBy(latest), grains1[group]);
        long cheapest = cost(group, room, earliest) <= cost(group, room, last) ? earliest : last;
        int cell = hull.cheapest(room, grains1[group], grains2[group]);
        long between = first.earliestEnd(cell, grains1[group]);
        return cell > 0 && cost(group, room, between) < cost(group, room, cheapest) ? between : cheapest;
    }
}
