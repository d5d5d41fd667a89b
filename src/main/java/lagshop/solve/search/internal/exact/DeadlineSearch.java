package lagshop.solve.search.internal.exact;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import lagshop.proof.internal.Facts;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import lagshop.solve.search.internal.exact.Deadlines.Change;
import lagshop.solve.search.internal.exact.Deadlines.Chosen;

/**
 * Exhaustive search for any times, which learns from its conflicts. It never orders jobs: it halves the range in which
 * one job may split its room between its two {@link Deadlines}, the half that holds a guiding schedule first.
 */
public final class DeadlineSearch implements TargetSearch {
    private static final int CONFLICTS_PER_RESTART = 100;

    /** Early restarts put the jobs that matter first. Later ones would lose more than the nogoods could keep. */
    private static final int LAST_RESTART = 1000;

    private static final int MAX_CHANGES = 300_000;

    private final TwoSidedInstance problem;
    private final long target;
    private final long[] guide;
    private final Deadlines deadlines;
    private final SideLoad[] loads;
    private final Dominance dominance;
    private final Nogoods nogoods;
    private final ConflictAnalysis analysis;
    private final ProofLog log;

    private int propagated;
    private long nextRestart = CONFLICTS_PER_RESTART;
    private long effort;

    public DeadlineSearch(TwoSidedInstance problem, long target, int[][] guidingOrders, ProofLog log) {

        this.problem = problem;
        this.target = target;
        guide = problem.ends(0, guidingOrders[0]);
        this.log = log;

        deadlines = new Deadlines(problem, target);
        loads = new SideLoad[] {new SideLoad(problem, deadlines, 0), new SideLoad(problem, deadlines, 1)};
        dominance = new Dominance(problem, target, deadlines);
        nogoods = new Nogoods(problem, deadlines);
        analysis = new ConflictAnalysis(problem, deadlines, log);
    }

    @Override
    public Outcome advance() {
        if (IntStream.range(0, deadlines.limit.length).anyMatch(this::hasNoDeadline)) {
            log.add(Facts.NONE, List.of());
            return Outcome.IMPOSSIBLE;
        }
        for (effort = 0; effort < Worker.STEP_EFFORT; ) {
            if (deadlines.trail.size() > MAX_CHANGES) {
                return Outcome.ABANDONED;
            }
            if (!propagateOnce()) {
                Nogood learnt = analysis.learn();
                if (learnt == null) {
                    return Outcome.IMPOSSIBLE;
                }
                jumpBack(learnt);
            } else if (!deadlines.unchecked[0] && !deadlines.unchecked[1]) {
                if (problem.makespan(new int[][] {loads[0].order, loads[1].order}) <= target) {
                    return Outcome.FOUND;
                }
                branchOrRestart();
            }
        }
        return Outcome.UNDECIDED;
    }

    private boolean hasNoDeadline(int operation) {
        return deadlines.earliest(operation) > deadlines.limit[operation];
    }

    /** Follows up the new changes and checks one side. On a conflict it blames the facts that clash and returns false. */
    private boolean propagateOnce() {
        while (propagated < deadlines.trail.size()) {
            Change change = deadlines.trail.get(propagated++);
            effort += 150;
            int follower = dominance.propagate(change);
            if (follower >= 0) {
                analysis.blameLead(change.operation, follower, dominance.allowance(change.operation, follower));
                return false;
            }
            Nogood violated = nogoods.propagate(change);
            if (violated != null) {
                analysis.blameAll(violated);
                return false;
            }
        }
        int side = deadlines.unchecked[0] ? 0 : 1;
        effort += (long) problem.size * (10 + problem.size / 8);
        OptionalLong overload = loads[side].propagate();
        overload.ifPresent(time -> analysis.blameOverload(side, time));
        return overload.isEmpty();
    }

    /** Returns to the level at which all the nogood's facts but the latest hold, and denies that one. */
    private void jumpBack(Nogood learnt) {
        undoTo(learnt.size() == 1 ? 0 : deadlines.cause(learnt.operations[1], learnt.limits[1]).level);

        nogoods.add(learnt);
        deadlines.deny(learnt.operations[0], learnt.limits[0], learnt);
        effort += 100L * problem.size;
    }

    private void undoTo(int level) {
        deadlines.undoTo(level);
        propagated = deadlines.trail.size();
    }

    private void branchOrRestart() {
        nogoods.prune();
        if (analysis.conflicts() >= nextRestart && nextRestart <= LAST_RESTART) {
            nextRestart = analysis.conflicts() + CONFLICTS_PER_RESTART;
            undoTo(0);
            return;
        }
        int job = widestActiveJob();
        int operation = Deadlines.operation(job, 0);
        long middle = roundMiddle(deadlines.earliest(operation), deadlines.limit[operation]);
        deadlines.openBranch();
        if (guide[job] <= middle) {
            deadlines.lower(operation, middle, Chosen.FREELY);
        } else {
            deadlines.deny(operation, middle, Chosen.FREELY);
        }
    }

    /** The roundest binary number in the middle half. Branches then meet the same limits again, and so do their nogoods. */
    private static long roundMiddle(long earliest, long latest) {
        long from = earliest + (latest - earliest) / 4;
        long to = latest - 1 - (latest - earliest) / 4;
        return from == to ? from : to & -Long.highestOneBit(from ^ to);
    }

    /** Some job has a range left: were all splits fixed and both sides feasible, the schedule would meet the target. */
    private int widestActiveJob() {
        int widest = -1;
        double highest = -1;
        for (int job = 0; job < problem.size; job++) {
            int operation = Deadlines.operation(job, 0);
            long range = deadlines.limit[operation] - deadlines.earliest(operation);
            // Long jobs settle most, and the root keeps the latest conflicts from deciding alone.
            double length = 1.0 + (double) (problem.length[0][job] + problem.length[1][job]);
            double score = Math.sqrt(analysis.activity[job] * length) * (double) range;
            if (range > 0 && score > highest) {
                highest = score;
                widest = job;
            }
        }
        return widest;
    }

    @Override
    public int[][] orders() {
        return new int[][] {loads[0].order.clone(), loads[1].order.clone()};
    }
}
