package lagshop.format.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TIME    |  1 | p1, P_1, p1j, pj1, a, a_j, M1, Machine 1, machine A, m1Time, time1, Time on machine I, first machine, p1 (min), p1_min, timeA",
                "TIME    |  2 | p2, b, M2, Machine two, Processing time M2, duration_2, Stage 2, second_time, p[2], Machine 2 (painting)",
                "DELAY   | -1 | delay, Delays, lag, Time lag, l, l_j, Transport, transport time, min lag, lag_min, delay (h), Waiting time",
                "MAX_LAG | -1 | max lag, Lmax, maxDelay, lag (max), maximum time lag",
                "JOB     | -1 | job, Job ID, Job #, name, No., #, Task",
                "START   |  2 | Start 2, start_m2, M2 start, s2, Start time on machine 2, startB",
                "END     |  1 | end1, C1, Finish M1, completion_time_1",
                "ORDER   |  1 | order1, Sequence M1, machine 1 order",
                "UNKNOWN | -1 | format, mat, data, date, due, dueTime, weight, setup1, d, c, time, map, tab, J1, 1st, first, second, stageless, Maschine 1, release 1",
            })
    void theUsualNamesAreKnownAndNoOthers(Heading.Kind kind, int machine, String names) {
        assertThat(names.split(", ", -1))
                .allSatisfy(name -> assertThat(Heading.of(name))
                        .as(name)
                        .extracting(Heading::kind, Heading::machine)
                        .containsExactly(kind, machine));
    }
}
