package lagshop.solve;

import java.math.BigDecimal;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.model.internal.Surd;
import lagshop.solve.internal.WorstCases;

/** For fixed times a ≥ b: machine 1 goes by falling delay, and machine 2 takes the jobs as they arrive. */
final class LongestDelay {
    private LongestDelay() {}

    static Orders solve(Instance instance) {
        if (Special.isMirrored(instance)) {
            return solve(instance.mirror()).mirror();
        }
        return Orders.same(instance.jobsByFallingDelay()).withBestSecond(instance);
    }

    /** min((1 + √3)/2, 1 + β/2), with the root rounded up as it is reported. */
    static Fraction guarantee(Instance instance) {
        Surd exact = WorstCases.ofLongestDelay(WorstCases.beta(instance));
        return exact.radicand().equals(Fraction.ZERO) ? exact.rational() : Fraction.of(exact.rounded(), BigDecimal.ONE);
    }
}
