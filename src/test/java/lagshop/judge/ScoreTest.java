package lagshop.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTest {
    @ParameterizedTest
    @CsvSource({
        "64, 84, 76.19",
        "2, 3, 66.666",
        "64, 64.0, 100",
        "64, 64.00000000000000000001, 99.999",
        "0, 0, 100",
        "0, 1, 0",
        "64, 60, 100"
    })
    void itIsRoundedDownSoThatOnlyTheRecordShowsAHundred(BigDecimal reference, BigDecimal makespan, String score) {
        assertThat(Score.of(reference, makespan)).hasToString(score);
    }
}
