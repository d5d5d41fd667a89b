package lagshop.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.testing.Drawn;
import lagshop.testing.Instances;
import lagshop.testing.LiteralSpecial;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpecialTest {
    @Test
    void itTakesTheFirstShiftOfLeastMakespan() {
        // a = b = 1 and delays 0 0 0 4 4 4: X_k = 11 − k, and Y_k = 13 − k + l_k.
        Shifts shifts = Special.shifts(Instances.of("1 1 0", "1 1 0", "1 1 0", "1 1 4", "1 1 4", "1 1 4"));
        assertThat(IntStream.rangeClosed(1, 6).mapToLong(shifts::makespan))
                .containsExactly(12L, 11L, 10L, 13L, 12L, 11L);
        assertThat(shifts.best()).isEqualTo(3);
        assertThat(shifts.orders(3).first()).containsExactly(3, 4, 5, 0, 1, 2);
        // Delays 0 and 1: Y_1 = 2 + 2 + 0 and Y_2 = 2 + 1 + 1 tie.
        assertThat(Special.shifts(Instances.of("1 1 0", "1 1 1")).best()).isEqualTo(1);
    }

    @Test
    void theGuaranteeIsTheLesserOfItsTwoBranches() {
        // q = 1/3: 1 + (8/3)/(13/3) = 21/13, below 5/3. q = 3/5: 2 − q = 7/5, below 39/23.
        assertThat(Stream.of(Fraction.ZERO, Fraction.of(1, 3), Fraction.of(3, 5), Fraction.ONE)
                        .map(Special::guarantee)
                        .map(Fraction::toString))
                .containsExactly("3/2", "21/13", "7/5", "1");
        assertThat(Special.imbalance(Instances.of("0 0 5"))).isEqualTo(Fraction.ZERO);
    }

    @Property(seed = "5")
    void itGivesTheOrdersOfThePapersLiteralVersion(@ForAll(supplier = Drawn.FixedTimes.class) Instance instance) {
        assertThat(Algorithm.SPECIAL.solve(instance)).isEqualTo(LiteralSpecial.solve(instance));
    }

    @Property(seed = "6", tries = 300)
    void eachShiftHasTheMakespanOfItsFormula(@ForAll(supplier = Drawn.FixedTimes.class) Instance drawn) {
        Instance instance = Special.isMirrored(drawn) ? drawn.mirror() : drawn;
        assertFormulaHolds(instance, Special.shifts(instance));
    }

    @Property(seed = "7", tries = 300)
    void theFormulaAlsoHoldsForProportionateJobs(@ForAll(supplier = Drawn.Proportionate.class) Instance instance) {
        assertFormulaHolds(
                instance,
                new Shifts(instance, Ordering.rising(instance.size(), job -> instance.p1(job) + instance.delay(job))));
    }

    private static void assertFormulaHolds(Instance instance, Shifts shifts) {
        for (int k = 1; k <= instance.size(); k++) {
            assertThat(shifts.makespan(k)).isEqualTo(shifts.orders(k).makespan(instance));
        }
    }

    @Property(seed = "8")
    void aMirrorKeepsItsMakespan(@ForAll(supplier = Drawn.FixedTimes.class) Instance instance) {
        assertThat(Algorithm.SPECIAL.solve(instance.mirror()).makespan(instance.mirror()))
                .isEqualTo(Algorithm.SPECIAL.solve(instance).makespan(instance));
    }
}
