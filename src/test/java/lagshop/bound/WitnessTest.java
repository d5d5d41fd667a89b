package lagshop.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WitnessTest {
    @Test
    void theOneMachineBoundIsTheWorkBeforeAJobAndWhatRemainsOfIt() {
        // By falling delay + p2, machine 1 does J2 (4, then 15 to go) and J1 (4 + 2, then 14 to go).
        Instance instance = Instances.of("2 4 10", "4 3 12", "1 1 0");
        assertThat(OneMachineBound.best(instance)).isEqualTo(new OneMachineBound(1, "J1"));
        assertThat(Bound.of(instance, new OneMachineBound(1, "J1")).ticks()).isEqualTo(20);
    }

    @Test
    void theWeightedBoundIsAMeanOfPaths() {
        // Σ w·head is least with J2 first: 3·2 + 1·3 = 9. Σ w·tail with J2 last: 3·1 + 1·5 = 8. Σ w·delay = 5 + 18.
        Instance instance = Instances.of("1 4 5", "2 1 6");
        assertThat(new WeightedBound(List.of(1L, 3L)).evaluate(instance)).isEqualTo(Fraction.of(9 + 8 + 23, 4));
    }

    @Property(seed = "16", tries = 500)
    void theBestOneMachineBoundIsTheBestOfAllAndNeverBelowLambda(
            @ForAll(supplier = Drawn.Tiny.class) Instance instance) {
        long best = Bound.of(instance, OneMachineBound.best(instance)).ticks();
        assertThat(best).isGreaterThanOrEqualTo(Math.max(instance.total1(), instance.total2()));
        for (int job = 0; job < instance.size(); job++) {
            assertThat(best).isGreaterThanOrEqualTo(instance.p1(job) + instance.delay(job) + instance.p2(job));
        }
        assertThat(oneMachineWitnesses(instance))
                .allMatch(witness -> Bound.of(instance, witness).ticks() <= best);
    }

    /** The verifier takes witnesses from anyone, so the poor ones must be sound too. */
    @Property(seed = "17", tries = 1500)
    void noWitnessProvesMoreThanTheOptimum(
            @ForAll(supplier = Drawn.Tiny.class) Instance instance, @ForAll Random random) {
        List<Witness> witnesses = new ArrayList<>(oneMachineWitnesses(instance));
        witnesses.add(new ThresholdBound(instance.time(random.nextLong(instance.longestDelay() + 1))));
        witnesses.add(new WeightedBound(
                random.longs(instance.size(), 1, Long.MAX_VALUE).boxed().toList()));
        witnesses.add(new WeightedBound(IntStream.range(0, instance.size())
                .mapToObj(job -> job == 0 ? 1 : random.nextLong(3))
                .toList()));
        if (instance.hasFixedTimes()) {
            int end = 1 + random.nextInt(instance.size());
            witnesses.addAll(List.of(new PaperBound(), new WindowBound(1 + random.nextInt(end), end)));
        }
        long optimum = BruteForce.optimum(instance);
        assertThat(witnesses).allMatch(witness -> Bound.of(instance, witness).ticks() <= optimum);
    }

    private static List<Witness> oneMachineWitnesses(Instance instance) {
        return instance.jobs().stream()
                .<Witness>flatMap(
                        job -> Stream.of(new OneMachineBound(1, job.job()), new OneMachineBound(2, job.job())))
                .toList();
    }

    @Test
    void mergedBoundsKeepTheStrongerOfEachKindAndASearchOnlyWhileItIsAhead() {
        Instance instance = Instances.sixJobs();
        // The window (1, 1) is 10 + 20 + 4 = 34, and the best is 10·6 + 0 + 4 = 64.
        Bounds weak = new Bounds(List.of(Bound.of(instance, new WindowBound(1, 1))), 50);
        assertThat(weak.ticks()).isEqualTo(50);
        Bounds merged = weak.merge(Bounds.of(instance));
        assertThat(merged.restsOnSearch()).isFalse();
        assertThat(merged.best()).hasToString("window 64");
    }
}
