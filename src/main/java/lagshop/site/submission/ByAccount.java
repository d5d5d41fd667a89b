package lagshop.site.submission;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Each account's submissions, oldest first. Immutable, and in shards, so that adding one copies only a few entries. */
final class ByAccount {

    private static final int SHARDS = 64;

    /** The solvers share one key, which no account has. */
    private static final long SOLVERS = 0;

    static final ByAccount NONE = new ByAccount(List.of());

    private final List<Map<Long, List<Submission>>> shards;

    private ByAccount(List<Map<Long, List<Submission>>> shards) {
        this.shards = shards;
    }

    List<Submission> ofSolvers() {
        return of(SOLVERS);
    }

    List<Submission> of(Author author) {
        return of(key(author));
    }

    private static long key(Author author) {
        return author.account().orElse(SOLVERS);
    }

    List<Submission> of(long accountId) {
        return shards.isEmpty() ? List.of() : shards.get(shard(accountId)).getOrDefault(accountId, List.of());
    }

    ByAccount with(List<Submission> later) {
        List<Map<Long, List<Submission>>> changed =
                new ArrayList<>(shards.isEmpty() ? Collections.nCopies(SHARDS, Map.of()) : shards);
        BitSet copied = new BitSet(SHARDS);
        later.stream()
                .collect(Collectors.groupingBy(submission -> key(submission.author())))
                .forEach((account, added) -> {
                    int shard = shard(account);
                    if (!copied.get(shard)) {
                        copied.set(shard);
                        changed.set(shard, new HashMap<>(changed.get(shard)));
                    }
                    List<Submission> own = new ArrayList<>(of(account));
                    own.addAll(added);
                    changed.get(shard).put(account, own);
                });
        return new ByAccount(changed);
    }

    private static int shard(long accountId) {
        return (int) (accountId % SHARDS);
    }
}
