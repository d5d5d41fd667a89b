package lagshop.site.submission;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A board's results at one moment, by instance. Two boards with the same {@code version} are the same.
 *
 * @param revision the {@link Revision} of the history that it was read from
 * @param lastSeq the newest submission in it
 */
public record Board(long revision, long failedCommits, long lastSeq, Map<String, Results> byInstance) {
    public Results of(String instanceId) {
        return byInstance.getOrDefault(instanceId, Results.NONE);
    }

    public String version() {
        return revision + "." + failedCommits + "." + lastSeq;
    }

    Board with(List<Submission> later) {
        if (later.isEmpty()) {
            return this;
        }
        Map<String, Results> results = new HashMap<>(byInstance);
        later.stream()
                .collect(Collectors.groupingBy(Submission::instanceId))
                .forEach((id, added) -> results.put(id, of(id).with(added)));
        return new Board(revision, failedCommits, later.get(later.size() - 1).seq(), results);
    }

    int size() {
        return byInstance.values().stream()
                .mapToInt(results -> results.all().size())
                .sum();
    }
}
