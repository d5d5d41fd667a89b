package lagshop.solve.search.internal.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lagshop.proof.Proof;
import lagshop.proof.internal.Cases;
import lagshop.proof.internal.Limits;
import lagshop.proof.internal.Places;
import lagshop.proof.internal.Settling;
import lagshop.proof.internal.Step;
import lagshop.solve.search.internal.Incumbent;
import lagshop.solve.search.internal.TwoSidedInstance;

/** Tells whether a {@link SplitSearch} will take longer than a {@link PrefixSearch} is likely to. The two are hard on opposite shapes. */
public final class SplitForecast {
    private static final int LONG_SEARCH_SPLITS = 1_500_000;

    /** This leaves the forecast a margin of error below the limit on a proof. */
    private static final int LONG_PROOF_BYTES = Proof.MAX_BYTES * 3 / 4;

    /** A forecast costs about 30 steps, so it waits until the best makespan has stood for so many questions. */
    private static final int FIRST_QUESTIONS = 15;

    /** By this many questions a short search would have ended, whatever the forecast. */
    private static final int LAST_QUESTION = 300;

    private static final int CASES_PER_DEPTH = 200;

    private final TwoSidedInstance problem;
    private final Incumbent best;
    private long target = -1;
    private int questions;
    private int questionsOnTarget;
    private boolean isLong;

    public SplitForecast(TwoSidedInstance problem, Incumbent best) {
        this.problem = problem;
        this.best = best;
    }

    /** To be asked once for each step of the search of prefixes. */
    public synchronized boolean isLong() {
        if (target != best.makespan() - 1) {
            target = best.makespan() - 1;
            questionsOnTarget = 0;
            isLong = false;
        }
        if (++questionsOnTarget == FIRST_QUESTIONS) {
            isLong = exceeds(problem, target, Math.min(LONG_SEARCH_SPLITS, LONG_PROOF_BYTES / bytesPerSplit()));
        }
        questions += isLong ? 0 : 1;
        return isLong || questions > LAST_QUESTION;
    }

    private int bytesPerSplit() {
        return 2 + (Long.SIZE - Long.numberOfLeadingZeros(problem.work[0] / 2)) / 7;
    }

    /** Follows a random sample of each depth's cases, each of which stands for those left out. A count that pays weighs as two splits. */
    static boolean exceeds(TwoSidedInstance problem, long target, int splits) {
        Limits start = new Limits(problem.instance, target);
        Settling settling = Settling.of(start);
        Places places = new Places(start);
        Splitter splitter = new Splitter(problem, settling);
        Random random = new Random(target);
        List<Limits> sample = List.of(start);
        double left = splits;
        for (double weight = 1; !sample.isEmpty() && left > 0; ) {
            List<Limits> deeper = new ArrayList<>();
            for (Limits limits : sample) {
                left -= weight * (places.count(limits, settling) ? 3 : 1);
                Cases cases = new Cases(limits, settling);
                Step.Split split = limits.contradictory() ? null : splitter.next(cases, target);
                if (split != null) {
                    cases.split(split.operation(), split.limit());
                    deeper.addAll(List.of(limits, cases.takeOldest()));
                }
            }
            deeper.removeIf(Limits::contradictory);
            Collections.shuffle(deeper, random);
            sample = deeper.subList(0, Math.min(CASES_PER_DEPTH, deeper.size()));
            weight *= (double) deeper.size() / Math.max(1, sample.size());
        }
        return left <= 0;
    }
}
