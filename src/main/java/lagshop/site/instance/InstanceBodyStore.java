package lagshop.site.instance;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import lagshop.site.error.Refusal;
import org.jdbi.v3.core.Handle;

/** An instance's body. Its encoded jobs lie in rows of a bounded size, of which the first also holds the bounds. */
final class InstanceBodyStore {
    static final int PIECE_BYTES = 256 << 10;

    private InstanceBodyStore() {}

    static void insert(Handle handle, String id, byte[] jobs, String bounds) {
        handle.execute("INSERT INTO instance_body (id, jobs, bounds) VALUES (?, ?, ?)", id, piece(jobs, 0), bounds);
        for (int piece = 1; piece * PIECE_BYTES < jobs.length; piece++) {
            handle.execute(
                    "INSERT INTO instance_piece (id, piece, jobs) VALUES (?, ?, ?)", id, piece, piece(jobs, piece));
        }
    }

    private static byte[] piece(byte[] jobs, int piece) {
        return Arrays.copyOfRange(jobs, piece * PIECE_BYTES, Math.min(jobs.length, (piece + 1) * PIECE_BYTES));
    }

    /** One statement, so that an instance that is being deleted is read whole or not at all. */
    static byte[] jobs(Handle handle, String id) {
        List<byte[]> pieces = handle.select(
                        "SELECT jobs, 0 AS piece FROM instance_body WHERE id = ?"
                                + " UNION ALL SELECT jobs, piece FROM instance_piece WHERE id = ? ORDER BY piece",
                        id,
                        id)
                .mapTo(byte[].class)
                .list();
        if (pieces.isEmpty()) {
            throw Refusal.notFound("instance");
        }
        ByteBuffer jobs = ByteBuffer.allocate(
                pieces.stream().mapToInt(piece -> piece.length).sum());
        pieces.forEach(jobs::put);
        return jobs.array();
    }

    static String bounds(Handle handle, String id) {
        return handle.select("SELECT bounds FROM instance_body WHERE id = ?", id)
                .mapTo(String.class)
                .findOne()
                .orElseThrow(() -> Refusal.notFound("instance"));
    }

    static void replaceBounds(Handle handle, String id, String bounds) {
        handle.execute("UPDATE instance_body SET bounds = ? WHERE id = ?", bounds, id);
    }

    static void delete(Handle handle, String id) {
        handle.execute("DELETE FROM instance_body WHERE id = ?", id);
        handle.execute("DELETE FROM instance_piece WHERE id = ?", id);
    }
}
