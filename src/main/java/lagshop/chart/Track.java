package lagshop.chart;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import lagshop.judge.Verdict;
import lagshop.judge.Violation;
import lagshop.model.EarlySchedule;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Ordering;
import lagshop.model.Schedule;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;

/** One labelled schedule of a Gantt chart. */
public final class Track {
    final String label;
    final Schedule schedule;
    final List<Violation> violations;
    final long violationCount;

    /** Null unless the schedule is feasible. */
    final @Nullable BigDecimal makespan;

    /** The jobs whose head + delay + tail is the largest under the schedule's orders; none if it is infeasible. */
    final BitSet critical = new BitSet();

    /** For drawing only: by machine and job, in the user's unit; NaN for an operation that was left out. */
    private final double[][] starts;

    private final double ticksPerUnit;

    private Track(String label, Schedule schedule, List<Violation> violations, long violationCount) {
        Instance instance = schedule.instance();
        this.label = label;
        this.schedule = schedule;
        this.violations = violations;
        this.violationCount = violationCount;
        this.makespan = violationCount == 0 ? schedule.makespan() : null;
        this.ticksPerUnit = Math.pow(10, instance.decimals());
        this.starts = new double[2][instance.size()];
        for (Machine machine : Machine.values()) {
            Arrays.setAll(starts[machine.number() - 1], job -> approximateStart(machine, job));
        }
        if (makespan != null) {
            EarlySchedule early = schedule instanceof EarlySchedule given
                    ? given
                    : schedule.orders().schedule(instance);
            Arrays.stream(early.criticalJobs()).forEach(critical::set);
        }
    }

    /** A schedule that is known to be feasible. */
    public static Track of(String label, Schedule schedule) {
        return new Track(label, schedule, List.of(), 0);
    }

    /** A judged schedule. Each violation that has a place is marked there, with its number in the verdict's list. */
    public static Track of(String label, Verdict verdict) {
        return new Track(label, verdict.schedule(), verdict.violations(), verdict.violationCount());
    }

    private double approximateStart(Machine machine, int job) {
        if (schedule instanceof EarlySchedule early) {
            return early.startTicks(machine, job) / ticksPerUnit;
        }
        return schedule.has(machine, job) ? schedule.start(machine, job).doubleValue() : Double.NaN;
    }

    Instance instance() {
        return schedule.instance();
    }

    double start(Machine machine, int job) {
        return starts[machine.number() - 1][job];
    }

    double end(Machine machine, int job) {
        return start(machine, job) + instance().length(machine, job) / ticksPerUnit;
    }

    double ready(int job) {
        return end(Machine.FIRST, job) + instance().delay(job) / ticksPerUnit;
    }

    /** From 0 or the earliest start to the last moment that is drawn. */
    DoubleSummaryStatistics extent() {
        DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
        extent.accept(0);
        for (int job = 0; job < instance().size(); job++) {
            if (schedule.has(Machine.FIRST, job)) {
                extent.accept(start(Machine.FIRST, job));
                extent.accept(ready(job));
            }
            if (schedule.has(Machine.SECOND, job)) {
                extent.accept(start(Machine.SECOND, job));
                extent.accept(end(Machine.SECOND, job));
            }
        }
        return extent;
    }

    boolean shows(Machine machine, int job, Axis axis) {
        return axis.touches(start(machine, job), end(machine, job));
    }

    /** The jobs with an operation on the axis, in machine 1's order; a job that it lacks comes last. */
    int[] jobsOn(Axis axis) {
        return Arrays.stream(Ordering.rising(instance().size(), job -> sortable(start(Machine.FIRST, job))))
                .filter(job -> shows(Machine.FIRST, job, axis) || shows(Machine.SECOND, job, axis))
                .toArray();
    }

    private static long sortable(double time) {
        long bits = Double.doubleToLongBits(time);
        return (bits < 0 ? bits ^ Long.MAX_VALUE : bits) >> 1;
    }

    /** The job's exact times, in a sentence. */
    String describe(int job) {
        StringBuilder words = new StringBuilder(Svg.shorten(instance().jobName(job), 24));
        words.append(": ").append(describe(Machine.FIRST, job));
        words.append(", delay ").append(instance().text(instance().delay(job)));
        if (schedule.has(Machine.FIRST, job) && schedule.has(Machine.SECOND, job)) {
            BigDecimal wait = schedule.start(Machine.SECOND, job).subtract(schedule.ready(job));
            if (wait.signum() > 0) {
                words.append(", waits ").append(Times.text(wait)).append(" more");
            }
        }
        words.append(", ").append(describe(Machine.SECOND, job));
        return words.append(critical.get(job) ? ", critical" : "").toString();
    }

    private String describe(Machine machine, int job) {
        return schedule.has(machine, job)
                ? "machine " + machine.number() + " " + Times.text(schedule.start(machine, job)) + "–"
                        + Times.text(schedule.end(machine, job))
                : "not on machine " + machine.number();
    }

    /** What follows the label: the critical jobs, or the number of violations. */
    String remark() {
        if (makespan == null) {
            return violationCount == 1 ? "1 violation" : violationCount + " violations";
        }
        int count = critical.cardinality();
        return (count == 1 ? "critical job: " : "critical jobs: ")
                + critical.stream()
                        .limit(count <= 3 ? 3 : 1)
                        .mapToObj(job -> Svg.shorten(instance().jobName(job), 12))
                        .collect(joining(", "))
                + (count <= 3 ? "" : " and " + (count - 1) + " more");
    }
}
