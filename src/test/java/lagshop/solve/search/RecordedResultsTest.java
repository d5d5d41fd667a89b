package lagshop.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lagshop.model.Instance;
import lagshop.testing.BenchmarkInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Against what OR-Tools CP-SAT found and proved on the benchmark instances. */
class RecordedResultsTest {
    static List<BenchmarkInstances.Recorded> recorded() {
        return BenchmarkInstances.recorded();
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void itIsAtLeastAsGoodAndContradictsNothing(BenchmarkInstances.Recorded cpSat) {
        Instance instance = BenchmarkInstances.read(cpSat.name());
        SearchSettings settings =
                SearchSettings.of(Duration.ofHours(1)).withThreads(1).withIterations(300);
        SearchResult result = new Search(instance, settings).run();
        assertThat(result.makespan()).isBetween(cpSat.bound(), cpSat.makespan());
        assertThat(result.bounds().ticks()).isBetween(cpSat.bound(), cpSat.makespan());
    }
}
