package lagshop.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The schedule of least makespan for two orders; see {@link Orders#schedule}. */
public final class EarlySchedule implements Schedule {
    private final Instance instance;
    private final Orders orders;
    private final long[] heads;
    private final long[] tails;
    private final long makespan;

    EarlySchedule(Instance instance, Orders orders) {
        this.instance = instance;
        this.orders = orders;
        this.heads = orders.heads(instance);
        this.tails = orders.tails(instance);
        long longest = 0;
        for (int job = 0; job < heads.length; job++) {
            longest = Math.max(longest, path(job));
        }
        this.makespan = longest;
    }

    /** The job's head + delay + tail, in ticks. */
    public long path(int job) {
        return heads[job] + instance.delay(job) + tails[job];
    }

    /** The jobs whose path is the makespan. There is at least one. */
    public int[] criticalJobs() {
        return IntStream.range(0, heads.length)
                .filter(job -> path(job) == makespan)
                .toArray();
    }

    public long makespanTicks() {
        return makespan;
    }

    public long startTicks(Machine machine, int job) {
        return machine == Machine.FIRST ? heads[job] - instance.p1(job) : makespan - tails[job];
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public boolean has(Machine machine, int job) {
        return true;
    }

    @Override
    public BigDecimal start(Machine machine, int job) {
        return instance.time(startTicks(machine, job));
    }

    @Override
    public BigDecimal makespan() {
        return instance.time(makespan);
    }

    @Override
    public int[] busyOrder(Machine machine) {
        int[] order = machine == Machine.FIRST ? orders.first() : orders.second();
        int busy = 0;
        for (int job : order) {
            if (instance.length(machine, job) > 0) {
                order[busy++] = job;
            }
        }
        return busy == order.length ? order : Arrays.copyOf(order, busy);
    }
}
