package lagshop.site.campus.course;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.site.campus.platform.PlatformStore;
import lagshop.site.error.Refusal;
import org.jdbi.v3.core.Handle;

/** The table of the contests that belong to courses. Whoever changes a row raises its contest's version. */
public final class CourseContestStore {
    private CourseContestStore() {}

    public static Optional<CourseContest> find(Handle handle, String contestId) {
        return handle.select("SELECT * FROM lti_contest WHERE contest_id = ?", contestId)
                .map((row, context) -> {
                    LmsCourse course = CourseStore.get(handle, row.getString("course_id"));
                    return new CourseContest(
                            contestId,
                            PlatformStore.find(handle, course.platformId())
                                    .orElseThrow(() -> Refusal.notFound("course")),
                            course,
                            CourseContest.Sending.valueOf(row.getString("sending")),
                            row.getString("line_item_url"),
                            row.getString("line_item_link"),
                            row.getBoolean("line_item_gone"),
                            row.getString("trouble"),
                            row.getInt("failures"),
                            Instant.ofEpochMilli(row.getLong("next_try")));
                })
                .findOne();
    }

    public static CourseContest get(Handle handle, String contestId) {
        return find(handle, contestId)
                .orElseThrow(() -> Refusal.conflict("This contest belongs to no course of an LMS."));
    }

    static List<String> inCourse(Handle handle, String courseId) {
        return handle.select("SELECT contest_id FROM lti_contest WHERE course_id = ? ORDER BY contest_id", courseId)
                .mapTo(String.class)
                .list();
    }

    static List<String> onPlatform(Handle handle, String platformId) {
        return handle.select(
                        "SELECT l.contest_id FROM lti_contest l JOIN lti_course c ON c.id = l.course_id WHERE c.platform_id = ?",
                        platformId)
                .mapTo(String.class)
                .list();
    }

    /** The contests whose grades may be sent now, each with what differs after any change to it. */
    public static Map<String, String> sending(Handle handle, Instant now) {
        return handle.select(
                        "SELECT c.id, c.version, r.counter FROM lti_contest l JOIN contest c ON c.id = l.contest_id CROSS JOIN revision r"
                                + " WHERE l.sending <> 'NEVER' AND NOT l.line_item_gone AND l.next_try <= ?",
                        now.toEpochMilli())
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2) + "." + row.getLong(3)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    static void insert(Handle handle, String contestId, String courseId) {
        handle.execute(
                "INSERT INTO lti_contest (contest_id, course_id, sending) VALUES (?, ?, 'AT_CLOSE')",
                contestId,
                courseId);
    }

    static void delete(Handle handle, String contestId) {
        handle.execute("DELETE FROM lti_contest WHERE contest_id = ?", contestId);
    }

    public static void setSending(Handle handle, String contestId, CourseContest.Sending sending) {
        handle.execute("UPDATE lti_contest SET sending = ? WHERE contest_id = ?", sending.name(), contestId);
    }

    public static void setLineItem(Handle handle, String contestId, String url, String linkId) {
        handle.execute(
                "UPDATE lti_contest SET line_item_url = ?, line_item_link = ?, line_item_gone = FALSE WHERE contest_id = ?",
                url,
                linkId,
                contestId);
        hold(handle, contestId, "", 0, Instant.EPOCH);
    }

    public static void noteGone(Handle handle, String contestId, String url) {
        handle.execute(
                "UPDATE lti_contest SET line_item_gone = TRUE WHERE contest_id = ? AND line_item_url = ?",
                contestId,
                url);
    }

    public static void hold(Handle handle, String contestId, String trouble, int failures, Instant until) {
        handle.execute(
                "UPDATE lti_contest SET trouble = ?, failures = ?, next_try = ? WHERE contest_id = ?",
                trouble,
                failures,
                until.toEpochMilli(),
                contestId);
    }
}
