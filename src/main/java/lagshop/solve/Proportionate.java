package lagshop.solve;

import lagshop.model.Instance;
import lagshop.model.Ordering;
import lagshop.model.Orders;

/** For p1 = p2 on each job: SPECIAL's shifts with the jobs by rising p + delay (after Ageev, 2007). */
final class Proportionate {
    private Proportionate() {}

    static Orders solve(Instance instance) {
        Shifts shifts =
                new Shifts(instance, Ordering.rising(instance.size(), job -> instance.p1(job) + instance.delay(job)));
        return ShortSchedule.from(instance, shifts.orders(shifts.best()));
    }
}
