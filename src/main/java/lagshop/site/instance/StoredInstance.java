package lagshop.site.instance;

import java.math.BigDecimal;

/**
 * What the database knows about an instance without loading its jobs.
 *
 * @param home the id of the contest that owns it; empty if it has a public link
 * @param family a {@link Family#id}, or empty for an upload
 * @param boundsVersion rises whenever its bounds do
 */
public record StoredInstance(
        String id,
        String home,
        String shapeHash,
        String title,
        String family,
        int jobCount,
        boolean listed,
        BigDecimal lowerBound,
        String boundKind,
        int boundsVersion) {
    public String path() {
        return "/i/" + id;
    }

    /** Whether that makespan meets the bound. */
    public boolean isProvenBy(BigDecimal makespan) {
        return makespan.compareTo(lowerBound) == 0;
    }
}
