package lagshop.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lagshop.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkFilesTest {
    private static final String TAILLARD_HEAD =
            "number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n";
    private static final String PAIRS = "0 5 1 1 2 8\n0 6 1 2 2 9\n0 7 1 3 2 4\n0 2 1 0 2 3\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                TAILLARD_HEAD
                        + "   4   3   12345   30   28\r\nprocessing times :\r\n 5 6 7 2\r\n 1 2 3 0\r\n 8 9 4 3\r\n",
                "4 3 12345 30 28 \n5 6 7 2\n1 2 3 0\n8 9 4 3\n",
                "4 3\n" + PAIRS,
                PAIRS,
                "4 3\n1\t5\t2\t1\t3\t8\n1\t6\t2\t2\t3\t9\n1\t7\t2\t3\t3\t4\n1\t2\t2\t0\t3\t3\n",
                "4 3\n5 1 8\n6 2 9\n7 3 4\n2 0 3\n",
                "4\n3\n5 6 7 2\n1 2 3 0\n8 9 4 3\n\n31\n",
                "job,M1,M2,M3\n1,5,1,8\n2,6,2,9\n3,7,3,4\n4,2,0,3\n",
            })
    void theMiddleMachineBecomesTheDelay(String text) {
        Reading<List<Instance>> reading = Samples.read(text, "");
        assertThat(Samples.jobs(reading)).isEqualTo("1 5 8 1 | 2 6 9 2 | 3 7 4 3 | 4 2 3 0");
        assertThat(Samples.notes(reading)).contains("add up to the delay", "published for the full shop do not apply");
    }

    @Test
    void thePairOfMachinesCanBeChosen() {
        String shop = "1 5\n0 1 1 2 2 4 3 8 4 16\n";
        assertThat(Samples.jobs(Samples.read(shop, ""))).isEqualTo("1 1 16 14");
        assertThat(Samples.jobs(Samples.read(shop, "machines=2,4"))).isEqualTo("1 2 8 4");
        assertThatThrownBy(() -> Samples.read(shop, "machines=2,6")).hasMessageContaining("from 1 to 5");
    }

    @Test
    void taillardsSquareMatricesHaveARowForEachMachine() {
        String block = TAILLARD_HEAD + "2 2 99 9 9\nprocessing times :\n1 2\n3 4\n";
        assertThat(Samples.jobs(Samples.read(block + block, ""))).isEqualTo("1 1 3 0 | 2 2 4 0 || 1 1 3 0 | 2 2 4 0");
    }

    @Test
    void aCollectionWithProseGivesEveryInstanceUnderItsName() {
        String collection = """
                This file has 2 test problems, each a job on every line
                with a machine and a time, 0 to 2.
                 +++++++++
                 instance tiny1
                 +++++++++
                 Made-up 4x3 instance (number 1)
                 4 3
                """ + PAIRS
                + " +++++++++\n instance tiny2\n +++++++++\n Another\n 1 2\n 0 4 1 7\n +++ END OF DATA +++\n";
        Reading<List<Instance>> reading = Samples.read(collection, "");
        assertThat(reading.value()).extracting(Instance::name).containsExactly("tiny1", "tiny2");
        assertThat(Samples.jobs(reading)).endsWith("4 2 3 0 || 1 4 7 0");
    }

    @Test
    void aSizeLineOverTwoMachinesIsNoJobUnlessTheUserSaysSo() {
        String text = "3 2\n5 1\n6 2\n7 3\n";
        assertThat(Samples.jobs(Samples.read(text, ""))).isEqualTo("1 5 1 0 | 2 6 2 0 | 3 7 3 0");
        assertThat(Samples.notes(Samples.read(text, ""))).contains("header=no");
        assertThat(Samples.jobs(Samples.read(text, "header=no"))).startsWith("1 3 2 0 | 2 5 1 0");
        assertThat(Samples.jobs(Samples.read(text + "8 4\n", "")))
                .startsWith("1 3 2 0 | 2 5 1 0")
                .endsWith("5 8 4 0");
    }

    @Test
    void aThirdNumberUnderTwoMachinesIsTheDelay() {
        assertThat(Samples.jobs(Samples.read("4 2\n5 1 8\n6 2 9\n7 3 4\n2 0 3\n", "")))
                .startsWith("1 5 1 8 | 2 6 2 9");
    }
}
