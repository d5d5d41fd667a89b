package lagshop.db;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.logging.Level;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** PostgreSQL, shared by any number of nodes. */
final class PostgresEngine implements Engine {

    private static final long WRITER_LOCK = 0x4c61_6773_686fL;

    /** Every connection holds this lock in shared mode, so that a restore can tell whether a node is running. */
    private static final String PRESENCE_LOCK = "1281451891, hashtext(current_schema())";

    private static final String STARTING_LOCK = "1281451892, hashtext(current_schema())";
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    /** How long a node may hold a lock without a word. */
    static final String LONGEST_SILENCE = "20s";

    /** With these the server drops the sessions of a machine that is gone within a minute, and not after hours. */
    private static final String KEEPALIVES =
            "SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3;";

    /** The driver would log an address that it cannot read, password and all. A logger's level lasts while it is held. */
    private static final java.util.logging.Logger DRIVER_LOG = java.util.logging.Logger.getLogger("org.postgresql");

    static void silenceDriver() {
        DRIVER_LOG.setLevel(Level.OFF);
    }

    static void requireNoNodes(DatabaseLocation location) {
        try (Connection connection = Connections.connect(location);
                Statement statement = connection.createStatement();
                ResultSet alone = statement.executeQuery(
                        "SELECT pg_try_advisory_xact_lock(" + PRESENCE_LOCK + ") IS NOT FALSE")) {
            if (!alone.next() || !alone.getBoolean(1)) {
                throw Connections.inUse(location, null);
            }
        } catch (SQLException e) {
            throw Connections.refusal(location, e);
        }
    }

    /** The turn lasts until the connection is closed. */
    static Connection awaitTurnToStart(DatabaseLocation location) throws SQLException {
        Connection connection = Connections.connect(location);
        try (Statement statement = connection.createStatement()) {
            statement.execute(KEEPALIVES + "SELECT pg_advisory_lock(" + STARTING_LOCK + ")");
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    /** Waits a little, since the sessions of a node that has just ended may still be there. */
    static void awaitNoNodes(Connection connection, DatabaseLocation location) {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET lock_timeout = '5s'; SELECT pg_advisory_xact_lock(" + PRESENCE_LOCK + ")");
        } catch (SQLException e) {
            throw LOCK_NOT_AVAILABLE.equals(e.getSQLState())
                    ? new DatabaseUnavailableException(
                            "An older Lagshop is still using " + location + ". Stop every node before the upgrade.", e)
                    : Connections.refusal(location, e);
        }
    }

    /** The address may override these. */
    static Properties driverSettings(DatabaseLocation location) {
        Properties settings = new Properties();
        settings.setProperty("ApplicationName", "Lagshop");
        settings.setProperty("tcpKeepAlive", "true");
        // The server's details would put users' text into the log.
        settings.setProperty("logServerErrorDetail", "false");
        // Of several hosts the driver would take any, and stay there. A standby alone is good for a backup.
        if (location.jdbcUrl().matches("jdbc:postgresql://[^/?]*,.*")) {
            settings.setProperty("targetServerType", "primary");
        }
        return settings;
    }

    @Override
    public void configure(HikariConfig pool) {
        pool.addDataSourceProperty("socketTimeout", "120");
        // The writer's statements must see what was committed while it waited for its lock.
        pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        pool.setConnectionInitSql(
                KEEPALIVES + "SELECT pg_advisory_lock_shared(" + PRESENCE_LOCK + ");"
                        + " SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'");
    }

    @Override
    public void requireWritable(Handle handle) {
        if (handle.select("SHOW transaction_read_only")
                .mapTo(String.class)
                .one()
                .equals("on")) {
            throw new DatabaseUnavailableException("The database is read-only.", null);
        }
    }

    /** The time limit frees the other nodes if this one freezes between two statements; {@link LostNodes} does so within one. */
    @Override
    public void begin(Handle handle) {
        handle.execute(
                "SELECT set_config('idle_in_transaction_session_timeout', ?, true), pg_advisory_xact_lock("
                        + WRITER_LOCK + ")",
                LONGEST_SILENCE);
    }

    /** COMMIT has waited for the disk. */
    @Override
    public void sync(Handle handle) {}

    /** The connection may have broken after the server committed. */
    @Override
    public boolean lostLastCommit(Jdbi jdbi) {
        return false;
    }

    /** The pool replaces broken connections itself. */
    @Override
    public boolean recover() {
        return false;
    }
}
