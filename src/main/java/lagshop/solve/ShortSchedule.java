package lagshop.solve;

import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.model.Orders;
import lagshop.solve.internal.Block;

/** Keeps the order of the machine with less work, and gives the other machine its best order. */
final class ShortSchedule {
    private ShortSchedule() {}

    static Orders solve(Instance instance) {
        return from(instance, Johnson.solve(instance));
    }

    static Orders from(Instance instance, Orders orders) {
        return instance.total1() <= instance.total2()
                ? orders.withBestSecond(instance)
                : orders.withBestFirst(instance);
    }

    /** Theorem 1: 1 + min(A, B) / Λ, with Λ = max(A, B, the longest p1 + delay + p2). */
    static Fraction guarantee(Instance instance) {
        long lambda = Block.lambda(instance);
        return lambda == 0
                ? Fraction.ONE
                : Fraction.of(lambda + Math.min(instance.total1(), instance.total2()), lambda);
    }
}
