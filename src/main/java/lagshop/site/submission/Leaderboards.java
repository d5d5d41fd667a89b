package lagshop.site.submission;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lagshop.model.Times;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Ranking.Ranked;

/** The open leaderboards: one for each instance, and one across the library. */
public final class Leaderboards {
    /** The sum of an author's best scores, on that many instances. */
    public record Total(Author author, BigDecimal score, int instances, int records, long lastSeq) {
        Total plus(Total other) {
            return new Total(
                    author,
                    Times.plain(score.add(other.score)),
                    instances + other.instances,
                    records + other.records,
                    Math.max(lastSeq, other.lastSeq));
        }
    }

    private Leaderboards() {}

    public static List<Ranked<Submission>> of(Results results) {
        return Ranking.of(
                results.bests(), Submission::value, best -> best.author().isSolver());
    }

    public static List<Ranked<Total>> overall(List<StoredInstance> library, Boards boards) {
        Map<Author, Total> totals = new HashMap<>();
        for (StoredInstance instance : library) {
            Results results = boards.open(instance);
            for (Submission best : results.bests()) {
                totals.merge(
                        best.author(),
                        new Total(
                                best.author(),
                                results.score(best),
                                1,
                                best.equals(results.record()) ? 1 : 0,
                                best.seq()),
                        Total::plus);
            }
        }
        List<Total> bestFirst = totals.values().stream()
                .sorted(Comparator.comparing(Total::score).reversed().thenComparingLong(Total::lastSeq))
                .toList();
        return Ranking.of(bestFirst, Total::score, total -> total.author().isSolver());
    }
}
