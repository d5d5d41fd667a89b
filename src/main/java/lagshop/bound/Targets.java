package lagshop.bound;

import java.math.BigDecimal;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Times;

/** The makespan that a witness claims to rule out. */
final class Targets {
    private Targets() {}

    static long ticks(Instance instance, BigDecimal target, String kind) {
        String name = "The " + kind + " bound's target";
        BigDecimal checked = Times.checked(target, instance.decimals(), () -> name);
        long anySchedule = instance.total1() + instance.longestDelay() + instance.total2();
        if (checked.signum() < 0 || checked.compareTo(instance.time(anySchedule)) > 0) {
            throw new BadInputException(
                    name + " is " + checked + "; expected 0 to " + instance.text(anySchedule) + ".");
        }
        return instance.ticks(checked);
    }
}
