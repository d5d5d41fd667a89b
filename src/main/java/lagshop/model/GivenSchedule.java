package lagshop.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Start times as somebody gave them, which may be finer than the instance's tick. */
final class GivenSchedule implements Schedule {
    private static final int LONG_DIGITS = 18;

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

    /** Start times on whole ticks, as nearly all are, sort without boxing. */
    @Override
    public int[] busyOrder(Machine machine) {
        int[] busy = IntStream.range(0, instance.size())
                .filter(job -> has(machine, job) && instance.length(machine, job) > 0)
                .toArray();
        long[] ticks = new long[busy.length];
        for (int place = 0; place < busy.length; place++) {
            BigDecimal start = start(machine, busy[place]).movePointRight(instance.decimals());
            if (start.scale() != 0 || start.precision() > LONG_DIGITS) {
                return Schedule.super.busyOrder(machine);
            }
            ticks[place] = start.longValue();
        }
        int[] order = Ordering.rising(busy.length, place -> ticks[place]);
        Arrays.setAll(order, place -> busy[order[place]]);
        return order;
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
