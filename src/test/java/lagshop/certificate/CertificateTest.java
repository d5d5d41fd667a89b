package lagshop.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import lagshop.bound.Bounds;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Schedule;
import lagshop.solve.Algorithm;
import lagshop.testing.Instances;
import org.junit.jupiter.api.Test;

class CertificateTest {
    @Test
    void itStatesTheRatioAgainstTheBestBound() {
        // SPECIAL gives 84, the window (6, 6) proves 10·6 + 0 + 4 = 64, and q = (10 − 4)/10.
        Certificate certificate = Certificate.of(Instances.sixJobs(), Algorithm.SPECIAL);
        assertThat(certificate.ratio()).isEqualTo(Fraction.of(84, 64));
        assertThat(certificate.imbalance()).contains(Fraction.of(3, 5));
        assertThat(certificate.quality()).isEqualTo("at most 31.3% above the optimum");
    }

    @Test
    void itIsProvenOptimalOnlyWhereBoundAndMakespanMeet() {
        assertThat(Certificate.of(Instances.of("0 0 0"), Algorithm.SPECIAL).quality())
                .isEqualTo("proven optimal");
        assertThat(Certificate.percentAbove(Fraction.of(1_000_000_001, 1_000_000_000)))
                .isEqualTo("0.01%");
    }

    @Test
    void anInfeasibleScheduleGetsNone() {
        Instance instance = Instances.of("1 1 1");
        Schedule tooEarly = Schedule.of(instance, new BigDecimal[] {BigDecimal.TEN}, new BigDecimal[] {BigDecimal.TEN});
        assertThatThrownBy(() -> Certificate.of(Certificate.BEST_KNOWN, tooEarly, Bounds.of(instance)))
                .hasMessageContaining("infeasible");
    }
}
