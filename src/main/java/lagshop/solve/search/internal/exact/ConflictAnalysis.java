package lagshop.solve.search.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.exact.Deadlines.Change;
import lagshop.solve.search.internal.exact.Deadlines.Lead;
import lagshop.solve.search.internal.exact.Deadlines.Overload;
import org.jspecify.annotations.Nullable;

/**
 * Derives a nogood from a conflict. It blames the facts that clash, then replaces the latest by its reasons until just
 * one is left from the last branch. Every fact is blamed at the loosest limit that still causes the conflict.
 */
final class ConflictAnalysis {
    private static final int NO_JOB = -1;
    private static final double ACTIVITY_GROWTH = 1.03;

    /** For each job, how often it took part in conflicts, with recent ones weighted most. */
    final double[] activity;

    private final TwoSidedInstance problem;
    private final Deadlines deadlines;
    private final int[] dueChanges;
    private final BitSet blamed = new BitSet();
    private final ProofLog log;

    /** What led to the conflict, latest first; empty unless there is a log. */
    private final List<Step> steps = new ArrayList<>();

    private int loggedChanges;
    private double bump = 1;
    private long conflicts;

    ConflictAnalysis(TwoSidedInstance problem, Deadlines deadlines, ProofLog log) {
        this.log = log;
        loggedChanges = deadlines.trail.size();
        this.problem = problem;
        this.deadlines = deadlines;
        dueChanges = new int[problem.size];
        activity = new double[problem.size];
        double unit = 1000 * problem.meanLength() + 1;
        Arrays.setAll(activity, job -> (double) problem.length[0][job] / unit * (double) problem.length[1][job] / unit);
    }

    long conflicts() {
        return conflicts;
    }

    void blameAll(Nogood nogood) {
        blameAllBut(nogood, -1);
    }

    void blameOverload(int side, long time) {
        blameOverload(side, NO_JOB, time, time, deadlines.trail.size());
    }

    /** The follower's deadline cannot come down to the operation's limit plus the allowance. */
    void blameLead(int operation, int follower, long allowance) {
        long atMost = deadlines.limit[operation] + allowance;
        blame(operation, atMost - allowance);
        blame(Deadlines.other(follower), deadlines.room[Deadlines.job(follower)] - atMost - 1);
        if (log.on()) {
            steps.add(new Step.Lead(operation, Deadlines.job(follower)));
        }
    }

    /** The nogood behind what was blamed, its facts from latest to earliest; null if no branch is to blame. */
    @Nullable
    Nogood learn() {
        logRootChanges();
        if (blamed.isEmpty()) {
            logSteps(Facts.NONE);
            return null;
        }
        Change last = takeLatest();
        while (!blamed.isEmpty() && deadlines.trail.get(blamed.length() - 1).level == last.level) {
            blameReasons(last);
            last = takeLatest();
        }
        List<Change> facts = new ArrayList<>(List.of(last));
        BitSet operations = new BitSet();
        operations.set(last.operation);
        while (!blamed.isEmpty()) {
            Change change = takeLatest();
            // A later fact on the same operation is the stronger one.
            if (operations.get(change.operation)) {
                continue;
            }
            if (followsFromBlamed(change)) {
                note(change, change.needed);
            } else {
                operations.set(change.operation);
                facts.add(change);
            }
        }
        age();
        return nogood(facts);
    }

    private Nogood nogood(List<Change> facts) {
        int[] operations = new int[facts.size()];
        long[] limits = new long[facts.size()];
        int levels = 0;
        for (int fact = 0; fact < facts.size(); fact++) {
            operations[fact] = facts.get(fact).operation;
            limits[fact] = facts.get(fact).needed;
            levels += fact == 0 || facts.get(fact).level != facts.get(fact - 1).level ? 1 : 0;
        }
        Nogood nogood = new Nogood(operations, limits, levels);
        nogood.lastUsed = conflicts;
        nogood.entry = logSteps(new Facts(operations, limits));
        return nogood;
    }

    /** A limit that falls before any branch is never blamed, so the proof gets it as a nogood of one fact. */
    private void logRootChanges() {
        for (; log.on() && loggedChanges < deadlines.trail.size(); loggedChanges++) {
            Change change = deadlines.trail.get(loggedChanges);
            if (change.level > 0) {
                return;
            }
            if (!(change.reason instanceof Nogood learnt && learnt.size() == 1)) {
                log.add(
                        new Facts(
                                new int[] {Deadlines.other(change.operation)},
                                new long[] {denied(change, change.limit)}),
                        List.of(step(change, change.limit)));
            }
        }
    }

    private int logSteps(Facts facts) {
        Collections.reverse(steps);
        int entry = log.on() ? log.add(facts, steps) : 0;
        steps.clear();
        return entry;
    }

    private void note(Change change, long needed) {
        if (log.on()) {
            steps.add(step(change, needed));
        }
    }

    /** The step that brings a change's operation down to the needed limit. */
    private Step step(Change change, long needed) {
        int other = Deadlines.other(change.operation);
        if (change.reason instanceof Overload overload) {
            return new Step.Load(other, Math.max(overload.time(), denied(change, needed)));
        } else if (change.reason instanceof Lead lead) {
            return new Step.Lead(lead.operation(), Deadlines.job(change.operation));
        }
        return new Step.Earlier(((Nogood) change.reason).entry);
    }

