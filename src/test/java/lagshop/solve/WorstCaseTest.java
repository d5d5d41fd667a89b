package lagshop.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.LongPredicate;
import lagshop.bound.Bound;
import lagshop.bound.WindowBound;
import lagshop.certificate.Certificate;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.internal.Surd;
import lagshop.solve.internal.WorstCases;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchSettings;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorstCaseTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1.4143",
        "10, 9, 1.3928",
        "10, 7, 1.4588",
        "100, 63, 1.4829",
        "2, 1, 1.5",
        "10, 4, 1.4",
        "4, 10, 1.4",
        "5, 0, 1",
        "0, 0, 1",
        // 1 + √(9/13 × 4/13) would be 1.4616, but 9/13 is past the root of β³ + β = 1. Just short of β = 1 there is no
        // √2.
        "13, 9, 1.4617",
        "1000000, 999999, 1.3661",
        // √(0.64 × 0.36) is exactly 0.48, which must not be rounded up.
        "100, 64, 1.48"
    })
    void sigmaIsRoundedUpExactly(long a, long b, BigDecimal sigma) {
        assertThat(Certificate.of(Instances.of(a + " " + b + " 0"), Algorithm.SPECIAL)
                        .worstCase()
                        .orElseThrow())
                .isEqualByComparingTo(sigma);
    }

    @Test
    void aSurdIsComparedBeyondFloatingPoint() {
        // Consecutive convergents of √2, which differ from it by less than 10^-30.
        Surd root = WorstCases.ofSpecial(Fraction.ONE);
        assertThat(root.compareTo(Fraction.of(2470433131948081L, 1746860020068409L)))
                .isPositive();
        assertThat(root.compareTo(Fraction.of(5964153172084899L, 4217293152016490L)))
                .isNegative();
    }

    @Property(seed = "34", tries = 5000)
    void specialIsWithinSigmaOfTheBestWindow(@ForAll(supplier = Drawn.FixedTimes.class) Instance instance) {
        assertWithinSigmaOfTheBestWindow(instance);
    }

    private static void assertWithinSigmaOfTheBestWindow(Instance instance) {
        Fraction ratio = Fraction.ratio(
                Algorithm.SPECIAL.solve(instance).schedule(instance).makespan(),
                instance.time(Bound.of(instance, WindowBound.best(instance)).ticks()));
        assertThat(WorstCases.ofSpecial(WorstCases.beta(instance)).compareTo(ratio))
                .isNotNegative();
    }

    /** The ratio is to a schedule that was found, so the true one is no smaller. */
    @ParameterizedTest
    @CsvSource({
        "1, 1", "7, 7", "100, 99", "10, 9", "100, 80", "10, 7", "100, 63", "63, 100", "100, 55", "2, 1", "10, 4",
        "10, 1"
    })
    void theBadFamilyComesWithinHalfAPercentOfSigma(int a, int b) {
        Instance instance =
                Recipe.of(Family.FIXED_WORST, 1000, 3).withTimes(a, b).generate();
        long special = Algorithm.SPECIAL.solve(instance).makespan(instance);
        Surd sigma = WorstCases.ofSpecial(WorstCases.beta(instance));
        LongPredicate nearEnough = found -> sigma.compareTo(Fraction.of(1000 * special, 995 * found)) <= 0;
        Search search = new Search(instance, SearchSettings.of(Duration.ofSeconds(60)));
        search.reportingTo((makespan, bound) -> {
            if (nearEnough.test(makespan)) {
                search.cancel();
            }
        });

        assertThat(search.run().orders().makespan(instance)).matches(nearEnough::test);
        assertWithinSigmaOfTheBestWindow(instance);
    }
}
