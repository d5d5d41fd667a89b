package lagshop.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lagshop.model.Answer;
import lagshop.model.BadInputException;
import org.junit.jupiter.api.Test;

/** Inputs that the fuzzer found, cut down to what matters. */
class FuzzFindingsTest {
    private static Answer schedule(String text, String choices) {
        return ScheduleReader.read(
                        text.getBytes(UTF_8), Samples.instance("p1,p2\n1,2\n3,4\n"), Samples.options(choices))
                .value();
    }

    @Test
    void aColumnBeyondThePreviewIsNotAskedAboutForEver() {
        assertThatThrownBy(() -> Samples.read("5" + "|".repeat(40) + "6\n", "separator=bar columns=p1"))
                .isNotInstanceOf(UnsureException.class)
                .hasMessageContaining("no p2");
    }

    @Test
    void aSizeOfZeroCountsNoBlock() {
        assertThatThrownBy(() -> Samples.read("0\n2\n", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("1 column of times");
        assertThat(Samples.jobs(Samples.read("0 0\n4 2\n3 6\n", ""))).isEqualTo("1 0 0 0 | 2 4 2 0 | 3 3 6 0");
    }

    @Test
    void listsOfStartsKeepTheirKeysWhateverTheOrientation() {
        assertThat(Samples.spelled(schedule("start1 = [0, 4];\nstart2 = [13, 7];\n", "header=no orientation=columns")))
                .isEqualTo("1@0 2@4 / 1@13 2@7");
    }
}
