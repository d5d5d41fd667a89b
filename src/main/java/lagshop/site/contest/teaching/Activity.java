package lagshop.site.contest.teaching;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import lagshop.site.contest.Contest;
import org.jdbi.v3.core.Handle;

/**
 * What one student has sent to a contest.
 *
 * @param brokenRules the number of infeasible attempts, by the first rule that each broke
 */
public record Activity(int feasible, Map<String, Integer> brokenRules) {
    static final Activity NONE = new Activity(0, Map.of());

    static Map<Long, Activity> of(Handle handle, Contest contest) {
        Map<Long, Activity> byAccount = new HashMap<>();
        handle.select(
                        "SELECT account_id, broken_rule, COUNT(*) FROM submission WHERE board = ? AND account_id <> 0 GROUP BY account_id, broken_rule",
                        contest.id())
                .map((row, context) -> Map.entry(
                        row.getLong(1),
                        row.getString(2).isEmpty()
                                ? new Activity(row.getInt(3), Map.of())
                                : new Activity(0, Map.of(row.getString(2), row.getInt(3)))))
                .forEach(entry -> byAccount.merge(entry.getKey(), entry.getValue(), Activity::plus));
        return byAccount;
    }

    private Activity plus(Activity other) {
        Map<String, Integer> rules = new TreeMap<>(brokenRules);
        rules.putAll(other.brokenRules);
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
