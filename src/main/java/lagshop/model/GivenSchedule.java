package lagshop.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Start times as somebody gave them, which may be finer than the instance's tick. */
final class GivenSchedule implements Schedule {
    private final Instance instance;
    private final @Nullable BigDecimal[] starts1;
    private final @Nullable BigDecimal[] starts2;

    GivenSchedule(Instance instance, @Nullable BigDecimal[] starts1, @Nullable BigDecimal[] starts2) {
        if (starts1.length != instance.size() || starts2.length != instance.size()) {
            throw new IllegalArgumentException("Expected " + instance.size() + " start times for each machine");
        }
        this.instance = instance;
        this.starts1 = starts1;
        this.starts2 = starts2;
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public boolean has(Machine machine, int job) {
        return (machine == Machine.FIRST ? starts1 : starts2)[job] != null;
    }

    @Override
    public BigDecimal start(Machine machine, int job) {
        return requireNonNull((machine == Machine.FIRST ? starts1 : starts2)[job], "The operation has no start");
    }
}
