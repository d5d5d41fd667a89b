package lagshop.judge;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import lagshop.model.Instance;
import lagshop.model.Machine;
import lagshop.model.Schedule;
import lagshop.model.Times;

/** The rules on start times: none below 0, every delay kept, one operation at a time. */
final class TimeRules {
    private final Schedule schedule;
    private final Instance instance;
    private final Violations violations;

    TimeRules(Schedule schedule, Violations violations) {
        this.schedule = schedule;
        this.instance = schedule.instance();
        this.violations = violations;
    }

    void check() {
        for (int job = 0; job < instance.size(); job++) {
            checkStart(Machine.FIRST, job);
            checkStart(Machine.SECOND, job);
            checkDelay(job);
        }
        checkOverlaps(Machine.FIRST);
        checkOverlaps(Machine.SECOND);
    }

    private void checkStart(Machine machine, int job) {
        if (schedule.has(machine, job) && schedule.start(machine, job).signum() < 0) {
            BigDecimal start = schedule.start(machine, job);
            violations.add(
                    Rule.NEGATIVE_START,
                    () -> violation(
                            Rule.NEGATIVE_START,
                            List.of(job),
                            starts(machine, job) + ", but nothing may start before 0",
                            new Violation.Place(machine, start, BigDecimal.ZERO),
                            "too early"));
        }
    }

    private void checkDelay(int job) {
        if (!schedule.has(Machine.FIRST, job) || !schedule.has(Machine.SECOND, job)) {
            return;
        }
        BigDecimal start = schedule.start(Machine.SECOND, job);
        BigDecimal ready = schedule.ready(job);
        if (start.compareTo(ready) < 0) {
            String cause = instance.delay(job) == 0 ? ", but it is on machine 1 until " : ", but its delay runs until ";
            violations.add(
                    Rule.DELAY,
                    () -> violation(
                            Rule.DELAY,
                            List.of(job),
                            starts(Machine.SECOND, job) + cause + Times.text(ready),
                            new Violation.Place(Machine.SECOND, start, ready),
                            "too early"));
        }
    }

    private record Running(int job, BigDecimal end) {}

    /** Every pair of operations that share machine time is one violation. */
    private void checkOverlaps(Machine machine) {
        Queue<Running> running =
                new PriorityQueue<>(Comparator.comparing(Running::end).thenComparingInt(Running::job));
        for (int job : schedule.busyOrder(machine)) {
            BigDecimal start = schedule.start(machine, job);
            while (!running.isEmpty() && running.element().end().compareTo(start) <= 0) {
                running.remove();
            }
            if (violations.hasRoom()) {
                for (Running earlier : running) {
                    violations.add(Rule.OVERLAP, () -> overlap(machine, earlier, job));
                }
            } else {
                violations.addUnlisted(Rule.OVERLAP, running.size());
            }
            running.add(new Running(job, schedule.end(machine, job)));
        }
    }

    private Violation overlap(Machine machine, Running earlier, int job) {
        return violation(
                Rule.OVERLAP,
                List.of(earlier.job(), job),
                starts(machine, job) + ", but " + Judge.label(instance, earlier.job()) + " runs there from "
                        + Times.text(schedule.start(machine, earlier.job())) + " until " + Times.text(earlier.end()),
                new Violation.Place(
                        machine, schedule.start(machine, job), earlier.end().min(schedule.end(machine, job))),
                "of overlap");
    }

    private String starts(Machine machine, int job) {
        return Judge.label(instance, job) + " starts on machine " + machine.number() + " at "
                + Times.text(schedule.start(machine, job));
    }

    private Violation violation(Rule rule, List<Integer> jobs, String facts, Violation.Place place, String amountOf) {
        BigDecimal amount = place.to().subtract(place.from());
        boolean roundingError = amount.compareTo(instance.time(1).movePointLeft(3)) <= 0;
        String message = facts + " (" + Times.text(amount) + " " + amountOf + ")."
                + (roundingError
                        ? " This looks like a solver's rounding error: send the two orders instead of start times."
                        : "");
        return new Violation(rule, jobs.stream().map(instance::jobName).toList(), message, place);
    }
}
