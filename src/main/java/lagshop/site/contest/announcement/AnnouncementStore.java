package lagshop.site.contest.announcement;

import java.time.Instant;
import java.util.List;
import lagshop.db.Database;
import org.jdbi.v3.core.Handle;

/** The table of announcements. Changes go through {@code Contests.write}. */
public final class AnnouncementStore {
    private AnnouncementStore() {}

    /** The newest first. */
    public static List<Announcement> of(Handle handle, String contestId) {
        return handle.select(
                        "SELECT id, content, posted_at FROM contest_announcement WHERE contest_id = ? ORDER BY id DESC",
                        contestId)
                .map((row, context) ->
                        new Announcement(row.getLong(1), row.getString(2), Instant.ofEpochMilli(row.getLong(3))))
                .list();
    }

    public static void add(Handle handle, String contestId, String text, Instant now) {
        handle.execute(
                "INSERT INTO contest_announcement (id, contest_id, content, posted_at) VALUES (?, ?, ?, ?)",
                Database.nextKey(handle, "contest_announcement", "id"),
                contestId,
                text,
                now.toEpochMilli());
    }

    public static void delete(Handle handle, String contestId, long id) {
        handle.execute("DELETE FROM contest_announcement WHERE contest_id = ? AND id = ?", contestId, id);
    }
}
