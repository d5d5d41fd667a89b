package lagshop.proof.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import lagshop.bound.Bounds;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;

class SettlingTest {
    /** A proof lists no load and no lead after a split, so a checker that settled less, or more, would lose its place. */
    @Test
    void settlingIsEveryLoadAndLeadUntilNoLimitFalls() {
        Random random = new Random(71);
        int open = 0;
        for (int trial = 0; trial < 3000; trial++) {
            int jobs = 2 + random.nextInt(6);
            Instance instance = Instance.of(
                    random.longs(jobs, 0, 6).toArray(),
                    random.longs(jobs, 0, 6).toArray(),
                    random.longs(jobs, 0, 3L * jobs).toArray());
            Limits quick = new Limits(instance, Bounds.of(instance).ticks() + random.nextInt(4));
            Settling settling = Settling.of(quick);
            for (int split = 0; split < 4 && !quick.contradictory(); split++) {
                quick.lower(random.nextInt(2 * jobs), random.nextInt(4 * jobs));
                Limits literal = literallySettled(new Limits(quick), instance);
                settling.settle(quick);
                assertThat(quick.contradictory()).isEqualTo(literal.contradictory());
                if (!quick.contradictory()) {
                    assertThat(quick.limit).isEqualTo(literal.limit);
                    open++;
                }
            }
        }
        assertThat(open).isGreaterThan(2000);
    }

    private static Limits literallySettled(Limits limits, Instance instance) {
        for (long[] before = {}; !Arrays.equals(before, limits.limit) && !limits.contradictory(); ) {
            before = limits.limit.clone();
            for (int operation = 0; operation < before.length; operation++) {
                for (long time = 0; time <= instance.total1() + instance.total2(); time++) {
                    limits.useLoad(operation, time);
                }
                for (int job = 0; job < instance.size(); job++) {
                    limits.useLead(operation, job);
                }
            }
        }
        return limits;
    }
}
