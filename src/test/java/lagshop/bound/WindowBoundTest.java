package lagshop.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowBoundTest {
    @Test
    void itCertifiesWhatThePapersBoundCannot() {
        // (7) is max(1 + 9 + 4, 2·9, 10·3/2 + 4) = 19. The window (2, 2) is 9·2 + 4 + 1 = 23, SPECIAL's makespan.
        Instance instance = Instances.of("1 9 4", "1 9 4");
        assertThat(Bound.of(instance, new PaperBound()).ticks()).isEqualTo(19);
        assertThat(WindowBound.best(instance)).isEqualTo(new WindowBound(2, 2));
        assertThat(new WindowBound(2, 2).explain(instance).sums())
                .singleElement()
                .hasToString("9 × (2 + 2) / 2 + 4 / 1 + 1 × 2 / 2 = 23");
    }

    @Property(seed = "14", tries = 3000)
    void theSearchFindsTheBestOfAllWindows(@ForAll(supplier = Drawn.FixedTimes.class) Instance instance) {
        long a = Math.max(instance.p1(0), instance.p2(0));
        long b = Math.min(instance.p1(0), instance.p2(0));
        long[] rising = IntStream.range(0, instance.size())
                .mapToLong(instance::delay)
                .sorted()
                .toArray();
        long best = 0;
        for (int s = 1; s <= rising.length; s++) {
            long sum = 0;
            for (int e = s; e <= rising.length; e++) {
                long t = e + 1L - s;
                sum += a * e + rising[rising.length - e] + b * t;
                best = Math.max(best, (sum + t - 1) / t);
            }
        }
        assertThat(Bound.of(instance, WindowBound.best(instance)).ticks()).isEqualTo(best);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, 1", "1, 7"})
    void aWindowOutsideTheJobsProvesNothing(int s, int e) {
        assertThatThrownBy(() -> Bound.of(Instances.sixJobs(), new WindowBound(s, e)))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void itNeedsFixedTimes() {
        assertThatThrownBy(() -> Bound.of(Instances.of("1 1 0", "2 1 0"), new WindowBound(1, 2)))
                .hasMessageContaining("needs fixed times");
    }
}
