package lagshop.site.contest.programs;

import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The mean scores of finished runs, so that standings need not score a whole term again for each new program. */
public final class MeanScoreCache {
    /** One run on one group of tests. */
    public record Key(String runId, String label) {}

    private Object basis = "";
    private Map<Key, BigDecimal> means = Map.of();

    /** They are forgotten whenever the basis differs, which must hold all that a score depends on besides the run. */
    public synchronized Map<Key, BigDecimal> on(Object current) {
        if (!current.equals(basis)) {
            basis = current;
            means = new ConcurrentHashMap<>();
        }
        return means;
    }
}
