package lagshop.site.campus.course;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import lagshop.site.error.Refusal;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The table of links. */
public final class LinkStore {
    private LinkStore() {}

    static Optional<Link> find(Handle handle, String id) {
        return handle.select("SELECT * FROM lti_link WHERE id = ?", id)
                .map(LinkStore::link)
                .findOne();
    }

    public static List<Link> to(Handle handle, String contestId) {
        return handle.select("SELECT * FROM lti_link WHERE contest_id = ? ORDER BY title, id", contestId)
                .map(LinkStore::link)
                .list();
    }

    /** Stores what a launch says of its link, and returns that. */
    static Link note(Handle handle, String courseId, Launch launch) {
        int known = handle.execute(
                "UPDATE lti_link SET title = ?, line_item_url = COALESCE(NULLIF(?, ''), line_item_url) WHERE course_id = ? AND resource_id = ?",
                launch.linkTitle(),
                launch.lineItemUrl(),
                courseId,
                launch.resourceId());
        if (known == 0) {
            handle.execute(
                    "INSERT INTO lti_link (id, course_id, resource_id, title, line_item_url) VALUES (?, ?, ?, ?, ?)",
                    Secrets.id(),
                    courseId,
                    launch.resourceId(),
                    launch.linkTitle(),
                    launch.lineItemUrl());
        }
        return handle.select(
                        "SELECT * FROM lti_link WHERE course_id = ? AND resource_id = ?", courseId, launch.resourceId())
                .map(LinkStore::link)
                .one();
    }

    static void lead(Handle handle, String id, String contestId) {
        if (handle.execute("UPDATE lti_link SET contest_id = ? WHERE id = ? AND contest_id IS NULL", contestId, id)
                == 0) {
            throw Refusal.conflict("Somebody has just chosen a contest for this link. Open it again.");
        }
    }

    /** For a column that the LMS has deleted, so that the next launch does not bring it back. */
    public static void forgetColumn(Handle handle, String contestId, String url) {
        handle.execute(
                "UPDATE lti_link SET line_item_url = '' WHERE contest_id = ? AND line_item_url = ?", contestId, url);
    }

    static void clear(Handle handle, String id) {
        handle.execute("UPDATE lti_link SET contest_id = NULL WHERE id = ?", id);
    }

    private static Link link(ResultSet row, StatementContext context) throws SQLException {
        return new Link(
                row.getString("id"),
                row.getString("course_id"),
                row.getString("resource_id"),
                row.getString("title"),
                row.getString("line_item_url"),
                row.getString("contest_id"));
    }
}
