package lagshop.db;

import com.zaxxer.hikari.HikariConfig;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.ThreadLocalRandom;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FileUtils;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** H2 inside this process. All but {@link #requireWritable} and {@link #recover} run on the writer's thread. */
final class H2Engine implements Engine {

    /** H2 leaves replaced data alone for 45 s in case it has not reached the disk. Here every commit is synced. */
    private static final int RETENTION_MILLIS = 1000;

    /**
     * Recovery follows a chain of up to 21 commits from the file's header, so none of these may be overwritten. With H2's
     * own setting of 0, a crash can lose acknowledged commits.
     */
    private static final int VERSIONS_KEPT = 32;

    private static final int LEAST_PERCENT_LIVE = 50;

    // Compaction keeps pace with the pages that commits change, counted as H2 counts them: by their size in memory.
    private static final int CHANGE_BETWEEN_COMPACTIONS = 6 << 20;
    private static final int CHANGE_PER_COMMIT = 256 << 10;
    private static final int CHANGE_PER_BYTE_REWRITTEN = 3;

    private volatile org.h2.engine.@Nullable Database opened;
    private volatile @Nullable DataFile file;
    private int changed;
    private long mark;

    /** H2 closes the database with its last connection, so none may be retired for its age. */
    @Override
    public void configure(HikariConfig pool) {
        pool.setMaxLifetime(0);
    }

    @Override
    public void requireWritable(Handle handle) {
        watch(handle);
        DataFile known = file;
        if (known != null) {
            known.requireWritable();
        }
    }

    /** Takes note of the database behind a connection, which is a new one after each {@link #recover}. */
    @Override
    public synchronized void watch(Handle handle) {
        try {
            if (handle.getConnection().unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                    && session.getDatabase().isPersistent()
                    && !session.getDatabase().equals(opened)) {
                MVStore store = session.getDatabase().getStore().getMvStore();
                store.setVersionsToKeep(VERSIONS_KEPT);
                store.setRetentionTime(RETENTION_MILLIS);
                file = new DataFile(
                        Path.of(FileUtils.unwrap(store.getFileStore().getFileName())));
                opened = session.getDatabase();
            }
        } catch (SQLException e) {
            throw Outages.of(e);
        }
    }

    @Override
    public void begin(Handle handle) {
        requireWritable(handle);
        mark = ThreadLocalRandom.current().nextLong();
        handle.execute("UPDATE last_commit SET mark = ?", mark);
    }

    /**
     * H2 compacts only on the thread that delays writes, which is switched off. So now and then a commit also carries
     * the live pages out of the file's emptiest parts, which are then free for later commits.
     */
    @Override
    public void beforeCommit() {
        org.h2.engine.Database database = opened;
        if (database != null) {
            MVStore store = database.getStore().getMvStore();
            changed += CHANGE_PER_COMMIT + store.getUnsavedMemory();
            if (changed >= CHANGE_BETWEEN_COMPACTIONS) {
                store.compact(LEAST_PERCENT_LIVE, changed / CHANGE_PER_BYTE_REWRITTEN);
                changed = 0;
            }
        }
    }

    @Override
    public void sync(Handle handle) {
        handle.execute("CHECKPOINT SYNC");
    }

    @Override
    public boolean lostLastCommit(Jdbi jdbi) {
        try (Handle handle = jdbi.open()) {
            return handle.select("SELECT mark FROM last_commit")
                            .mapTo(long.class)
                            .one()
                    != mark;
        } catch (RuntimeException stillUnavailable) {
            return false;
        }
    }

    /** After a failed write H2 closes its file, but hands the dead database to new connections until it is shut down. */
    @Override
    public synchronized boolean recover() {
        org.h2.engine.Database database = opened;
        if (database == null) {
            return true;
        }
        MVStore store = database.getStore().getMvStore();
        if (store.getPanicException() == null && !store.isClosed()) {
            return false;
        }
        if (!database.isClosing()) {
            database.shutdownImmediately();
        }
        opened = null;
        return true;
    }
}
