package lagshop.solve;

import lagshop.model.Instance;
import lagshop.model.JohnsonRule;
import lagshop.model.Ordering;
import lagshop.model.Orders;

/** Johnson's rule with Mitten's delays: the best schedule among those with one order for both machines. */
final class Johnson {
    private Johnson() {}

    static Orders solve(Instance instance) {
        return Orders.same(Ordering.rising(
                instance.size(), job -> JohnsonRule.key(instance.p1(job), instance.p2(job), instance.delay(job))));
    }
}
