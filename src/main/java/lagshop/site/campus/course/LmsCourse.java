package lagshop.site.campus.course;

import java.util.List;
import lagshop.site.campus.Reach;
import lagshop.site.campus.platform.Platform;
import lagshop.site.campus.platform.Product;

/**
 * A course in an LMS, as its latest launches describe it. A URL is empty where the LMS offers no such service.
 *
 * @param history the context ids of the courses from which it was copied, the nearest first
 * @param gradeScopes with spaces between them
 */
public record LmsCourse(
        String id,
        String platformId,
        String deploymentId,
        String contextId,
        String title,
        Product product,
        List<String> history,
        String membersUrl,
        String lineItemsUrl,
        String gradeScopes) {
    /** A launch that leaves something out, as a student's may, takes nothing away. */
    LmsCourse updatedBy(LmsCourse newer) {
        return new LmsCourse(
                id,
                platformId,
                deploymentId,
                contextId,
                newer.title,
                newer.product == Product.OTHER ? product : newer.product,
                newer.history.isEmpty() ? history : newer.history,
                newer.membersUrl.isEmpty() ? membersUrl : newer.membersUrl,
                newer.lineItemsUrl.isEmpty() ? lineItemsUrl : newer.lineItemsUrl,
                newer.gradeScopes.isEmpty() ? gradeScopes : newer.gradeScopes);
    }

    /** With the servers that its signed launches have named. */
    public Reach reach(Platform platform) {
        return platform.reach().with(membersUrl, lineItemsUrl);
    }
}
