package lagshop.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class FractionTest {
    @Test
    void itRoundsInTheDirectionAskedFor() {
        // 23/19 = 1.210526…
        assertThat(Fraction.of(23, 19).roundedUp(4)).hasToString("1.2106");
        assertThat(Fraction.of(23, 19).roundedDown(4)).hasToString("1.2105");
        assertThat(Fraction.of(7, 5).roundedUp(4)).hasToString("1.4");
        assertThat(Fraction.of(100, 1).roundedUp(4)).hasToString("100");
    }

    @Test
    void itTellsApartWhatADoubleCannot() {
        long large = Times.MAX_TOTAL_TICKS;
        assertThat(Fraction.of(large, large - 1)).isLessThan(Fraction.of(large - 1, large - 2));
    }

    @Test
    void aRatioIsInLowestTermsAndOneForAMakespanOfZero() {
        assertThat(Fraction.ratio(new BigDecimal("8.4"), new BigDecimal("6.40")))
                .hasToString("21/16");
        assertThat(Fraction.ratio(BigDecimal.ZERO, BigDecimal.ZERO)).isEqualTo(Fraction.ONE);
    }
}
