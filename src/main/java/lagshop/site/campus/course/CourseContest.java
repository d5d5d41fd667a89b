package lagshop.site.campus.course;

import java.time.Instant;
import lagshop.site.campus.Reach;
import lagshop.site.campus.platform.Platform;

/**
 * A contest in a course, and how its grades go there.
 *
 * @param lineItemUrl the gradebook's column; empty until there is one
 * @param lineItemLink the link whose column that is; empty for one that the site has made
 * @param trouble what holds up all its grades until {@code nextTry}; empty if nothing does
 */
public record CourseContest(
        String contestId,
        Platform platform,
        LmsCourse course,
        Sending sending,
        String lineItemUrl,
        String lineItemLink,
        boolean lineItemGone,
        String trouble,
        int failures,
        Instant nextTry) {
    public enum Sending {
        AT_CLOSE("At the close"),
        ON_CHANGE("As they change"),
        NEVER("Never");

        private final String label;

        Sending(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A column that a signed launch has named may be on a server of its own. */
    public Reach reach() {
        return lineItemLink.isEmpty()
                ? course.reach(platform)
                : course.reach(platform).with(lineItemUrl);
    }
}
