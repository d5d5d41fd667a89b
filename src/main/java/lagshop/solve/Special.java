package lagshop.solve;

import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Orders;

/** Algorithm SPECIAL of Ageev and Baburin (2016), for instances with fixed times a and b. */
public final class Special {
    private Special() {}

    static Orders solve(Instance instance) {
        if (isMirrored(instance)) {
            return solve(instance.mirror()).mirror();
        }
        Shifts shifts = shifts(instance);
        return makeShort(instance, shifts.orders(shifts.best()));
    }

    /** Whether a &lt; b, so that the steps run on the mirrored instance. */
    public static boolean isMirrored(Instance instance) {
        return instance.p1(0) < instance.p2(0);
    }

    /** Steps 1 to 3, for a ≥ b: the shifts of the jobs by rising delay. */
    public static Shifts shifts(Instance instance) {
        if (!instance.hasFixedTimes() || isMirrored(instance)) {
            throw new IllegalArgumentException("The shifts need fixed times with a ≥ b");
        }
        return new Shifts(instance, Ordering.rising(instance.size(), instance::delay));
    }

    /** Step 4, for a ≥ b. */
    public static Orders makeShort(Instance instance, Orders shift) {
        return ShortSchedule.from(instance, shift);
    }

    /** q = (a − b) / a with a ≥ b; 0 if both are 0. */
    public static Fraction imbalance(Instance instance) {
        long longer = Math.max(instance.p1(0), instance.p2(0));
        long shorter = Math.min(instance.p1(0), instance.p2(0));
        return longer == 0 ? Fraction.ZERO : Fraction.of(longer - shorter, longer);
    }

    /** Theorem 2: ρ(q) = min(1 + (2q + 2) / (q + 4), 2 − q). */
    public static Fraction guarantee(Fraction q) {
        Fraction byShifts = Fraction.ONE.plus(q.plus(Fraction.ONE).times(2).dividedBy(q.plus(Fraction.of(4, 1))));
        return byShifts.min(Fraction.of(2, 1).minus(q));
    }
}
