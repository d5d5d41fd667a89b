package lagshop.solve.search.internal.exact;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import lagshop.model.Ordering;
import lagshop.proof.internal.Facts;
import lagshop.proof.internal.Layer;
import lagshop.proof.internal.Prefixes;
import lagshop.proof.internal.Profile;
import lagshop.proof.internal.ProofOutline;
import lagshop.proof.internal.Rest;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.TwoSidedInstance;
import lagshop.solve.search.internal.Worker;

/**
 * Exhaustive search for few jobs, by dynamic programming over the sets of jobs with which machine 1 begins. Its work
 * depends far less on the shape than that of the other searches. Partners share each layer's sets.
 */
public final class PrefixSearch implements TargetSearch {
    public static final int MAX_JOBS = ProofOutline.MAX_JOBS_FOR_PREFIXES;

    /** Up to here it has ended within the limit on prefixes on every shape tried. */
    public static final int JOBS_IN_REACH = 16;

    /** Each takes about 400 bytes while its set is searched. */
    private static final int MAX_PREFIXES_OF_A_SET = 100_000;

    /** A first, narrow pass takes of each set only so many prefixes and this part of them all. It mostly finds a schedule if there is one. */
    private static final int NARROW_BASE = 5;

    private static final int NARROW_PART = 32;

    /** A layer while its sets are searched. */
    private static final class Round {
        final Layer layer;
        final boolean narrow;
        final int[][] marks;
        final AtomicInteger unclaimed = new AtomicInteger();
        final AtomicInteger unfinished;

        Round(Layer layer, boolean narrow) {
            this.narrow = narrow;
            this.layer = layer;
            marks = new int[layer.sets()][];
            unfinished = new AtomicInteger(layer.sets());
        }
    }

    private static final class Shared {
        final List<int[][]> marks = new ArrayList<>();
        final AtomicInteger prefixes = new AtomicInteger();
        final AtomicLong tries = new AtomicLong();
        volatile Round round = new Round(new Layer(), true);
        volatile boolean abandoned;
    }

    private final TwoSidedInstance problem;
    private final long target;
    private final ProofLog log;
    private final Shared shared;

    private int[][] orders = new int[0][];

    public PrefixSearch(TwoSidedInstance problem, long target, ProofLog log) {
        this(problem, target, log, new Shared());
    }

    private PrefixSearch(TwoSidedInstance problem, long target, ProofLog log, Shared shared) {
        this.problem = problem;
        this.target = target;
        this.log = log;
        this.shared = shared;
    }

    @Override
    public Optional<TargetSearch> partner() {
        return Optional.of(new PrefixSearch(problem, target, log, shared));
    }

    @Override
    public Outcome advance() {
        for (long effort = 0; effort < Worker.STEP_EFFORT; ) {
            Round round = shared.round;
            if (shared.abandoned) {
                return Outcome.ABANDONED;
            }
            int index = round.unclaimed.getAndUpdate(claimed -> Math.min(claimed + 1, round.layer.sets()));
            if (index == round.layer.sets()) {
                break;
            }
            Prefixes prefixes = round.layer.prefixes(index);
            int marks = shared.prefixes.addAndGet(round.narrow ? 0 : prefixes.size());
            if (marks > ProofOutline.MAX_MARKS || prefixes.size() > MAX_PREFIXES_OF_A_SET) {
                return abandon();
            }
            log.needsAtLeast(marks);
            effort += (prefixes.size() + 10L) * Splitter.effort(problem);
            Outcome outcome = search(round, index, prefixes);
            if (outcome != Outcome.UNDECIDED) {
                return outcome;
            }
            if (round.unfinished.decrementAndGet() == 0 && !startNextRound(round)) {
                return Outcome.IMPOSSIBLE;
            }
        }
        return Outcome.UNDECIDED;
    }

    private Outcome abandon() {
        shared.abandoned = true;
        return Outcome.ABANDONED;
    }

    /** Opens each prefix of the set that no other covers. */
    private Outcome search(Round round, int index, Prefixes prefixes) {
        Rest rest = new Rest(problem.instance, target, prefixes);
        Profile[] profiles = new Profile[prefixes.size()];
        Arrays.setAll(profiles, rest::profile);
        int[] covers = new ProfileIndex(
                        profiles,
                        rest.largestLoad(),
                        round.narrow ? NARROW_BASE + profiles.length / NARROW_PART : profiles.length)
                .covers();
        Prefixes goingOn = new Prefixes(prefixes.set(), 0);
        int[] numbers = new int[covers.length];
        for (int prefix = 0, opened = 0; prefix < covers.length; prefix++) {
            if (covers[prefix] == prefix) {
                numbers[prefix] = ++opened;
                if (!rest.open(prefix, profiles[prefix], goingOn)) {
                    orders = IntStream.range(0, covers.length)
                            .mapToObj(any -> completed(prefixes, any))
                            .min(Comparator.comparingLong(problem::makespan))
                            .orElseThrow();
                    return Outcome.FOUND;
                }
                // Half the limit leaves room for the sets that partners have under way.
                if (shared.tries.get() + rest.tries() > ProofOutline.MAX_TRIES / 2) {
                    return abandon();
                }
            }
        }
        shared.tries.addAndGet(rest.tries());
        round.layer.keep(index, goingOn);
        int[] marks = new int[log.on() && !round.narrow ? covers.length : 0];
        Arrays.setAll(marks, prefix -> covers[prefix] == prefix ? 0 : numbers[covers[prefix]]);
        round.marks[index] = marks;
        return Outcome.UNDECIDED;
    }

    private int[][] completed(Prefixes prefixes, int prefix) {
        int[] first = new int[problem.size];
        Arrays.setAll(first, place -> prefixes.job(prefix, place));
        long[] heads = problem.ends(0, first);
        return new int[][] {first, Ordering.falling(problem.size, job -> problem.delay[job] + heads[job])};
    }

    /** If no prefix goes on, logs the proof instead. */
    private boolean startNextRound(Round done) {
        if (!done.narrow) {
            shared.marks.add(done.marks);
        }
        Layer next = done.layer.next();
        if (next.sets() > 0 || done.narrow) {
            shared.round = next.sets() > 0 ? new Round(next, done.narrow) : new Round(new Layer(), false);
            return true;
        }
        if (log.on()) {
            IntBuffer marks = IntBuffer.allocate(shared.prefixes.get());
            shared.marks.stream().flatMap(Arrays::stream).forEach(marks::put);
            shared.marks.clear();
            log.add(Facts.NONE, List.of(new Step.Prefixes(marks.array())));
        }
        return false;
    }

    @Override
    public int[][] orders() {
        return orders;
    }
}
