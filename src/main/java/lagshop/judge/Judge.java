package lagshop.judge;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import lagshop.model.Answer;
import lagshop.model.EarlySchedule;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Orders;
import lagshop.model.Schedule;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;

/** Decides whether a schedule is feasible, in exact arithmetic and O(n log n). */
public final class Judge {
    private Judge() {}

    public static Verdict check(Instance instance, Answer answer) {
        return check(instance, answer, new Violations());
    }

    /** How often an answer breaks each rule that it breaks, also past those that a {@link Verdict} lists. */
    public static Map<Rule, Long> countByRule(Instance instance, Answer answer) {
        Violations violations = new Violations();
        check(instance, answer, violations);
        return violations.byRule();
    }

    private static Verdict check(Instance instance, Answer answer, Violations violations) {
        JobListRules jobList = new JobListRules(instance);
        if (answer instanceof Answer.StartTimes times) {
            Schedule schedule = Schedule.of(
                    instance,
                    starts(instance, jobList, Machine.FIRST, times.machine1()),
                    starts(instance, jobList, Machine.SECOND, times.machine2()));
            jobList.report(violations);
            return checkTimes(schedule, violations);
        }
        Answer.JobOrders orders = (Answer.JobOrders) answer;
        int[] first = jobs(jobList, Machine.FIRST, orders.machine1());
        int[] second = jobs(jobList, Machine.SECOND, orders.machine2());
        jobList.report(violations);
        if (violations.count() > 0) {
            return infeasible(partialSchedule(instance, first, second), violations);
        }
        return check(Orders.of(first, second).schedule(instance));
    }

    /** Judges a solver's or a stored schedule by its start times, as anyone else's. */
    public static Verdict check(Schedule schedule) {
        if (schedule instanceof EarlySchedule early
                && TickRules.pass(early.instance(), early::startTicks, early::busyOrder)) {
            return new Verdict(early, early.makespan(), List.of(), 0, null);
        }
        Violations violations = new Violations();
        Instance instance = schedule.instance();
        for (int index = 0; index < instance.size(); index++) {
            int job = index;
            if (!schedule.has(Machine.FIRST, job) || !schedule.has(Machine.SECOND, job)) {
                violations.add(
                        Rule.MISSING_JOB,
                        () -> new Violation(
                                Rule.MISSING_JOB,
                                List.of(instance.jobName(job)),
                                label(instance, job) + " is missing.",
                                null));
            }
        }
        return checkTimes(schedule, violations);
    }

    private static Verdict checkTimes(Schedule schedule, Violations violations) {
        new TimeRules(schedule, violations).check();
        if (violations.count() > 0) {
            return infeasible(schedule, violations);
        }
        BigDecimal makespan = schedule.makespan();
        BigDecimal least = schedule.orders().schedule(schedule.instance()).makespan();
        return new Verdict(schedule, makespan, List.of(), 0, least.compareTo(makespan) < 0 ? least : null);
    }

    private static Verdict infeasible(Schedule schedule, Violations violations) {
        return new Verdict(schedule, null, violations.listed(), violations.count(), null);
    }

    private static @Nullable BigDecimal[] starts(
            Instance instance, JobListRules jobList, Machine machine, List<Answer.Start> given) {
        @Nullable BigDecimal[] starts = new BigDecimal[instance.size()];
        for (Answer.Start start : given) {
            int job = jobList.call(machine, start.job());
            if (job >= 0) {
                starts[job] = Times.checked(
                        start.time(),
                        Times.START_DECIMALS,
                        () -> "The start of " + start.job() + " on machine " + machine.number());
            }
        }
        return starts;
    }

    private static int[] jobs(JobListRules jobList, Machine machine, List<String> names) {
        return names.stream()
                .mapToInt(name -> jobList.call(machine, name))
                .filter(job -> job >= 0)
                .toArray();
    }

    /** Runs the jobs that faulty orders do name, each as early as it can, so that there is something to draw. */
    private static Schedule partialSchedule(Instance instance, int[] first, int[] second) {
        @Nullable BigDecimal[] starts1 = new BigDecimal[instance.size()];
        @Nullable BigDecimal[] starts2 = new BigDecimal[instance.size()];
        long[] ready = new long[instance.size()];
        long free = 0;
        for (int job : first) {
            starts1[job] = instance.time(free);
            free += instance.p1(job);
            ready[job] = free + instance.delay(job);
        }
        free = 0;
        for (int job : second) {
            free = Math.max(free, ready[job]);
            starts2[job] = instance.time(free);
            free += instance.p2(job);
        }
        return Schedule.of(instance, starts1, starts2);
    }

    /** A job's name as the subject of a sentence, where a bare number would read as a time. */
    static String label(Instance instance, int job) {
        String name = instance.jobName(job);
        return Character.isDigit(name.charAt(0)) ? "Job " + name : name;
    }
}
