package lagshop.bound;

import lagshop.model.BadInputException;
import lagshop.model.Instance;

/** The two operation lengths of an instance with fixed times, the longer as a. A mirror changes no bound. */
record FixedTimes(long a, long b) {
    static FixedTimes of(Instance instance, String kind) {
        if (!instance.hasFixedTimes()) {
            throw new BadInputException("The " + kind + " bound needs fixed times, and this instance's times vary.");
        }
        return new FixedTimes(Math.max(instance.p1(0), instance.p2(0)), Math.min(instance.p1(0), instance.p2(0)));
    }
}
