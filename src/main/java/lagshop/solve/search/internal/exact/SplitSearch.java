package lagshop.solve.search.internal.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import lagshop.proof.Proof;
import lagshop.proof.internal.Cases;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.Limits;
import lagshop.proof.internal.Places;
import lagshop.proof.internal.ProofOutline;
import lagshop.proof.internal.Settling;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Exhaustive search for any times, by splits and counts alone. Where all jobs bear on each other, nogoods seldom apply twice, and this
 * is several times as fast as a {@link DeadlineSearch}. After each step it gives away its oldest waiting case as a part,
 * which any partner may take. Each part becomes one nogood of the proof.
 */
public final class SplitSearch implements TargetSearch {
    public static final int MAX_JOBS = ProofOutline.MAX_JOBS_FOR_SPLITS;

    private static final Step COUNT = new Step.Count();

    // With these, counting stops once fewer than about one count in four pays.
    private static final double PAUSE_AFTER_GAIN = 0.95;
    private static final double PAUSE_AFTER_FAILURE = 1.02;
    private static final int LONGEST_PAUSE = 200;

    private static final class Part {
        final @Nullable Part parent;
        final Limits limits;
        final Facts facts;
        final List<Step> steps = new ArrayList<>();

        /** Newest first, which is how the checker meets them once the part's own splits are done. */
        final Deque<Part> given = new ArrayDeque<>();

        /** Its own search, and the parts that it gave away. */
        final AtomicInteger unfinished = new AtomicInteger(1);

        int entry;

        Part(@Nullable Part parent, Limits limits) {
            this.parent = parent;
            this.limits = limits;
            facts = parent == null ? Facts.NONE : limits.facts();
        }
    }

    private final TwoSidedInstance problem;
    private final long target;
    private final ProofLog log;
    private final Deque<Part> untaken;
    private final Settling settling;
    private final Splitter splitter;
    private final Places places;
    private @Nullable Part part;
    private Cases cases;

    /** The cases to pass over before the places are counted again, and how many that will be after a count in vain. */
    private int untilCount;

    private double pause;

    public SplitSearch(TwoSidedInstance problem, long target, ProofLog log) {
        this(problem, target, log, new ConcurrentLinkedDeque<>());
        part = new Part(null, cases.current());
        settling.settle(cases.current());
        if (cases.current().contradictory()) {
            // A checker settles only at a step.
            part.steps.add(COUNT);
        }
    }

    private SplitSearch(TwoSidedInstance problem, long target, ProofLog log, Deque<Part> untaken) {
        this.problem = problem;
        this.target = target;
        this.log = log;
        this.untaken = untaken;
        Limits start = new Limits(problem.instance, target);
        settling = Settling.of(start);
        splitter = new Splitter(problem, settling);
        places = new Places(start);
        cases = new Cases(start, settling);
    }

    @Override
    public Optional<TargetSearch> partner() {
        return Optional.of(new SplitSearch(problem, target, log, untaken));
    }

    /** Only the partner that finishes the last part learns that the target is ruled out. */
    @Override
    public Outcome advance() {
        Part taken = part;
        for (long effort = 0; effort < Worker.STEP_EFFORT; effort += Splitter.effort(problem)) {
            if (taken == null) {
                taken = untaken.poll();
                if (taken == null) {
                    break;
                }
                cases = new Cases(taken.limits, settling);
            }
            if (cases.anyOpen()) {
                effort += untilCount == 0 ? 2L * Splitter.effort(problem) : 0;
                Step step = countPays() ? COUNT : split();
                if (step == null) {
                    return Outcome.FOUND;
                }
                if (log.on()) {
                    taken.steps.add(step);
                }
            } else if (finish(taken)) {
                return leavesItToPrefixes() ? Outcome.ABANDONED : Outcome.IMPOSSIBLE;
            } else {
                taken = null;
            }
        }
        part = taken;
        if (taken != null) {
            giveAway(taken);
        }
        return leavesItToPrefixes() ? Outcome.ABANDONED : Outcome.UNDECIDED;
    }

    /** Whether this proof is too long for any certificate, where that of a {@link PrefixSearch} would not be. */
    private boolean leavesItToPrefixes() {
        return problem.size <= PrefixSearch.JOBS_IN_REACH && log.size() > Proof.MAX_BYTES;
    }

    /** Counts the places of the current case, unless that has lately been in vain. */
    private boolean countPays() {
        if (untilCount-- > 0) {
            return false;
        }
        boolean paid = places.count(cases.current(), settling);
        pause = paid ? pause * PAUSE_AFTER_GAIN : Math.min(LONGEST_PAUSE, pause * PAUSE_AFTER_FAILURE + 0.01);
        // A second count of the same case seldom pays.
        untilCount = Math.max((int) pause, paid && !cases.current().contradictory() ? 1 : 0);
        return paid;
    }

    private @Nullable Step split() {
        Step.Split split = splitter.next(cases, target);
        if (split != null) {
            cases.split(split.operation(), split.limit());
        }
        return split;
    }

    private void giveAway(Part giver) {
        while (cases.waiting() > 0) {
            Limits oldest = cases.takeOldest();
            if (!oldest.contradictory()) {
                Part given = new Part(giver, oldest);
                giver.given.push(given);
                giver.unfinished.incrementAndGet();
                untaken.push(given);
                return;
            }
        }
    }

    /** Logs each part that waited only for this one, and tells whether the first part was among them. */
    private boolean finish(Part searched) {
        for (Part done = searched; done != null; done = done.parent) {
            if (done.unfinished.decrementAndGet() > 0) {
                return false;
            }
            for (Part given : done.given) {
                done.steps.add(new Step.Earlier(given.entry));
            }
            done.entry = log.add(done.facts, done.steps);
            done.steps.clear();
            done.given.clear();
        }
        return true;
    }

    @Override
    public int[][] orders() {
        return splitter.orders();
    }
}
