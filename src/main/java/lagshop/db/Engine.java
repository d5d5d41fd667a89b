package lagshop.db;

import com.zaxxer.hikari.HikariConfig;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** What differs between H2 and PostgreSQL in keeping a commit. */
sealed interface Engine permits H2Engine, PostgresEngine {

    void configure(HikariConfig pool);

    /** Called with the first connection, before anything is written. */
    default void watch(Handle handle) {}

    /** Refuses with a {@link DatabaseUnavailableException} if a write is bound to fail. Any thread may ask. */
    void requireWritable(Handle handle);

    /** The first step of a writing transaction. */
    void begin(Handle handle);

    /** The last step before COMMIT. */
    default void beforeCommit() {}

    /** Returns once the transaction just committed is on disk. */
    void sync(Handle handle);

    /** After a commit failed: true only if it is certain that the transaction was not kept. */
    boolean lostLastCommit(Jdbi jdbi);

    /** After any failure: clears what would keep a new connection from working. True if the old ones are of no use. */
    boolean recover();
}
