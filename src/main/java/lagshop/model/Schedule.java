package lagshop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Start times for an instance's operations, in the user's own unit. Only the judge says whether they are feasible. */
public sealed interface Schedule permits EarlySchedule, GivenSchedule {
    Instance instance();

    /** False for an operation that an infeasible answer left out. */
    boolean has(Machine machine, int job);

    BigDecimal start(Machine machine, int job);

    default BigDecimal end(Machine machine, int job) {
        return start(machine, job).add(instance().time(instance().length(machine, job)));
    }

    /** The moment at which the job's delay has run out. */
    default BigDecimal ready(int job) {
        return end(Machine.FIRST, job).add(instance().time(instance().delay(job)));
    }

    /** The last finish, idle time included. */
    default BigDecimal makespan() {
        BigDecimal last = BigDecimal.ZERO;
        for (Machine machine : Machine.values()) {
            for (int job = 0; job < instance().size(); job++) {
                if (has(machine, job)) {
                    last = last.max(end(machine, job));
                }
            }
        }
        return Times.plain(last);
    }

    /** The jobs that occupy the machine, by rising start. Operations of length 0 occupy none. */
    default int[] busyOrder(Machine machine) {
        return IntStream.range(0, instance().size())
                .filter(job -> has(machine, job) && instance().length(machine, job) > 0)
                .boxed()
                .sorted(Comparator.comparing(job -> start(machine, job)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * The orders of a complete schedule. Operations of length 0 have no place of their own, so they go where they cost
     * nothing: first on machine 1, last on machine 2.
     */
    default Orders orders() {
        Instance instance = instance();
        IntStream empty1 = IntStream.range(0, instance.size()).filter(job -> instance.p1(job) == 0);
        IntStream empty2 = IntStream.range(0, instance.size()).filter(job -> instance.p2(job) == 0);
        return Orders.of(
                IntStream.concat(empty1, Arrays.stream(busyOrder(Machine.FIRST)))
                        .toArray(),
                IntStream.concat(Arrays.stream(busyOrder(Machine.SECOND)), empty2)
                        .toArray());
    }

    /** Start times as given, by job index; a null entry is an operation that was left out. The arrays are copied. */
    static Schedule of(Instance instance, @Nullable BigDecimal[] starts1, @Nullable BigDecimal[] starts2) {
        return new GivenSchedule(instance, starts1.clone(), starts2.clone());
    }
}
