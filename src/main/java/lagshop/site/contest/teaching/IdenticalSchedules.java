package lagshop.site.contest.teaching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Exercise;
import lagshop.site.submission.Author;
import lagshop.site.submission.Board;
import lagshop.site.submission.Submission;

/**
 * Schedules for one instance with the same two orders, from different students or from a student and a built-in solver.
 * Only schedules that were once their author's best are compared, as no other can have earned anything, and voided ones,
 * which a classmate may have sent since.
 */
public record IdenticalSchedules(Exercise exercise, List<Submission> submissions) {
    private record Source(Author author, boolean voided) {}

    static List<IdenticalSchedules> in(Contest contest, Board board, List<Submission> voided) {
        List<IdenticalSchedules> identical = new ArrayList<>();
        for (Exercise exercise : contest.exercises()) {
            Map<String, Map<Source, Submission>> byOrders = new LinkedHashMap<>();
            Stream<Submission> counting = exercise.instanceIds().flatMap(id -> board.of(id).all().stream());
            Stream.concat(counting, voided.stream().filter(submission -> exercise.uses(submission.instanceId())))
                    .filter(submission -> submission.author().isSolver()
                            || contest.memberWhoSent(submission).isPresent())
                    .forEach(submission -> byOrders.computeIfAbsent(
                                    submission.instanceId() + submission.ordersHash(), key -> new LinkedHashMap<>())
                            .putIfAbsent(new Source(submission.author(), submission.voided()), submission));
            byOrders.values().stream()
                    .filter(group -> group.size() > 1
                            && group.keySet().stream()
                                    .anyMatch(source -> !source.author().isSolver() && !source.voided()))
                    .forEach(group -> identical.add(new IdenticalSchedules(exercise, List.copyOf(group.values()))));
        }
        return identical;
    }
}
