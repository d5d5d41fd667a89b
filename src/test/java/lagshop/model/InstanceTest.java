package lagshop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceTest {
    @Test
    void theTickIsTheFinestDecimalPlaceInUseTrailingZerosAside() {
        Instance instance = Instances.of("1.500 2 0.25", "1E+2 0.000 3");
        assertThat(instance.decimals()).isEqualTo(2);
        // A = 150 + 10000 ticks.
        assertThat(instance.total1()).isEqualTo(10_150);
        assertThat(instance.text(instance.p1(1))).isEqualTo("100");
        assertThat(instance.ticks(new BigDecimal("0.25"))).isEqualTo(25);
    }

    @Test
    void ticksFinerThanTheTimesNeedAreCoarsened() {
        JobNames names = JobNames.of(List.of("J1"));
        assertThat(Instance.ofTicks("", names, new long[] {1500}, new long[] {0}, new long[] {20_000}, 3))
                .isEqualTo(Instances.of("1.5 0 20"));
    }

    @Test
    void theTimesMayAddUpToTheLimitExactly() {
        assertThat(Instances.of("999999999999998 1 1").total1()).isEqualTo(Times.MAX_TOTAL_TICKS - 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            999999999999999 1 1        | limit of 10^15 ticks (a tick is 1 here)
            1000000000 0.000001 0      | a tick is 0.000001 here
            99999999999999999999 0 0   | limit of 10^15 ticks
            1e999999999 0 0            | past the limit of 20 digits
            1 1e-999999999 0           | The p2 of job J1 is 1E-999999999, past the limit of 6 decimals
            1 1 -0.5                   | The delay of job J1 is -0.5. Times must be 0 or more.
            -99999999999999999999 0 0  | The p1 of job J1 is -99999999999999999999.
            """)
    void aTimeOutOfRangeIsRefusedWithItsCause(String job, String cause) {
        assertThatThrownBy(() -> Instances.of(job))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anInstanceNeedsAJob() {
        assertThatThrownBy(Instances::of).isInstanceOf(BadInputException.class).hasMessageContaining("no jobs");
    }

    @Test
    void itKeepsItsOwnCopyOfTheTimes() {
        long[] times = {1, 2};
        Instance instance = Instance.of(times, times, times);
        times[0] = 9;
        assertThat(instance.p1(0)).isEqualTo(1);
    }

    @Property(seed = "1", tries = 200)
    void itsJobsMakeTheSameInstanceAgain(@ForAll(supplier = Drawn.AnyTimes.class) Instance instance) {
        assertThat(Instance.of(instance.name(), instance.jobs()))
                .isEqualTo(instance)
                .hasSameHashCodeAs(instance);
    }
}
