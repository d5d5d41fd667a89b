package lagshop.site.submission;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import lagshop.db.Database;
import lagshop.judge.Rule;

/** Which rules the infeasible submissions break. */
public final class ViolationStore {
    private final Database database;
    private final Cache<String, Map<Rule, Long>> violationsById =
            Caffeine.newBuilder().maximumSize(50_000).build();

    public ViolationStore(Database database) {
        this.database = database;
    }

    /** The violations in each account's infeasible submissions to a board, by rule. */
    public Map<Long, Map<Rule, Long>> byAccount(BoardId board) {
        record Infeasible(long seq, String id, long accountId) {}
        Map<Long, Map<Rule, Long>> byAccount = new HashMap<>();
        database.read(handle -> handle.select(
                                "SELECT seq, link_key, account_id FROM submission WHERE board = ? AND improves = FALSE AND makespan IS NULL",
                                board.key())
                        .map((row, context) ->
                                new Infeasible(row.getLong(1), row.getLong(1) + "-" + row.getString(2), row.getLong(3)))
                        .list())
                .forEach(sent -> violationsById
                        .get(sent.id(), id -> of(sent.seq()))
                        .forEach((rule, count) -> byAccount
                                .computeIfAbsent(sent.accountId(), account -> new EnumMap<>(Rule.class))
                                .merge(rule, count, Long::sum)));
        return byAccount;
    }

    private Map<Rule, Long> of(long seq) {
        return database.read(handle -> handle.select("SELECT violations FROM submission_body WHERE seq = ?", seq)
                        .mapTo(String.class)
                        .findOne())
                .map(Judged::countByRule)
                .orElse(Map.of());
    }
}
