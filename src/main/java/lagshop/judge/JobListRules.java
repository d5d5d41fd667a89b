package lagshop.judge;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lagshop.model.Instance;
import lagshop.model.Machine;

/** Checks that an answer names each job once on each machine. */
final class JobListRules {
    private final Instance instance;
    private final int[][] mentions;
    private final Set<String> strangers = new LinkedHashSet<>();

    JobListRules(Instance instance) {
        this.instance = instance;
        this.mentions = new int[2][instance.size()];
    }

    /** The job of that name at its first mention on the machine; otherwise -1. */
    int call(Machine machine, String name) {
        int job = instance.names().indexOf(name);
        if (job < 0) {
            strangers.add(name);
            return -1;
        }
        return mentions[machine.number() - 1][job]++ == 0 ? job : -1;
    }

    void report(Violations violations) {
        for (String name : strangers) {
            violations.add(
                    Rule.UNKNOWN_JOB,
                    () -> fault(
                            Rule.UNKNOWN_JOB,
                            name,
                            "The instance has no job named " + name + ". Its jobs are " + someNames() + "."));
        }
        for (int index = 0; index < instance.size(); index++) {
            int job = index;
            int on1 = mentions[0][job];
            int on2 = mentions[1][job];
            if (on1 > 1 || on2 > 1) {
                violations.add(
                        Rule.REPEATED_JOB,
                        () -> fault(
                                Rule.REPEATED_JOB,
                                instance.jobName(job),
                                Judge.label(instance, job) + " appears " + Math.max(on1, on2) + " times on "
                                        + machines(on1 >= on2, on2 >= on1) + ", but runs once on each machine."));
            }
            if (on1 == 0 || on2 == 0) {
                violations.add(
                        Rule.MISSING_JOB,
                        () -> fault(
                                Rule.MISSING_JOB,
                                instance.jobName(job),
                                Judge.label(instance, job) + " is missing from " + machines(on1 == 0, on2 == 0) + "."));
            }
        }
    }

    private static Violation fault(Rule rule, String job, String message) {
        return new Violation(rule, List.of(job), message, null);
    }

    private static String machines(boolean first, boolean second) {
        return first && second ? "both machines" : first ? "machine 1" : "machine 2";
    }

    private String someNames() {
        int shown = Math.min(instance.size(), 3);
        return IntStream.range(0, shown).mapToObj(instance::jobName).collect(joining(", "))
                + (instance.size() > shown ? " and " + (instance.size() - shown) + " more" : "");
    }
}
