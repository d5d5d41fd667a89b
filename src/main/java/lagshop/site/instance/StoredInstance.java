package lagshop.site.instance;

import java.math.BigDecimal;

/**
 * What the database knows about an instance without loading its jobs.
 *
 *
 * @param family a {@link Family#id}, or empty for an upload
 * @param boundsVersion rises whenever its bounds do
 */
public record StoredInstance(
        String id,
        InstanceOwner owner,
        String shapeHash,
        String title,
        String family,
        int jobCount,
        boolean listed,
        BigDecimal lowerBound,
        String boundKind,
        ProofState proof,
        int boundsVersion) {
    public String path() {
        return "/i/" + id;
    }

    public boolean isPublic() {
        return owner instanceof InstanceOwner.Public;
    }

    /** Whether that makespan meets the bound. */
    public boolean isProvenBy(BigDecimal makespan) {
        return makespan.compareTo(lowerBound) == 0;
    }
}
