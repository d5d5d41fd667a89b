package lagshop.site.campus.course;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.site.campus.platform.Product;
import lagshop.site.error.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The tables of courses and of those who have launched them as teachers. */
public final class CourseStore {
    private CourseStore() {}

    static LmsCourse get(Handle handle, String id) {
        return handle.select("SELECT * FROM lti_course WHERE id = ?", id)
                .map(CourseStore::course)
                .findOne()
                .orElseThrow(() -> Refusal.notFound("course"));
    }

    /** The stored course with the platform, deployment and context of this one. */
    static Optional<LmsCourse> find(Handle handle, LmsCourse launched, String contextId) {
        return handle.select(
                        "SELECT * FROM lti_course WHERE platform_id = ? AND deployment_id = ? AND context_id = ?",
                        launched.platformId(),
                        launched.deploymentId(),
                        contextId)
                .map(CourseStore::course)
                .findOne();
    }

    /** Stores what a launch says, and returns the course under its stored id. */
    static LmsCourse note(Handle handle, LmsCourse launched) {
        Optional<LmsCourse> known = find(handle, launched, launched.contextId());
        LmsCourse course = known.map(stored -> stored.updatedBy(launched)).orElse(launched);
        handle.execute(
                known.isPresent()
                        ? "UPDATE lti_course SET platform_id = ?, deployment_id = ?, context_id = ?, title = ?, product = ?, history = ?, members_url = ?, line_items_url = ?, grade_scopes = ? WHERE id = ?"
                        : "INSERT INTO lti_course (platform_id, deployment_id, context_id, title, product, history, members_url, line_items_url, grade_scopes, id) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                course.platformId(),
                course.deploymentId(),
                course.contextId(),
                course.title(),
                course.product().name(),
                String.join(",", course.history()),
                course.membersUrl(),
                course.lineItemsUrl(),
                course.gradeScopes(),
                course.id());
        return course;
    }

    static boolean isTeacher(Handle handle, String courseId, long accountId) {
        return Database.exists(
                handle, "SELECT 1 FROM lti_course_teacher WHERE course_id = ? AND account_id = ?", courseId, accountId);
    }

    static void setTeacher(Handle handle, String courseId, long accountId, boolean teaches) {
        handle.execute("DELETE FROM lti_course_teacher WHERE course_id = ? AND account_id = ?", courseId, accountId);
        if (teaches) {
            handle.execute("INSERT INTO lti_course_teacher (course_id, account_id) VALUES (?, ?)", courseId, accountId);
        }
    }

    private static LmsCourse course(ResultSet row, StatementContext context) throws SQLException {
        return new LmsCourse(
                row.getString("id"),
                row.getString("platform_id"),
                row.getString("deployment_id"),
                row.getString("context_id"),
                row.getString("title"),
                Product.valueOf(row.getString("product")),
                Launch.contextIds(row.getString("history")),
                row.getString("members_url"),
                row.getString("line_items_url"),
                row.getString("grade_scopes"));
    }
}
