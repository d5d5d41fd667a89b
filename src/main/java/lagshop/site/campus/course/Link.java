package lagshop.site.campus.course;

import org.jspecify.annotations.Nullable;

/**
 * An activity, assignment or module item that leads from a course to this site.
 *
 * @param lineItemUrl its own column in the gradebook; empty if it has none
 * @param contestId null until a teacher has chosen
 */
public record Link(
        String id,
        String courseId,
        String resourceId,
        String title,
        String lineItemUrl,
        @Nullable String contestId) {}
