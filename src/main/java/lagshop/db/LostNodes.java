package lagshop.db;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Ends the PostgreSQL sessions of nodes that fell silent while they held a lock. The server's own timers do not run while
 * it waits for the rest of a statement, so such a session would keep every other node from writing.
 */
final class LostNodes implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(LostNodes.class);
    private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(2);

    /** Only Lagshop's own sessions, only while one keeps another waiting, and never one that the server is working for. */
    private static final String END_SILENT = """
            WITH own AS (
                SELECT * FROM pg_stat_activity
                WHERE datname = current_database() AND usename = session_user
                    AND application_name = current_setting('application_name'))
            SELECT pg_terminate_backend(pid) FROM own
            WHERE wait_event_type = 'Client' AND xact_start IS NOT NULL
                AND state_change < now() - CAST(? AS INTERVAL)
                AND pid IN (SELECT unnest(pg_blocking_pids(pid)) FROM own WHERE wait_event_type = 'Lock')
            """;

    private final HikariDataSource connection;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.daemon("lost-nodes"));
    private final Future<?> checking;

    /** Takes a pool of its own, since all of the others' connections may be waiting for the lost node. */
    LostNodes(HikariDataSource connection) {
        this.connection = connection;
        this.checking = timer.scheduleWithFixedDelay(
                this::check, BETWEEN_CHECKS.toMillis(), BETWEEN_CHECKS.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void check() {
        try (Connection session = connection.getConnection();
                PreparedStatement statement = session.prepareStatement(END_SILENT)) {
            session.setNetworkTimeout(Runnable::run, 5000);
            statement.setString(1, PostgresEngine.LONGEST_SILENCE);
            try (ResultSet ended = statement.executeQuery()) {
                if (ended.next()) {
                    LOG.warn(
                            "Ended the database session of a node that held a lock and was silent for {}",
                            PostgresEngine.LONGEST_SILENCE);
                }
            }
        } catch (SQLException e) {
            LOG.debug("Cannot look for lost nodes: {}", e.getSQLState());
        }
    }

    @Override
    public void close() {
        checking.cancel(false);
        timer.shutdown();
        connection.close();
    }
}
