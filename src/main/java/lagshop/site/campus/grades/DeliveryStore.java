package lagshop.site.campus.grades;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Map;
import lagshop.db.Database;
import lagshop.site.campus.course.CourseContest;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** The table of what has gone to gradebooks. */
final class DeliveryStore {
    private DeliveryStore() {}

    /** Those to the contest's present column, by subject. */
    static Map<String, Delivery> of(Handle handle, CourseContest tied) {
        return handle.select(
                        "SELECT * FROM lti_score WHERE contest_id = ? AND line_item_url = ?",
                        tied.contestId(),
                        tied.lineItemUrl())
                .map(DeliveryStore::delivery)
                .collectToMap(Delivery::subject, delivery -> delivery);
    }

    /** Does nothing if the contest has left its course meanwhile. */
    static void put(Handle handle, String contestId, Delivery delivery) {
        if (!Database.exists(handle, "SELECT 1 FROM lti_contest WHERE contest_id = ?", contestId)) {
            return;
        }
        Grade sent = delivery.sent();
        handle.execute("DELETE FROM lti_score WHERE contest_id = ? AND subject = ?", contestId, delivery.subject());
        handle.createUpdate(
                        "INSERT INTO lti_score (contest_id, subject, line_item_url, tried_percent, tried_final, tried_at, sent_percent, sent_final, sent_at, settled, trouble, failures, next_try)"
                                + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .bind(0, contestId)
                .bind(1, delivery.subject())
                .bind(2, delivery.lineItemUrl())
                .bind(3, delivery.tried().percent())
                .bind(4, delivery.tried().isFinal())
                .bind(5, delivery.triedAt().toEpochMilli())
                .bind(6, sent == null ? null : sent.percent())
                .bind(7, sent != null && sent.isFinal())
                .bind(8, delivery.sentAt().toEpochMilli())
                .bind(9, delivery.settled())
                .bind(10, delivery.trouble())
                .bind(11, delivery.failures())
                .bind(12, delivery.nextTry().toEpochMilli())
                .execute();
    }

    static void sendAllAgain(Handle handle, String contestId) {
        handle.execute(
                "UPDATE lti_score SET settled = FALSE, trouble = '', failures = 0, next_try = 0 WHERE contest_id = ?",
                contestId);
    }

    private static Delivery delivery(ResultSet row, StatementContext context) throws SQLException {
        BigDecimal sent = row.getBigDecimal("sent_percent");
        return new Delivery(
                row.getString("subject"),
                row.getString("line_item_url"),
                new Grade(row.getBigDecimal("tried_percent"), row.getBoolean("tried_final")),
                Instant.ofEpochMilli(row.getLong("tried_at")),
                sent == null ? null : new Grade(sent, row.getBoolean("sent_final")),
                Instant.ofEpochMilli(row.getLong("sent_at")),
                row.getBoolean("settled"),
                row.getString("trouble"),
                row.getInt("failures"),
                Instant.ofEpochMilli(row.getLong("next_try")));
    }
}
