package lagshop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JobNamesTest {
    @Test
    void namesThatOnlyShareAHashCodeAreDistinct() {
        // "Aa" and "BB" both hash to 2112.
        JobNames names = JobNames.of(List.of("Aa", "BB", "aa"));
        assertThat(Stream.of("Aa", "BB", "aa", "AA").map(names::indexOf)).containsExactly(0, 1, 2, -1);
    }

    @Test
    void aRepeatedNameIsFoundBehindOneOfTheSameHashCode() {
        assertThatThrownBy(() -> JobNames.of(List.of("Aa", "BB", "Aa")))
                .hasMessageStartingWith("Two jobs are named Aa.");
    }

    @Test
    void anEmptyNameIsRefused() {
        assertThatThrownBy(() -> JobNames.of(List.of("a", ""))).hasMessage("Job number 2 has an empty name.");
    }

    @Test
    void unnamedJobsCountFromOne() {
        assertThat(JobNames.numbered(2)).isEqualTo(JobNames.of(List.of("1", "2")));
        assertThat(Stream.of("2", "0", "02", "3").map(JobNames.numbered(2)::indexOf))
                .containsExactly(1, -1, -1, -1);
    }
}
