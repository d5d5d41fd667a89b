package lagshop.site.submission;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import lagshop.db.Database;
import lagshop.db.Revision;
import lagshop.site.instance.StoredInstance;

/**
 * Boards that are never stale: every look gets what the database said after the look began, on any node. Rows are
 * numbered in commit order, so none can appear behind the newest one seen.
 */
public final class Boards {

    /** About what a submission on a board takes up. */
    private static final int BYTES_EACH = 400;

    /** One board, and the lock under which one reader at a time brings it up to date for all who are waiting. */
    private static final class Kept {
        private final AtomicLong looks = new AtomicLong();
        private long looksServed;
        private volatile Board board = new Board(-1, 0, 0, Map.of());
    }

    private final Database database;
    private final Cache<String, Kept> known = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 6 / BYTES_EACH)
            .<String, Kept>weigher((id, kept) -> kept.board.size() + 10)
            .build();

    public Boards(Database database) {
        this.database = database;
    }

    /** An instance's open board. */
    public Results open(StoredInstance instance) {
        return of(instance.id()).of(instance.id());
    }

    public Board of(String id) {
        Kept kept = known.get(id, same -> new Kept());
        long look = kept.looks.incrementAndGet();
        synchronized (kept) {
            if (kept.looksServed < look) {
                long waiting = kept.looks.get();
                Board before = kept.board;
                kept.board = catchUp(id, before);
                kept.looksServed = waiting;
                if (kept.board.lastSeq() != before.lastSeq()) {
                    // Storing it again weighs it again.
                    known.asMap().replace(id, kept, kept);
                }
            }
            return kept.board;
        }
    }

    private Board catchUp(String id, Board known) {
        long failedCommits = database.failedCommits();
        return database.read(handle -> {
            long revision = Revision.current(handle);
            Board board = known.revision() == revision && known.failedCommits() == failedCommits
                    ? known
                    : new Board(revision, failedCommits, 0, Map.of());

            return board.with(handle.select(
                            SubmissionStore.SELECT
                                    + " WHERE s.board = ? AND s.improves = TRUE AND s.seq > ? ORDER BY s.board, s.improves, s.seq",
                            id,
                            board.lastSeq())
                    .map(SubmissionStore::row)
                    .list());
        });
    }
}
