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
    private static final class Cached {
        private final AtomicLong looks = new AtomicLong();
        private long looksServed;
        private volatile Board board = new Board(-1, 0, 0, Map.of());
    }

    private final Database database;
    private final Cache<BoardId, Cached> known = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 6 / BYTES_EACH)
            .<BoardId, Cached>weigher((id, cached) -> cached.board.size() + 10)
            .build();

    public Boards(Database database) {
        this.database = database;
    }

    /** An instance's open board. */
    public Results open(StoredInstance instance) {
        return of(BoardId.of(instance)).of(instance.id());
    }

    public Board of(BoardId id) {
        Cached cached = known.get(id, same -> new Cached());
        long look = cached.looks.incrementAndGet();
        synchronized (cached) {
            if (cached.looksServed < look) {
                long waiting = cached.looks.get();
                Board before = cached.board;
                cached.board = catchUp(id, before);
                cached.looksServed = waiting;
                if (cached.board.lastSeq() != before.lastSeq()) {
                    // Storing it again weighs it again.
                    known.asMap().replace(id, cached, cached);
                }
            }
            return cached.board;
        }
    }

    private Board catchUp(BoardId id, Board known) {
        long failedCommits = database.failedCommits();
        return database.read(handle -> {
            long revision = Revision.current(handle);
            Board board = known.revision() == revision && known.failedCommits() == failedCommits
                    ? known
                    : new Board(revision, failedCommits, 0, Map.of());

            return board.with(SubmissionStore.improvementsAfter(handle, id, board.lastSeq()));
        });
    }
}
