package lagshop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobNamesTest {
    @Test
    void aNameIsFoundOnlyAsAWhole() {
        JobNames names = JobNames.of(List.of("ab", "c", "a", "задача"));
        assertThat(Stream.of("ab", "a", "задача", "abc", "b", "A", "").map(names::indexOf))
                .containsExactly(0, 2, 3, -1, -1, -1, -1);
        assertThat(JobNames.of(List.of("ab", "c"))).isNotEqualTo(JobNames.of(List.of("a", "bc")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 15, 16, 17, 5000})
    void eachNameLeadsBackToItsJob(int size) {
        JobNames names = JobNames.numbered("J", size);
        assertThat(IntStream.range(0, size)).allMatch(job -> names.indexOf("J" + (job + 1)) == job);
        assertThat(names.indexOf("J0")).isEqualTo(-1);
    }

    @Test
    void aRepeatedNameIsRefused() {
        assertThatThrownBy(() -> JobNames.of(List.of("a", "b", "a"))).hasMessageStartingWith("Two jobs are named a.");
    }

    @Test
    void aNameMayHaveAThousandCharacters() {
        assertThatThrownBy(() -> JobNames.of(List.of("😀".repeat(1000), "x".repeat(1001))))
                .hasMessage("The name of job number 2 is past the limit of 1000 characters.");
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
