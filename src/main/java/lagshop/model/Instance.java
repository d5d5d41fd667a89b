package lagshop.model;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of one F2 | l_j | Cmax problem. Immutable. Jobs are indexed from 0, and times are whole numbers of ticks: the
 * finest decimal place that the instance uses.
 */
public final class Instance {
    private final String name;
    private final JobNames names;
    private final long[] p1;
    private final long[] p2;
    private final long[] delay;
    private final int decimals;
    private final long total1;
    private final long total2;
    private final boolean fixedTimes;
    private volatile int @Nullable [] byFallingDelay;

    private Instance(String name, JobNames names, long[] p1, long[] p2, long[] delay, int decimals) {
        this.name = name;
        this.names = names;
        this.p1 = p1;
        this.p2 = p2;
        this.delay = delay;
        this.decimals = decimals;
        this.total1 = Arrays.stream(p1).sum();
        this.total2 = Arrays.stream(p2).sum();
        this.fixedTimes = isConstant(p1) && isConstant(p2);
    }

    private static boolean isConstant(long[] times) {
        return Arrays.equals(times, 0, times.length - 1, times, 1, times.length);
    }

    /**
     * An instance from times in the user's own unit.
     *
     * @throws BadInputException if there is no job, a name repeats, or a time is negative or past a limit
     */
    public static Instance of(String name, List<Job> jobs) {
        TickColumns ticks = TickColumns.of(jobs);
        return of(name, JobNames.of(jobs.stream().map(Job::job).toList()), ticks);
    }

    /** An unnamed instance in whole numbers, with jobs 1, 2, … */
    public static Instance of(long[] p1, long[] p2, long[] delay) {
        return ofTicks("", JobNames.numbered(p1.length), p1, p2, delay, 0);
    }

    /** An instance whose times are given in units of 10^-decimals. The arrays are copied. */
    public static Instance ofTicks(String name, JobNames names, long[] p1, long[] p2, long[] delay, int decimals) {
        return of(name, names, new TickColumns(p1.clone(), p2.clone(), delay.clone(), decimals));
    }

    private static Instance of(String name, JobNames names, TickColumns ticks) {
        ticks.coarsenAndCheck(names);
        return new Instance(name, names, ticks.p1, ticks.p2, ticks.delay, ticks.decimals);
    }

    /** The instance's title; empty if it has none. */
    public String name() {
        return name;
    }

    public Instance named(String newName) {
        return new Instance(newName, names, p1, p2, delay, decimals);
    }

    public int size() {
        return p1.length;
    }

    /** The job indexes by falling delay; equal delays keep their order. Several bounds need this, so it is sorted once. */
    public int[] jobsByFallingDelay() {
        int[] order = byFallingDelay;
        if (order == null) {
            order = Ordering.falling(size(), this::delay);
            byFallingDelay = order;
        }
        return order.clone();
    }

    public JobNames names() {
        return names;
    }

    public String jobName(int job) {
        return names.get(job);
    }

    public Job job(int job) {
        return new Job(jobName(job), time(p1[job]), time(p2[job]), time(delay[job]));
    }

    public List<Job> jobs() {
        return IntStream.range(0, size()).mapToObj(this::job).toList();
    }

    public long p1(int job) {
        return p1[entry(job)];
    }

    public long p2(int job) {
        return p2[entry(job)];
    }

    /** With fixed times every job reads the first entry, which stays in the cache however the jobs are ordered. */
    private int entry(int job) {
        return fixedTimes ? 0 : job;
    }

    public long delay(int job) {
        return delay[job];
    }

    public long length(Machine machine, int job) {
        return machine == Machine.FIRST ? p1(job) : p2(job);
    }

    /** A, the work of machine 1. */
    public long total1() {
        return total1;
    }

    /** B, the work of machine 2. */
    public long total2() {
        return total2;
    }

    /** L, the longest delay. */
    public long longestDelay() {
        return Arrays.stream(delay).max().orElseThrow();
    }

    /** A tick is 10^-decimals of the user's unit. */
    public int decimals() {
        return decimals;
    }

    /** Ticks in the user's own unit. */
    public BigDecimal time(long ticks) {
        return Times.plain(BigDecimal.valueOf(ticks, decimals));
    }

    public String text(long ticks) {
        return time(ticks).toPlainString();
    }

    /**
     * A time in the user's own unit, as ticks.
     *
     * @throws ArithmeticException if the time is no whole number of ticks
     */
    public long ticks(BigDecimal time) {
        return time.movePointRight(decimals).longValueExact();
    }

    /** Whether every p1 is the same a and every p2 the same b. */
    public boolean hasFixedTimes() {
        return fixedTimes;
    }

    /** Whether each job takes as long on machine 1 as on machine 2. */
    public boolean isProportionate() {
        return Arrays.equals(p1, p2);
    }

    /** The same jobs with the machines swapped; see {@link Orders#mirror}. */
    public Instance mirror() {
        return new Instance(name, names, p2, p1, delay, decimals);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that
                && name.equals(that.name)
                && decimals == that.decimals
                && Arrays.equals(p1, that.p1)
                && Arrays.equals(p2, that.p2)
                && Arrays.equals(delay, that.delay)
                && names.equals(that.names);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, Arrays.hashCode(p1), Arrays.hashCode(p2), Arrays.hashCode(delay));
    }

    @Override
    public String toString() {
        return IntStream.range(0, Math.min(size(), 20))
                .mapToObj(
                        job -> jobName(job) + "(" + text(p1[job]) + " " + text(p2[job]) + " " + text(delay[job]) + ")")
                .collect(joining(" ", name + "[", size() > 20 ? " …]" : "]"));
    }
}
