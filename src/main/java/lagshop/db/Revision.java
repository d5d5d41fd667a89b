package lagshop.db;

import org.jdbi.v3.core.Handle;

/** A counter that tells every node when stored history was rewritten, and not merely added to. */
public final class Revision {
    private Revision() {}

    public static long current(Handle handle) {
        return handle.select("SELECT counter FROM revision WHERE id = 1")
                .mapTo(long.class)
                .one();
    }

    public static void advance(Handle handle) {
        handle.execute("UPDATE revision SET counter = counter + 1 WHERE id = 1");
    }
}
