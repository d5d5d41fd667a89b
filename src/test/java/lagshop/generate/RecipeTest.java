package lagshop.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lagshop.bound.WindowBound;
import lagshop.model.Digests;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Job;
import lagshop.testing.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RecipeTest {
    /** Shared links name recipes, so these may never change. The digest is of 200 jobs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unit             | J1(1 1 2) J2(1 1 3) J3(1 1 3)                | cd720affb579
            fixed            | J1(10 7 18) J2(10 7 27) J3(10 7 27)          | ed7b791962a6
            fixed-clustered  | J1(19 12 23) J2(19 12 48) J3(19 12 22)       | b68113abe2e1
            fixed-two-valued | J1(10 7 20) J2(10 7 20) J3(10 7 20)          | fe5583d05324
            fixed-planted    | J1(13 9 35) J2(13 9 4) J3(13 9 0)            | bdad2aa6f3bb
            proportionate    | J1(52 52 113) J2(74 74 8) J3(42 42 61)       | d4d866165b8c
            general-short    | J1(52 75 369) J2(6 42 205) J3(26 60 208)     | 7ee167cbd8f9
            general-long     | J1(52 75 111) J2(6 42 61) J3(26 60 62)       | 3323a93762db
            general-narrow   | J1(52 75 127) J2(6 42 97) J3(26 60 97)       | a5c8f58c801c
            general-planted  | J1(52 75 122) J2(74 6 0) J3(42 41 33)        | ba61d41aa8f0
            taillard         | J1(1 81 108) J2(92 24 216) J3(29 38 191)     | db0d3906deb3
            correlated       | J1(52 57 111) J2(6 4 61) J3(26 28 62)        | ad8b455c7ef9
            two-delays       | J1(52 75 105) J2(6 42 0) J3(26 60 0)         | d7230af58a16
            drying           | J1(52 75 89) J2(6 42 15) J3(26 60 45)        | 9fb582ac5efb
            heavy-tailed     | J1(11 87 25) J2(1 1 30) J3(1 21 48)          | 0754fc6c2f17
            five-products    | J1(52 75 111) J2(6 42 61) J3(26 60 62)       | 94268149330d
            """)
    void aSeedGivesTheSameInstanceForever(String family, String threeJobs, String digest) {
        assertThat(Recipe.of(Family.named(family), 3, 7).generate()).hasToString(family + "-3-s7[" + threeJobs + "]");
        assertThat(Digests.hex(Recipe.of(Family.named(family), 200, 7).generate().jobs().stream()
                        .map(job -> job.p1() + " " + job.p2() + " " + job.delay())
                        .collect(Collectors.joining("\n"))))
                .startsWith(digest);
    }

    @Test
    void theShapesOfGeneralTimesFollowTheirRules() {
        assertThat(jobsOf(Family.CORRELATED))
                .allMatch(job -> job.p1().subtract(job.p2()).abs().intValueExact() <= 10);
        assertThat(jobsOf(Family.TWO_DELAYS).stream().map(job -> job.delay().intValueExact()))
                .containsOnly(0, 7000);
        assertThat(jobsOf(Family.DRYING).stream()
                        .map(job -> job.delay().intValueExact() - 100 * job.p1().intValueExact()))
                .allMatch(extra -> extra >= 0 && extra <= 1000);
        assertThat(jobsOf(Family.FIVE_PRODUCTS).stream()
                        .map(job -> List.of(job.p1(), job.p2(), job.delay()))
                        .distinct())
                .hasSize(5);
        int[] times = jobsOf(Family.HEAVY_TAILED).stream()
                .mapToInt(job -> job.p1().intValueExact())
                .sorted()
                .toArray();
        assertThat(times[100]).isBetween(7, 13);
        assertThat(times[199]).isGreaterThan(100);
    }

    private static List<Job> jobsOf(Family family) {
        return Recipe.of(family, 200, 7).generate().jobs();
    }

    @Test
    void specialsWorstCaseHasTheDelaysOfItsProof() {
        // β = 1/2 gives b(n − r). β = 0.8 gives ⌊(√2.44 − 1) × 50⌋ − 8r. For a = b, L = ⌊5√2⌋ = 7, then n − 2 twice.
        assertThat(worstDelays(10, 5)).containsExactly(0, 5, 10, 15, 20);
        assertThat(worstDelays(8, 10)).containsExactly(0, 0, 4, 12, 20);
        assertThat(worstDelays(2, 2)).containsExactly(0, 0, 6, 6, 14);
    }

    private static long[] worstDelays(int a, int b) {
        Instance instance = Recipe.of(Family.FIXED_WORST, 5, 7).withTimes(a, b).generate();
        return IntStream.range(0, 5).mapToLong(instance::delay).sorted().toArray();
    }

    @Test
    void taillardsFirstInstanceHasItsPublishedTimes() {
        Instance instance = Recipe.of(Family.TAILLARD, 20, 873654221).generate();
        assertThat(IntStream.range(0, 20).map(job -> (int) instance.p1(job)))
                .containsExactly(54, 83, 15, 71, 77, 36, 53, 38, 27, 87, 76, 91, 14, 29, 12, 77, 32, 87, 68, 94);
        // The first job takes 54, 79, 16, 66 and 58 on the five machines.
        assertThat(instance.delay(0)).isEqualTo(79 + 16 + 66);
        assertThat(instance.p2(0)).isEqualTo(58);
    }

    @Test
    void thePlantedMakespanIsTheOptimumAndTheWindowBoundProvesIt() {
        for (int seed = 0; seed < 200; seed++) {
            int jobs = 1 + seed % 7;
            Instance instance = Recipe.of(Family.FIXED_PLANTED, jobs, seed)
                    .withTimes(seed % 5, seed % 11)
                    .generate();
            // Every path is T, so T is their mean.
            long delays = IntStream.range(0, jobs).mapToLong(instance::delay).sum();
            Fraction planted =
                    Fraction.of((instance.total1() + instance.total2()) * (jobs + 1) + 2 * delays, 2L * jobs);
            assertThat(Fraction.of(BruteForce.optimum(instance), 1)).isEqualTo(planted);
            assertThat(WindowBound.best(instance).evaluate(instance)).isEqualTo(planted);
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void eachFamilyHasItsShapeAndFollowsItsSeed(Family family) {
        Instance instance = Recipe.of(family, 50, 1).generate();
        assertThat(instance.hasFixedTimes()).isEqualTo(family.takesTimes() || family == Family.UNIT);
        assertThat(instance.isProportionate()).isEqualTo(family == Family.PROPORTIONATE || family == Family.UNIT);
        assertThat(instance.jobs())
                .isNotEqualTo(Recipe.of(family, 50, 2).generate().jobs());
        assertThat(Recipe.of(family, 1, 1).generate().size()).isEqualTo(1);
    }

    @Test
    void aSettingThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> Recipe.of(Family.UNIT, 0, 1))
                .hasMessage("The number of jobs is 0; expected 1 to 2,000,000.");
        assertThatThrownBy(() -> Recipe.of(Family.TAILLARD, 5, 0)).hasMessageContaining("seed");
        assertThatThrownBy(() -> Recipe.of(Family.UNIT, 5, 1).withTimes(2, 3)).hasMessageContaining("no times a and b");
        assertThatThrownBy(() -> Recipe.of(Family.FIXED, 5, 1).withMachines(3)).hasMessageContaining("taillard");
    }
}
