package lagshop.site.contest.scale;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.site.play.Builder;
import lagshop.solve.Algorithm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleTest {
    private static BigDecimal score(String pass, String baseline, String bound, String reference, String makespan) {
        BigDecimal start = new BigDecimal(baseline);
        return new Scale.Progress(new BigDecimal(pass), Baseline.RESORTED)
                .score(
                        new BigDecimal(makespan),
                        new BigDecimal(reference),
                        () -> new Baselines(start, start, start, start, new BigDecimal(bound)));
    }

    @ParameterizedTest(name = "{5}")
    @CsvSource(delimiter = '|', textBlock = """
            40   | 1500 | 1400 | 1450      | 70     | half way
            40   | 1500 | 1400 | 1500      | 40     | at the baseline
            40   | 1500 | 1400 | 9000      | 40     | far behind it
            40   | 1500 | 1400 | 1499.99   | 40.006 | just past it
            40   | 1500 | 1400 | 1400      | 100    | at the reference
            40   | 1500 | 1400 | 1400.0001 | 99.999 | a hair behind it
            40   | 1500 | 1400 | 1390      | 100    | past a reference that no longer moves
            0    | 1403 | 1400 | 1401      | 66.666 | rounded down
            62.5 | 1404 | 1400 | 1403      | 71.875 | a pass mark with decimals
            40   | 1500 | 1500 | 1500      | 40     | nobody has beaten the baseline yet
            40   | 1500 | 1600 | 1550      | 40     | the search has not even reached it
            40   | 1500 | 1600 | 1499      | 100    | the first to beat it
            40   | 1300 | 1300 | 1300      | 40     | nobody can beat it
            40   | 1300 | 1300 | 1300.5    | 40     | behind an optimal baseline
            """)
    void progress(String pass, String baseline, String reference, String makespan, String score, String unusedTitle) {
        assertThat(score(pass, baseline, "1300", reference, makespan)).isEqualTo(score);
    }

    @ParameterizedTest
    @CsvSource({"PT14M59.999S, 0", "PT15M, 10", "PT23H59M59.999S, 10", "PT24H, 20", "PT49H, 30"})
    void aPenaltyBeginsAfterTheGraceAndCountsFromTheDeadline(Duration late, String points) {
        Instant deadline = Instant.parse("2031-03-01T12:00:00Z");
        LatePolicy policy = new LatePolicy(
                Duration.ofMinutes(15),
                new LatePolicy.Penalty(BigDecimal.TEN, LatePolicy.Period.DAY, deadline.plus(Duration.ofDays(5))));

        assertThat(policy.pointsOff(deadline, deadline.plus(late))).isEqualTo(points);
    }

    /** Tries every sequence of the two buttons from every start, with plain stable sorts as the page's script has them. */
    @ParameterizedTest
    @EnumSource(Family.class)
    void theResortedBaselineIsTheBestThatAnyPressesReach(Family family) {
        for (int seed = 1; seed <= 30; seed++) {
            Instance instance = Recipe.of(family, 2 + seed * seed / 5, seed).generate();
            List<Algorithm> rules = Algorithm.applicable(instance);
            Set<Orders> reached = new HashSet<>();
            Deque<Orders> open = new ArrayDeque<>(Builder.starts(instance, rules).stream()
                    .map(Builder.Start::orders)
                    .toList());
            while (!open.isEmpty()) {
                Orders orders = open.pop();
                if (reached.add(orders)) {
                    long[] heads = orders.heads(instance);
                    long[] tails = orders.tails(instance);
                    open.add(Orders.of(
                            sorted(orders.first(), job -> -instance.delay(job) - tails[job]), orders.second()));
                    open.add(Orders.of(
                            orders.first(), sorted(orders.second(), job -> heads[job] + instance.delay(job))));
                }
            }

            assertThat(Baselines.measure(instance, rules, BigDecimal.ZERO).resorted())
                    .as("seed %d", seed)
                    .isEqualTo(instance.time(reached.stream()
                            .mapToLong(orders -> orders.makespan(instance))
                            .min()
                            .orElseThrow()));
        }
    }

    private static int[] sorted(int[] jobs, ToLongFunction<Integer> key) {
        return Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingLong(key))
                .mapToInt(job -> job)
                .toArray();
    }
}
