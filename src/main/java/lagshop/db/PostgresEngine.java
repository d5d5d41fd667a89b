package lagshop.db;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** PostgreSQL, shared by any number of nodes. */
final class PostgresEngine implements Engine {

    private static final long WRITER_LOCK = 0x4c61_6773_686fL;

    /** Every connection holds this lock in shared mode, so that a restore can tell whether a node is running. */
    private static final String PRESENCE_LOCK = "1281451891, hashtext(current_schema())";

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

    @Override
    public void configure(HikariConfig pool) {
        // The address may override these. The server's details would put users' text into the log.
        pool.addDataSourceProperty("ApplicationName", "Lagshop");
        pool.addDataSourceProperty("socketTimeout", "120");
        pool.addDataSourceProperty("tcpKeepAlive", "true");
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        // The writer's statements must see what was committed while it waited for its lock.
        pool.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        pool.setConnectionInitSql(
                "SELECT pg_advisory_lock_shared(" + PRESENCE_LOCK + ");"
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

    /** The time limit frees the other nodes if this one freezes while it holds the lock. */
    @Override
    public void begin(Handle handle) {
        handle.execute("SELECT set_config('idle_in_transaction_session_timeout', '20s', true), pg_advisory_xact_lock("
                + WRITER_LOCK + ")");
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
