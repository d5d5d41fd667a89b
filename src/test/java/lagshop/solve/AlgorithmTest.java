package lagshop.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.solve.internal.RuleBounds;
import lagshop.testing.BruteForce;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AlgorithmTest {
    @Test
    void twoOrdersLetAJobOvertakeWhereJohnsonCannot() {
        // One order: 1 + 10 + 2 = 13 or 2 + 10 + 1 = 13. With J2 overtaking: 1 + 10 + 1 = 12.
        Instance instance = Instances.of("1 1 10", "1 1 0");
        assertThat(Algorithm.JOHNSON.solve(instance).makespan(instance)).isEqualTo(13);
        assertThat(Algorithm.PROPORTIONATE.solve(instance).makespan(instance)).isEqualTo(12);
        // Λ = 12 and min(A, B) = 2.
        assertThat(Algorithm.SHORT.guarantee(instance)).isEqualTo(Fraction.of(14, 12));
    }

    @Test
    void theDefaultIsTheFirstThatApplies() {
        assertThat(Algorithm.defaultFor(Instances.of("2 2 0", "2 2 5"))).isEqualTo(Algorithm.SPECIAL);
        assertThat(Algorithm.defaultFor(Instances.of("2 2 0", "3 3 5"))).isEqualTo(Algorithm.PROPORTIONATE);
        assertThat(Algorithm.defaultFor(Instances.of("2 2 0", "3 1 5"))).isEqualTo(Algorithm.SHORT);
    }

    @Test
    void whereItDoesNotApplyAnAlgorithmSaysWhyAndNamesOneThatDoes() {
        assertThatThrownBy(() -> Algorithm.SPECIAL.solve(Instances.of("2 2 0", "2.5 2.5 5")))
                .hasMessageContainingAll(
                        "on machine 1 job J1 takes 2 and job J2 takes 2.5.", "\"proportionate\" applies");
        assertThatThrownBy(() -> Algorithm.PROPORTIONATE.solve(Instances.sixJobs()))
                .hasMessageContainingAll("job J1 takes 10 on machine 1 and 4 on machine 2.", "\"special\" applies");
    }

    @Property(seed = "9", tries = 2000)
    void boundIsAtMostOptimumIsAtMostMakespan(@ForAll(supplier = Drawn.Tiny.class) Instance instance) {
        long optimum = BruteForce.optimum(instance);
        assertThat(RuleBounds.all(instance).ticks()).isLessThanOrEqualTo(optimum);
        for (Algorithm algorithm : Algorithm.applicable(instance)) {
            assertThat(algorithm.solve(instance).makespan(instance))
                    .as(algorithm.id())
                    .isGreaterThanOrEqualTo(optimum);
        }
    }

    @Property(seed = "10", tries = 3000)
    void theCertifiedRatioIsWithinTheGuarantee(@ForAll(supplier = Drawn.AnyTimes.class) Instance instance) {
        for (Algorithm algorithm : Algorithm.applicable(instance)) {
            Certificate certificate = Certificate.of(instance, algorithm);
            assertThat(certificate.ratio()).as(algorithm.id()).isBetween(Fraction.ONE, certificate.guarantee());
        }
    }

    @Property(seed = "11", tries = 500)
    void johnsonIsTheBestSingleOrder(@ForAll(supplier = Drawn.Tiny.class) Instance instance) {
        assertThat(Algorithm.JOHNSON.solve(instance).makespan(instance))
                .isEqualTo(BruteForce.bestSingleOrder(instance));
    }

    @Property(seed = "12", tries = 500)
    void aMirrorKeepsTheOptimumAndJohnsonsMakespan(@ForAll(supplier = Drawn.Tiny.class) Instance instance) {
        Instance mirror = instance.mirror();
        assertThat(BruteForce.optimum(mirror)).isEqualTo(BruteForce.optimum(instance));
        assertThat(Algorithm.JOHNSON.solve(mirror).makespan(mirror))
                .isEqualTo(Algorithm.JOHNSON.solve(instance).makespan(instance));
    }

    @Property(seed = "13", tries = 300)
    void theBestAlgorithmIsBeatenByNone(@ForAll(supplier = Drawn.AnyTimes.class) Instance instance) {
        long best = Algorithm.bestFor(instance).solve(instance).makespan(instance);
        assertThat(Algorithm.applicable(instance))
                .allMatch(algorithm -> algorithm.solve(instance).makespan(instance) >= best);
    }
}
