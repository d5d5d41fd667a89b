package lagshop.solve.search.internal.local;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.local.Lateness.Move;
import org.jspecify.annotations.Nullable;

/**
 * Anneals short swaps and moves on the {@link Lateness} against a target just below the best makespan. Each round starts
 * from the best schedule at a temperature of its own, and lasts longer than the one before.
 */
public final class Annealing implements Worker {
    private static final int MOVES_PER_STEP = STEP_EFFORT / 20;
    private static final int MOVES_PER_JOB_AND_WEIGHING = 30;

    /** With more jobs, each move waits for memory. */
    private static final int JOBS_IN_CACHE = 100_000;

    private static final int FIRST_ROUND = 8;
    private static final int LONGEST_ROUND = 2000;
    private static final double COOLING = 0.05;
    private static final double HEAT = 12;
    private static final int REACH = 9;
    private static final Move[] MOVES = {Move.SWAP_ENDS, Move.SWAP_ENDS, Move.FIRST_TO_BACK, Move.LAST_TO_FRONT};

    /** Quantiles of the exponential distribution: times the temperature, the rise in cost that a move may bring. */
    private static final double[] ALLOWANCES = IntStream.range(0, 1024)
            .mapToDouble(index -> -StrictMath.log((index + 0.5) / 1024))
            .toArray();

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private final SplittableRandom random;
    private final double share;
    private final boolean fixedTimes;
    private @Nullable Lateness schedule;
    private long makespan;
    private double heat;
    private int steps = FIRST_ROUND;
    private int step;
    private long movesToWeighing;

    public Annealing(TwoSidedInstance problem, Incumbent best, SplittableRandom random, double share) {
        this.problem = problem;
        this.best = best;
        this.random = random;
        this.share = share;
        fixedTimes = problem.instance.hasFixedTimes();
    }

    @Override
    public boolean step() {
        if (step == steps) {
            step = 0;
            steps = Math.min(LONGEST_ROUND, steps * 3 / 2);
        }
        if (step == 0) {
            heat = problem.meanLength()
                    * Math.max(0.008, Math.min(0.15, HEAT / problem.size))
                    * (0.5 + random.nextDouble());
        }
        if (schedule == null || step == 0 || best.makespan() < makespan) {
            int[][] orders = TwoSidedInstance.sides(best.orders());
            makespan = problem.makespan(orders);
            schedule = new Lateness(problem, orders, best.justBelow(makespan));
        }
        double temperature = heat * StrictMath.pow(COOLING, (double) step++ / steps);
        for (int moves = 0; moves < Math.max(MOVES_PER_STEP, problem.size) && !best.optimal(); ) {
            moves += walk(schedule, temperature);
            if (schedule.meetsTarget()) {
                best.offer(schedule.orders);
                makespan = problem.makespan(schedule.orders);
                schedule.aimAt(best.justBelow(makespan));
                moves += problem.size;
            }
        }
        return true;
    }

    /** Tries a batch of moves, up to one that meets the target, and returns how many it tried. */
    private int walk(Lateness current, double temperature) {
        int moves = 0;
        while (moves < 500 && !current.meetsTarget()) {
            moves++;
            long bits = random.nextLong();
            int from = (int) (((bits >>> 36) * problem.size) >>> 28);
            // A product of three uniform numbers favours short distances.
            int to = from + 1 + (int) (((bits & 127) * ((bits >> 7) & 127) * ((bits >> 14) & 127) * REACH) >> 21);
            if (to < problem.size) {
                Move move = fixedTimes ? Move.SWAP_ENDS : MOVES[(int) (bits >> 21) & 3];
                current.tryMove(
                        move, (int) (bits >> 23) & 1, from, to, temperature * ALLOWANCES[(int) (bits >> 24) & 1023]);
            }
        }
        movesToWeighing -= moves;
        if (movesToWeighing <= 0) {
            movesToWeighing += (long) MOVES_PER_JOB_AND_WEIGHING * problem.size;
            current.reweigh();
        }
        return moves;
    }

    @Override
    public long effort() {
        return (long) problem.size * (problem.size > JOBS_IN_CACHE ? 100 : 20);
    }

    @Override
    public double share() {
        return share;
    }
}
