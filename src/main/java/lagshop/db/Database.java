package lagshop.db;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The open, migrated database. Reads run side by side; writes run one at a time, across all nodes. */
public final class Database implements AutoCloseable {

    private final DatabaseLocation location;
    private final Connections connections;
    private final CommitQueue commits;
    private final @Nullable LostNodes lostNodes;

    private Database(DatabaseLocation location, Connections connections) {
        this.location = location;
        this.connections = connections;
        this.commits = new CommitQueue(connections);
        this.lostNodes = location.isPostgres() ? new LostNodes(connections.pool(location, 1)) : null;
    }

    /**
     * Opens the database and brings its schema up to date.
     *
     * @throws DatabaseUnavailableException if it is locked, unreachable, from a newer release or cannot be made
     */
    public static Database open(DatabaseLocation location) {
        return new Database(location, Upgrade.open(location));
    }

    public DatabaseLocation location() {
        return location;
    }

    Connections connections() {
        return connections;
    }

    /**
     * Runs queries, each of which sees what is committed. Do not start a write inside.
     *
     * @throws DatabaseUnavailableException if the database is out of order
     */
    public <T> T read(Function<Handle, T> queries) {
        try {
            return connections.reading.withHandle(queries::apply);
        } catch (RuntimeException e) {
            if (!Outages.explains(e)) {
                throw e;
            }
            connections.recover();
            throw Outages.of(e);
        }
    }

    /**
     * Runs a change alone and returns once it is on disk. If the change throws, nothing of it is stored. Every other
     * write waits for it, so compute before, not inside.
     *
     * @throws DatabaseUnavailableException if the database is out of order; {@link WriteTracker} then tells whether the
     *     change may have been stored all the same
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

    /** Returns if the database can be read and, as far as is known, written. It commits only after a write failed. */
    public void requireHealthy() {
        read(handle -> {
            connections.engine.requireWritable(handle);
            return Revision.current(handle);
        });
        if (commits.isFailing()) {
            change(handle -> handle.execute("UPDATE revision SET counter = counter"));
        }
    }

    /** Rises when a commit fails: what was read before may then not have reached the disk. */
    public long failedCommits() {
        return commits.failures();
    }

    /** Whether a query has any row. */
    public static boolean exists(Handle handle, String query, Object... arguments) {
        return handle.select(query, arguments)
                .setMaxRows(1)
                .map((row, context) -> true)
                .findFirst()
                .isPresent();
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
        if (lostNodes != null) {
            lostNodes.close();
        }
        connections.close();
    }
}
