package lagshop.site.campus.course;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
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
    private static final int MOST_SCOPES = 50;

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
                Pattern.compile(" ")
                        .splitAsStream(gradeScopes + " " + newer.gradeScopes)
                        .filter(scope -> !scope.isEmpty())
                        .distinct()
                        .limit(MOST_SCOPES)
                        .collect(joining(" ")));
    }

    /** With the servers that its signed launches have named. */
    public Reach reach(Platform platform) {
        return platform.reach().with(membersUrl, lineItemsUrl);
    }
}
