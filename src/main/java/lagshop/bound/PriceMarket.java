package lagshop.bound;

import java.util.LinkedHashMap;
import java.util.Map;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Machine;

/** The exact arithmetic of a {@link PriceBound}: what the jobs must pay for machine time, and what it is all worth. */
public final class PriceMarket {
    /** Keeps a check quick, whatever a file asks for. */
    public static final int MAX_CELLS = 4096;

    private static final int DELAY_STEPS_PER_CELL = 4;

    /** Receives the cheapest placement of each group of jobs with equal times. */
    @FunctionalInterface
    public interface Purchases {
        /** The operations of {@code jobs} jobs, each of so many grains, end in this cell. */
        void add(Machine machine, int cell, long grains, int jobs);
    }

    private record JobTimes(long grains1, long grains2, long delay) {}

    private final PriceCells first;
    private final PriceCells second;
    private final Map<JobTimes, Integer> jobCounts = new LinkedHashMap<>();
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
        first = new PriceCells(instance, Machine.FIRST, cells1);
        second = new PriceCells(instance, Machine.SECOND, cells2);
        // Shorter delays only weaken a bound, and rounding them down lets many jobs share one calculation.
        long delayStep = Math.max(1, (second.width() - 1) * second.grain() / DELAY_STEPS_PER_CELL);
        long longest = 0;
        for (int job = 0; job < instance.size(); job++) {
            long delay = instance.delay(job) / delayStep * delayStep;
            jobCounts.merge(
                    new JobTimes(instance.p1(job) / first.grain(), instance.p2(job) / second.grain(), delay),
                    1,
                    Integer::sum);
            longest = Math.max(longest, instance.p1(job) + instance.delay(job) + instance.p2(job));
        }
        longestJob = longest;
    }

    public PriceCells cells(Machine machine) {
        return machine == Machine.FIRST ? first : second;
    }

    /** About how many placements one call of {@link #payments} compares. */
    public long effort() {
        return (long) jobCounts.size() * (first.count() + second.count());
    }

    /** The price of all the work on both machines, which is what the jobs of any schedule pay together. */
    public long total() {
        return first.total() + second.total();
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
        long sum = 0;
        for (Map.Entry<JobTimes, Integer> alike : jobCounts.entrySet()) {
            sum += buy(alike.getKey(), alike.getValue(), target, purchases);
        }
        return sum;
    }

    /** Prices fall, so for each cell of machine 1 only the furthest cell of machine 2 that still fits can be cheapest. */
    private long buy(JobTimes times, int jobs, long target, Purchases purchases) {
        long grains1 = times.grains1();
        long grains2 = times.grains2();
        int whole1 = (int) (grains1 / first.width());
        int whole2 = (int) (grains2 / second.width());
        long further1 = grains1 % first.width();
        long further2 = grains2 % second.width();
        long cheapest = Long.MAX_VALUE;
        int cheapest1 = 0;
        int cheapest2 = 0;
        int cell2 = second.count();
        for (int cell1 = first.cellOf(grains1); cell1 <= first.count(); cell1++) {
            long room = target - times.delay() - first.earliestEnd(cell1, grains1);
            if (room < grains2 * second.grain()) {
                break;
            }
            while (second.earliestEnd(cell2, grains2) > room) {
                cell2--;
            }
            long cost = first.cost(cell1, whole1, further1) + second.cost(cell2, whole2, further2);
            if (cost < cheapest) {
                cheapest = cost;
                cheapest1 = cell1;
                cheapest2 = cell2;
            }
        }
        purchases.add(Machine.FIRST, cheapest1, grains1, jobs);
        purchases.add(Machine.SECOND, cheapest2, grains2, jobs);
        return cheapest * jobs;
    }
}
