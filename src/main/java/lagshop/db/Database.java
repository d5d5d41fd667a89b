package lagshop.db;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.h2.api.ErrorCode;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The open, migrated database. Reads run side by side; writes run one at a time, across all nodes. */
public final class Database implements AutoCloseable {
    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final CommitQueue commits;

    private Database(HikariDataSource pool, DatabaseLocation location) {
        this.pool = pool;
        this.jdbi = Jdbi.create(pool);
        this.commits = new CommitQueue(jdbi, location.isPostgres());
    }

    /**
     * Opens the database and brings its schema up to date.
     *
     * @throws DatabaseUnavailableException if it is locked, unreachable or cannot be made
     */
    public static Database open(DatabaseLocation location) {
        HikariDataSource pool = connect(location);
        try {
            Flyway.configure().dataSource(pool).locations("classpath:db").load().migrate();
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        }
        return new Database(pool, location);
    }

    private static HikariDataSource connect(DatabaseLocation location) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(location.jdbcUrl());
        config.setPassword(location.password());
        config.setMaximumPoolSize(12);
        config.setConnectionTimeout(5000);
        try {
            Files.createDirectories(location.folder());
            return new HikariDataSource(config);
        } catch (IOException e) {
            throw new DatabaseUnavailableException(
                    "Cannot make the data folder " + location.folder() + "; choose another with --data.", e);
        } catch (HikariPool.PoolInitializationException e) {
            if (e.getCause() instanceof SQLException cause
                    && cause.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                throw new DatabaseUnavailableException(
                        "Another Lagshop is using " + location + "; stop it, or choose another with --data.", e);
            }
            throw new DatabaseUnavailableException("Cannot open " + location + ": " + firstLine(e.getCause()), e);
        }
    }

    private static String firstLine(@Nullable Throwable cause) {
        return String.valueOf(cause == null ? null : cause.getMessage())
                .lines()
                .findFirst()
                .orElse("");
    }

    /** Runs queries, each of which sees what is committed. Do not start another read or a write inside. */
    public <T> T read(Function<Handle, T> queries) {
        return jdbi.withHandle(queries::apply);
    }

    /**
     * Runs a change alone and returns once it is on disk. If it throws, nothing of it is stored. Every other write waits
     * for it, so compute before, not inside.
     */
    public <T> T write(Function<Handle, T> change) {
        return commits.submit(change);
    }

    /** A {@link #write} with no result. */
    public void change(Consumer<Handle> change) {
        write(handle -> {
            change.accept(handle);
            return true;
        });
    }

    /** Rises when a commit fails: what was read before may then not have reached the disk. */
    public long failedCommits() {
        return commits.failures();
    }

    /** The next numeric key of a table, inside a write. */
    public static long nextKey(Handle handle, String table, String column) {
        return handle.createQuery("SELECT MAX(" + column + ") FROM " + table)
                        .mapTo(long.class)
                        .one()
                + 1;
    }

    @Override
    public void close() {
        commits.close();
        pool.close();
    }
}
