package lagshop.site.contest.teaching;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import lagshop.judge.Rule;
import lagshop.model.internal.Counts;
import lagshop.site.contest.Scoring;
import lagshop.site.submission.SubmissionStore;

/**
 * What one student has sent to a contest.
 *
 * @param solved on how many instances they have a schedule that counts
 * @param feasible their feasible schedules that are not voided, late ones too
 * @param violations in all their infeasible attempts, by rule
 */
public record Activity(long solved, boolean penalised, int feasible, int voided, Map<Rule, Long> violations) {
    static Activity of(List<Scoring.Cell> cells, List<SubmissionStore.Tally> sent, Map<Rule, Long> violations) {
        return new Activity(
                cells.stream().filter(cell -> cell.best() != null).count(),
                cells.stream().anyMatch(cell -> cell.penalty().signum() > 0),
                count(sent, false),
                count(sent, true),
                violations);
    }

    private static int count(List<SubmissionStore.Tally> sent, boolean voided) {
        return sent.stream()
                .filter(tally -> tally.feasible() && tally.voided() == voided)
                .mapToInt(SubmissionStore.Tally::count)
                .sum();
    }

    public boolean onlyInfeasible() {
        return feasible == 0 && voided == 0 && !violations.isEmpty();
    }

    /** Such as "delay × 12, overlap × 11". */
    public String brokenRules() {
        return violations.entrySet().stream()
                .map(rule -> rule.getKey().id() + " × " + Counts.grouped(rule.getValue()))
                .sorted()
                .collect(joining(", "));
    }
}
