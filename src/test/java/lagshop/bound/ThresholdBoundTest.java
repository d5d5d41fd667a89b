package lagshop.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThresholdBoundTest {
    @Test
    void itKeepsTheJobsOfLongDelayAndCutsTheirDelays() {
        // θ = 10 keeps J1 and J2, which Johnson's rule does in 2 + 5 + 3 = 10 besides the delay.
        Instance instance = Instances.of("2 5 10", "4 3 12", "1 1 0");
        assertThat(Bound.of(instance, new ThresholdBound(BigDecimal.TEN)).ticks())
                .isEqualTo(20);
    }

    @Property(seed = "15", tries = 500)
    void theSearchFindsTheBestOfAllThresholds(@ForAll(supplier = Drawn.AnyTimes.class) Instance instance) {
        long best = IntStream.range(0, instance.size())
                .mapToLong(job -> bySingleOrder(instance, instance.delay(job)))
                .max()
                .orElseThrow();
        assertThat(Bound.of(instance, ThresholdBound.best(instance)).ticks()).isEqualTo(best);
    }

    private static long bySingleOrder(Instance instance, long theta) {
        int[] kept = IntStream.range(0, instance.size())
                .filter(job -> instance.delay(job) >= theta)
                .toArray();
        Instance cut = Instance.of(
                IntStream.of(kept).mapToLong(instance::p1).toArray(),
                IntStream.of(kept).mapToLong(instance::p2).toArray(),
                IntStream.of(kept).mapToLong(job -> theta).toArray());
        return Algorithm.JOHNSON.solve(cut).makespan(cut);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "21", "0.5", "1e999999999"})
    void aThresholdThatNoDelayCouldBeProvesNothing(BigDecimal theta) {
        assertThatThrownBy(() -> Bound.of(Instances.sixJobs(), new ThresholdBound(theta)))
                .isInstanceOf(BadInputException.class);
    }
}
