package lagshop.site.submission;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lagshop.db.Database;
import lagshop.db.Revision;
import lagshop.site.instance.StoredInstance;

/**
 * Boards that are never stale: every look asks the database for what was stored since the last, on any node. Rows are
 * numbered in commit order, so none can appear behind the newest one seen.
 */
public final class Boards {
    private static final long CACHED_SUBMISSIONS = 300_000;

    private final Database database;
    private final Cache<String, Board> known = Caffeine.newBuilder()
            .maximumWeight(CACHED_SUBMISSIONS)
            .<String, Board>weigher((id, board) -> board.size() + 1)
            .build();
    private final Cache<String, Object> rebuildLocks =
            Caffeine.newBuilder().weakValues().build();

    public Boards(Database database) {
        this.database = database;
    }

    /** An instance's open board. */
    public Results open(StoredInstance instance) {
        return of(instance.id()).of(instance.id());
    }

    public Board of(String id) {
        long failedCommits = database.failedCommits();
        long revision = database.read(Revision::current);
        Predicate<Board> current = board -> board.revision() >= revision && board.failedCommits() >= failedCommits;
        Optional<Board> cached = Optional.ofNullable(known.getIfPresent(id)).filter(current);
        if (cached.isPresent()) {
            return catchUp(id, cached.get());
        }
        // Reading a whole board is slow, so those who need it wait for one of them to do it.
        synchronized (rebuildLocks.get(id, same -> new Object())) {
            return catchUp(
                    id,
                    Optional.ofNullable(known.getIfPresent(id))
                            .filter(current)
                            .orElse(new Board(revision, failedCommits, 0, Map.of())));
        }
    }

    private Board catchUp(String id, Board board) {
        Board caughtUp = board.with(database.read(handle -> handle.select(
                        Submissions.SELECT
                                + " WHERE s.board = ? AND s.improves = TRUE AND s.seq > ? ORDER BY s.board, s.improves, s.seq",
                        id,
                        board.lastSeq())
                .map(Submissions::row)
                .list()));
        if (caughtUp.lastSeq() > board.lastSeq()) {
            known.asMap().merge(id, caughtUp, (old, next) -> old.revision() > next.revision() ? old : next);
        }
        return caughtUp;
    }
}