    /** The limit that the job's other operation must miss, for the changed one to meet the needed limit. */
    private long denied(Change change, long needed) {
        return deadlines.room[Deadlines.job(change.operation)] - needed - 1;
    }

    private Change takeLatest() {
        Change change = deadlines.trail.get(blamed.length() - 1);
        blamed.clear(change.index);
        change.blamed = false;
        return change;
    }

    private void blame(int operation, long atMost) {
        Change change = deadlines.cause(operation, atMost);
        if (change.blamed) {
            change.needed = Math.min(change.needed, atMost);
        } else if (change.level > 0) {
            change.blamed = true;
            change.needed = atMost;
            blamed.set(change.index);
            activity[Deadlines.job(operation)] += bump;
        }
    }

    private void blameReasons(Change change) {
        int denied = Deadlines.other(change.operation);
        if (change.reason instanceof Nogood nogood) {
            blameAllBut(nogood, denied);
        } else if (change.reason instanceof Overload overload) {
            blameOverload(
                    Deadlines.side(denied),
                    Deadlines.job(denied),
                    overload.time(),
                    overfullTime(change, overload),
                    change.index);
        } else if (change.reason instanceof Lead lead) {
            blame(lead.operation(), change.needed - lead.allowance());
            note(change, change.needed);
        } else {
            throw new IllegalStateException("A branch is the first change of its level, and has no reasons.");
        }
    }

    /** A time that, shown to be too short for the job and the others due by then, gives the change its needed limit. */
    private long overfullTime(Change change, Overload overload) {
        return Math.max(overload.time(), denied(change, change.needed));
    }

    private void blameAllBut(Nogood nogood, int spared) {
        nogood.lastUsed = conflicts;
        for (int fact = 0; fact < nogood.size(); fact++) {
            if (nogood.operations[fact] != spared) {
                blame(nogood.operations[fact], nogood.limits[fact]);
            }
        }
        if (log.on()) {
            steps.add(new Step.Earlier(nogood.entry));
        }
    }

    /** Of the jobs that were due by {@code due} before a change, blames enough to overfill the time with the added job. */
    private void blameOverload(int side, int addedJob, long due, long time, int changeIndex) {
        long[] length = problem.length[side];
        long work = addedJob == NO_JOB ? 0 : length[addedJob];
        int count = 0;
        for (int job = 0; job < problem.size; job++) {
            int operation = Deadlines.operation(job, side);
            if (job != addedJob && deadlines.holds(operation, due)) {
                int index = deadlines.cause(operation, due).index;
                if (index < changeIndex) {
                    work += length[job];
                    dueChanges[count++] = index;
                }
            }
        }
        if (work <= time) {
            throw new IllegalStateException("Work of " + work + " does not overfill a time of " + time);
        }
        Arrays.sort(dueChanges, 0, count);
        for (int member = count - 1; member >= 0; member--) {
            Change change = deadlines.trail.get(dueChanges[member]);
            long own = length[Deadlines.job(change.operation)];
            if (change.level > 0 && !change.blamed && work - own > time) {
                work -= own;
                dueChanges[member] = dueChanges[--count];
            }
        }
        for (int member = 0; member < count; member++) {
            blame(deadlines.trail.get(dueChanges[member]).operation, work - 1);
        }
        if (log.on()) {
            int job = addedJob == NO_JOB ? Deadlines.job(deadlines.trail.get(dueChanges[0]).operation) : addedJob;
            steps.add(new Step.Load(Deadlines.operation(job, side), work - 1));
        }
    }

    /** Whether the earlier facts that are still blamed imply this one, so that the nogood can do without it. */
    private boolean followsFromBlamed(Change change) {
        int denied = Deadlines.other(change.operation);
        if (change.reason instanceof Nogood nogood) {
            for (int fact = 0; fact < nogood.size(); fact++) {
                if (nogood.operations[fact] != denied && !isGiven(nogood.operations[fact], nogood.limits[fact])) {
                    return false;
                }
            }
            return true;
        }
        if (change.reason instanceof Overload overload) {
            int side = Deadlines.side(denied);
            long time = overfullTime(change, overload);
            long work = 0;
            for (int job = 0; job < problem.size; job++) {
                int operation = Deadlines.operation(job, side);
                work += operation == denied || isGiven(operation, time) ? problem.length[side][job] : 0;
            }
            return work > time;
        }
        return change.reason instanceof Lead lead && isGiven(lead.operation(), change.needed - lead.allowance());
    }

    private boolean isGiven(int operation, long atMost) {
        for (Change change = deadlines.latest(operation);
                change != null && change.limit <= atMost;
                change = change.previous) {
            if (change.level == 0 || (change.blamed && change.needed <= atMost)) {
                return true;
            }
        }
        return false;
    }

    private void age() {
        conflicts++;
        bump *= ACTIVITY_GROWTH;
        if (bump > 1e50) {
            Arrays.setAll(activity, job -> activity[job] / bump + 1e-100);
            bump = 1;
        }
    }
}
