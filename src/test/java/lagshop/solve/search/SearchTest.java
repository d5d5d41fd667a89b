package lagshop.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import lagshop.bound.Bounds;
import lagshop.certificate.Certificate;
import lagshop.certificate.CertificateFile;
import lagshop.certificate.Verifier;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.solve.Algorithm;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.OddShape;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
    private static final SearchSettings UNHURRIED =
            SearchSettings.of(Duration.ofHours(1)).withThreads(1);

    /** No search here closes this one. */
    private static final Instance OPEN = Recipe.of(Family.GENERAL_LONG, 100, 1).generate();

    @Property(seed = "35", tries = 3000)
    void itProvesTheOptimumOfAnySmallInstance(
            @ForAll(supplier = Drawn.Tiny.class) Instance instance, @ForAll boolean wide) {
        SearchResult result =
                new Search(instance, UNHURRIED.withThreads(wide ? 3 : 1).withIterations(100_000)).run();
        assertThat(result.makespan()).isEqualTo(BruteForce.optimum(instance));
        assertThat(result.orders().makespan(instance)).isEqualTo(result.makespan());
        assertThat(result.optimal()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void itProvesTenJobsOfEveryFamilyOptimalInAFewSteps(Family family) {
        for (int seed = 1; seed <= 10; seed++) {
            Instance instance = Recipe.of(family, 10, seed).generate();
            assertThat(new Search(instance, UNHURRIED.withIterations(1000))
                            .run()
                            .optimal())
                    .as(instance.name())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FIXED_CLUSTERED", "GENERAL_LONG", "GENERAL_NARROW", "TWO_DELAYS", "DRYING", "FIVE_PRODUCTS"})
    void itComesWithinHalfAPercentOnManyJobsWithACertificateThatHolds(Family family) {
        assertWithinHalfAPercent(Recipe.of(family, 5000, 1).generate());
    }

    @ParameterizedTest
    @EnumSource(OddShape.class)
    void soItDoesOnShapesThatTheGeneratorLacks(OddShape shape) {
        assertWithinHalfAPercent(shape.generate(3000, 2));
    }

    /** Either side of the sizes at which a worker or an algorithm is left out. */
    @ParameterizedTest
    @CsvSource({"FIXED_CLUSTERED, 300", "TWO_DELAYS, 1000", "TWO_DELAYS, 100000"})
    void oneJobMoreMakesNoCliff(Family family, int jobs) {
        assertWithinHalfAPercent(Recipe.of(family, jobs, 1).generate());
        assertWithinHalfAPercent(Recipe.of(family, jobs + 1, 1).generate());
    }

    private static void assertWithinHalfAPercent(Instance instance) {
        Search search = new Search(instance, UNHURRIED.withIterations(3000));
        SearchResult result = search.reportingTo((makespan, bound) -> {
                    if (200 * makespan < 201 * bound) {
                        search.cancel();
                    }
                })
                .run();
        assertThat(200 * result.makespan())
                .isLessThan(201 * result.bounds().best().ticks());
        Certificate certificate =
                Certificate.of(Certificate.SEARCH, result.orders().schedule(instance), result.bounds());
        assertThat(Verifier.verify(CertificateFile.write(certificate)).faults()).isEmpty();
    }

    @Test
    void oneThreadASeedAndAnIterationLimitRepeatExactly() {
        SearchSettings settings = UNHURRIED.withIterations(150).withSeed(7);
        SearchResult result = new Search(OPEN, settings).run();
        SearchResult again = new Search(OPEN, settings).run();
        assertThat(again.orders()).isEqualTo(result.orders());
        assertThat(again.bounds().best().witness())
                .isEqualTo(result.bounds().best().witness());
        assertThat(new Search(OPEN, settings.withSeed(8)).run().orders()).isNotEqualTo(result.orders());
    }

    @Test
    void theListenerHearsEachGainAndEndsOnTheResult() {
        List<Long> gaps = new ArrayList<>();
        SearchResult result = new Search(OPEN, UNHURRIED.withThreads(3).withIterations(100))
                .reportingTo((makespan, bound) -> gaps.add(makespan - bound))
                .run();
        assertThat(gaps).hasSizeGreaterThan(2).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(gaps)
                .startsWith(Algorithm.bestFor(OPEN).solve(OPEN).makespan(OPEN)
                        - Bounds.of(OPEN).ticks());
        assertThat(gaps).endsWith(result.makespan() - result.bounds().ticks());
    }

    @Test
    void itStopsAtItsTimeLimit() {
        assertThat(new Search(OPEN, SearchSettings.of(Duration.ofMillis(50)))
                        .run()
                        .optimal())
                .isFalse();
    }

    @Test
    void aCancelFromAnotherThreadGivesTheBestSoFar() throws Exception {
        CountDownLatch gains = new CountDownLatch(3);
        Search search = new Search(OPEN, UNHURRIED).reportingTo((makespan, bound) -> gains.countDown());
        assertThat(search.best()).isEmpty();
        CompletableFuture<SearchResult> result = CompletableFuture.supplyAsync(search::run);
        gains.await();
        long soFar = search.best().orElseThrow().makespan();
        search.cancel();
        assertThat(result.get(1, TimeUnit.MINUTES).makespan()).isLessThanOrEqualTo(soFar);
    }

    @Test
    void itKeepsTheScheduleAndTheBoundsThatItIsGiven() {
        SearchResult earlier = new Search(OPEN, UNHURRIED.withIterations(60)).run();
        Search later =
                new Search(OPEN, UNHURRIED).startingFrom(earlier.orders()).knowing(earlier.bounds());
        later.cancel();
        SearchResult result = later.run();
        assertThat(result.orders()).isEqualTo(earlier.orders());
        assertThat(result.bounds().ticks())
                .isEqualTo(earlier.bounds().ticks())
                .isGreaterThan(Bounds.of(OPEN).ticks());
    }

    @Test
    void aFaultOnOneOfItsThreadsReachesTheCaller() {
        Thread caller = Thread.currentThread();
        Search search = new Search(OPEN, UNHURRIED).reportingTo((makespan, bound) -> {
            if (!Thread.currentThread().equals(caller)) {
                throw new IllegalArgumentException("the listener broke");
            }
        });
        assertThatThrownBy(search::run).hasRootCauseMessage("the listener broke");
    }
}
