package lagshop.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import lagshop.bound.ArrivalBound;
import lagshop.bound.Bound;
import lagshop.bound.Bounds;
import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.solve.internal.WorstCases;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LongestDelayTest {
    @Test
    void itSolvesTheSixJobsOnWhichSpecialTakes84() {
        // The delays 20 19 19 8 4 0 arrive at 30 39 49 48 54 60, and machine 2 ends at 60 + 4.
        Instance instance = Instances.sixJobs();
        Certificate certificate = Certificate.of(instance, Algorithm.LONGEST_DELAY);
        assertThat(certificate.schedule().orders()).hasToString("[3, 1, 5, 2, 0, 4] [3, 1, 2, 5, 0, 4]");
        assertThat(certificate.makespan()).isEqualByComparingTo("64");
        assertThat(certificate.guarantee()).isEqualTo(Fraction.of(6, 5));
        // (60 + 54 + 49)/3 + 4 × 4/2
        assertThat(new ArrivalBound(3).evaluate(instance)).isEqualTo(Fraction.of(187, 3));
        assertThatThrownBy(() -> new ArrivalBound(7).evaluate(instance)).hasMessageContaining("expected 1 to 6");
        assertThatThrownBy(() -> new ArrivalBound(0).evaluate(instance)).hasMessageContaining("expected 1 to 6");
    }

    @Test
    void itsGuaranteeStopsRisingAtTheRootOfThreeLessOne() {
        // √3 − 1 = 0.73205…
        assertThat(Algorithm.LONGEST_DELAY.guarantee(Instances.of("1000 732 0")))
                .isEqualTo(Fraction.of(1366, 1000));
        assertThat(Algorithm.LONGEST_DELAY.guarantee(Instances.of("733 1000 0")))
                .isEqualTo(Fraction.of(13661, 10000));
    }

    @Property(seed = "33", tries = 2000)
    void theBestArrivalBoundBeatsEveryWindowAndCertifiesTheExactGuarantee(
            @ForAll(supplier = Drawn.FixedTimes.class) Instance instance) {
        long best = Bound.of(instance, ArrivalBound.best(instance)).ticks();
        assertThat(best)
                .isEqualTo(IntStream.rangeClosed(1, instance.size())
                        .mapToLong(s -> Bound.of(instance, new ArrivalBound(s)).ticks())
                        .max()
                        .orElseThrow())
                .isGreaterThanOrEqualTo(Bounds.of(instance).ticks());
        Fraction ratio = Fraction.ratio(
                Algorithm.LONGEST_DELAY.solve(instance).schedule(instance).makespan(), instance.time(best));
        assertThat(WorstCases.ofLongestDelay(WorstCases.beta(instance)).compareTo(ratio))
                .isNotNegative();
    }
}
