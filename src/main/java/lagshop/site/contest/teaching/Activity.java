package lagshop.site.contest.teaching;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lagshop.site.submission.SubmissionStore;

/**
 * What one student has sent to a contest.
 *
 * @param brokenRules the number of infeasible attempts, by the first rule that each broke
 */
public record Activity(int feasible, Map<String, Integer> brokenRules) {
    static final Activity NONE = new Activity(0, Map.of());

    static Map<Long, Activity> of(List<SubmissionStore.Tally> tallies) {
        return tallies.stream()
                .collect(Collectors.toMap(
                        SubmissionStore.Tally::accountId,
                        tally -> tally.brokenRule().isEmpty()
                                ? new Activity(tally.count(), Map.of())
                                : new Activity(0, Map.of(tally.brokenRule(), tally.count())),
                        Activity::plus));
    }

    private Activity plus(Activity other) {
        Map<String, Integer> rules = new TreeMap<>(brokenRules);
        other.brokenRules.forEach((rule, count) -> rules.merge(rule, count, Integer::sum));
        return new Activity(feasible + other.feasible, rules);
    }

    public boolean onlyInfeasible() {
        return feasible == 0 && !brokenRules.isEmpty();
    }

    /** Such as "delay × 3, overlap × 1". */
    public String faults() {
        return brokenRules.entrySet().stream()
                .map(rule -> rule.getKey() + " × " + rule.getValue())
                .collect(joining(", "));
    }
}
