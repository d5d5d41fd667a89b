package lagshop.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/** The connections to a database, whatever its schema. The writer has its own, so that readers cannot crowd it out. */
final class Connections implements AutoCloseable {

    private static final int READERS = 10;
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    final Engine engine;
    final Jdbi reading;
    final Jdbi writing;
    private final HikariDataSource readers;
    private final HikariDataSource writer;

    private Connections(DatabaseLocation location) {
        engine = location.isPostgres() ? new PostgresEngine() : new H2Engine();
        readers = pool(location, READERS);
        writer = pool(location, 1);
        reading = jdbi(readers);
        writing = jdbi(writer);
    }

    /** Makes the data folder and H2's file if they are missing. */
    @SuppressWarnings("try")
    static Connections open(DatabaseLocation location) {
        makeFolder(location.folder());
        // Only this first connection may create the file; it keeps H2 open until the pools do.
        try (Connection first = connect(location)) {
            Connections connections = new Connections(location);
            try {
                connections.reading.useHandle(connections.engine::watch);
            } catch (RuntimeException e) {
                connections.close();
                throw Outages.of(e);
            }
            return connections;
        } catch (SQLException e) {
            throw refusal(location, e);
        }
    }

    /** One connection outside the pools. */
    static Connection connect(DatabaseLocation location) throws SQLException {
        PostgresEngine.silenceDriver();
        Properties properties = driverSettings(location);
        if (location.password() != null && location.url() != null) {
            properties.setProperty("password", location.password());
        }
        return DriverManager.getConnection(location.jdbcUrl(), properties);
    }

    private static Properties driverSettings(DatabaseLocation location) {
        return location.isPostgres() ? PostgresEngine.driverSettings(location) : new Properties();
    }

    static DatabaseUnavailableException refusal(DatabaseLocation location, SQLException failure) {
        if (failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return inUse(location, failure);
        }
        // A driver quotes an address that it cannot read, password and all.
        String reason = Outages.reason(failure).replaceAll("jdbc:.*", "…");
        return new DatabaseUnavailableException("Cannot open " + location + ": " + reason, failure);
    }

    static DatabaseUnavailableException inUse(DatabaseLocation location, @Nullable Exception cause) {
        return new DatabaseUnavailableException(
                "Another Lagshop is using " + location + "; stop it, or choose another with "
                        + (location.url() == null ? "--data." : "--db."),
                cause);
    }

    /** The folder holds password hashes and hidden schedules, so a new one is its owner's alone. */
    static void makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
        } catch (IOException e) {
            throw new DatabaseUnavailableException(
                    "Cannot make the data folder " + folder + "; choose another with --data.", e);
        }
    }

    HikariDataSource pool(DatabaseLocation location, int size) {
        HikariConfig config = new HikariConfig();
        // A file that has vanished must not be replaced by an empty one under a running site.
        config.setJdbcUrl(location.jdbcUrl() + (location.isPostgres() ? "" : ";IFEXISTS=TRUE"));
        config.setPassword(location.url() == null ? null : location.password());
        config.setMaximumPoolSize(size);
        config.setConnectionTimeout(PATIENCE.toMillis());
        config.setInitializationFailTimeout(-1);
        config.setDataSourceProperties(driverSettings(location));
        engine.configure(config);
        return new HikariDataSource(config);
    }

    private static Jdbi jdbi(DataSource pool) {
        Jdbi jdbi = Jdbi.create(pool);
        // By default a failure's message lists the arguments, which are users' text.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);

        return jdbi;
    }

    DataSource dataSource() {
        return readers;
    }

    boolean holdsLagshop() {
        return tables().contains(TableSchema.HISTORY);
    }

    List<String> tables() {
        try (Connection connection = readers.getConnection()) {
            return TableSchema.names(connection);
        } catch (SQLException e) {
            throw Outages.of(e);
        }
    }

    void dropTables() {
        String all = String.join("\", \"", tables());
        writing.useHandle(handle -> handle.execute("DROP TABLE \"" + all + "\" CASCADE"));
    }

    /** After a failure: makes way for new connections, if the old ones cannot work again. */
    void recover() {
        if (engine.recover() && !readers.isClosed()) {
            readers.getHikariPoolMXBean().softEvictConnections();
            writer.getHikariPoolMXBean().softEvictConnections();
        }
    }

    @Override
    public void close() {
        writer.close();
        readers.close();
    }
}
