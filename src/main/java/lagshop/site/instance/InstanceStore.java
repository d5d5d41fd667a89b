package lagshop.site.instance;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lagshop.bound.Bounds;
import lagshop.db.Database;
import lagshop.model.Instance;
import lagshop.model.Times;
import lagshop.proof.Proof;
import lagshop.site.error.Refusal;
import lagshop.site.text.Json;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The table of instances. Pages outside a contest reach one only through {@link #linked}. */
public final class InstanceStore {
    /** The stored forms of {@link InstanceOwner#PUBLIC} and {@link Uploader#SITE}. */
    private static final String PUBLIC = "";

    private static final long NO_UPLOADER = 0;

    private static final long CACHED_JOBS = 400_000;
    /** Its times, and its entry in the index of names. */
    private static final int BYTES_PER_JOB = 160;

    private final Database database;
    private final Clock clock;
    private final Cache<String, Instance> jobs = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 8)
            .<String, Instance>weigher((id, instance) -> IntStream.range(0, instance.size())
                    .map(job -> BYTES_PER_JOB + 2 * instance.jobName(job).length())
                    .sum())
            .build();

    private record SizedBounds(Bounds bounds, int jobCount) {}

    private final Cache<StoredInstance, SizedBounds> bounds = Caffeine.newBuilder()
            .maximumWeight(CACHED_JOBS)
            .<StoredInstance, SizedBounds>weigher((stored, sized) -> sized.jobCount() + 10)
            .build();

    public InstanceStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The instance behind a public link. One that a contest owns has none, and is answered as unknown. */
    public StoredInstance linked(String id) {
        return findLinked(id).orElseThrow(() -> Refusal.notFound("instance"));
    }

    public Optional<StoredInstance> findLinked(String id) {
        return database.read(handle -> find(handle, id)).filter(StoredInstance::isPublic);
    }

    /** Any instance, for a caller that has decided who may see it. */
    public Optional<StoredInstance> find(Handle handle, String id) {
        return handle.select("SELECT * FROM instance WHERE id = ?", id)
                .map(InstanceStore::row)
                .findOne();
    }

    public StoredInstance get(String id) {
        return database.read(handle -> find(handle, id)).orElseThrow(() -> Refusal.notFound("instance"));
    }

    /** The stored instance of that owner with the same jobs. */
    public Optional<StoredInstance> withSameJobs(Handle handle, NewInstance fresh, InstanceOwner owner) {
        return handle.select(
                        "SELECT * FROM instance WHERE content_hash = ? AND home = ?", fresh.contentHash, column(owner))
                .map(InstanceStore::row)
                .findOne();
    }

    /** Whether these jobs, under any names and in any order, have a public link. */
    public boolean hasPublicShape(Handle handle, StoredInstance stored) {
        return Database.exists(
                handle, "SELECT 1 FROM instance WHERE shape_hash = ? AND home = '' LIMIT 1", stored.shapeHash());
    }

    /** The library, from the smallest instance up. */
    public List<StoredInstance> listed() {
        return database.read(
                handle -> handle.select("SELECT * FROM instance WHERE listed = TRUE ORDER BY job_count, id")
                        .map(InstanceStore::row)
                        .list());
    }

    /** The newest uploads that are not in the library. */
    public List<StoredInstance> newestUnlisted(int most) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM instance WHERE NOT listed AND home = '' ORDER BY created_at DESC LIMIT ?", most)
                .map(InstanceStore::row)
                .list());
    }

    public List<StoredInstance> uploadedBy(User user) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM instance WHERE uploader_id = ? AND home = '' ORDER BY created_at DESC",
                        user.id())
                .map(InstanceStore::row)
                .list());
    }

    /** The jobs, named by the stored title. Routes go through {@code InstanceLoader}. */
    public Instance jobs(StoredInstance stored) {
        return jobs.get(
                stored.id(),
                id -> InstanceCodec.decode(
                        database.read(handle -> InstanceBodyStore.jobs(handle, id)), stored.title()));
    }

    /** The best bounds found so far. */
    public Bounds bounds(StoredInstance stored) {
        return bounds.get(
                        stored,
                        same -> new SizedBounds(
                                Json.read(
                                                database.read(handle -> InstanceBodyStore.bounds(handle, stored.id())),
                                                StoredBounds.class)
                                        .evaluate(jobs(stored)),
                                stored.jobCount()))
                .bounds();
    }

    /** The same with their proof, if there is one. It can take megabytes, so pages do without. */
    public Bounds boundsWithProof(StoredInstance stored) {
        Bounds known = bounds(stored);
        return database.read(handle -> handle.select(
                                "SELECT proof FROM instance_proof WHERE id = ? AND bound_ticks = ?",
                                stored.id(),
                                known.exhaustiveTicks())
                        .mapTo(byte[].class)
                        .findOne())
                .map(bytes -> new Bounds(known.witnessed(), known.exhaustiveTicks(), Proof.of(bytes)))
                .orElse(known);
    }

    /**
     * Stores an instance whose jobs its owner does not have yet.
     *
     * @param storedBytes what it takes up with its baselines, for the quota
     */
    public StoredInstance insert(
            Handle handle, NewInstance fresh, InstanceOwner owner, Uploader uploader, long storedBytes) {
        handle.createUpdate(
                        "INSERT INTO instance (id, home, content_hash, shape_hash, title, family, job_count, lower_bound, bound_kind,"
                                + " uploader_id, stored_bytes, created_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .bind(0, fresh.id)
                .bind(1, column(owner))
                .bind(2, fresh.contentHash)
                .bind(3, fresh.shapeHash)
                .bind(4, fresh.title)
                .bind(5, fresh.family)
                .bind(6, fresh.instance.size())
                .bind(7, fresh.instance.time(fresh.bounds.ticks()))
                .bind(8, fresh.bounds.kind())
                .bindByType(9, column(uploader), Long.class)
                .bind(10, storedBytes)
                .bind(11, clock.millis())
                .execute();
        InstanceBodyStore.insert(handle, fresh.id, fresh.jobs, Json.write(StoredBounds.of(fresh.bounds)));
        return find(handle, fresh.id).orElseThrow();
    }

    /** What the uploads made without an account take up. */
    public long anonymousBytes(Handle handle) {
        return handle.select("SELECT SUM(stored_bytes) FROM instance WHERE uploader_id IS NULL  AND NOT listed")
                .mapTo(long.class)
                .one();
    }

    /**
     * Keeps the stronger bound of each kind, also if another node stores its own at the same moment. A proof is checked
     * first, and one that fails stores nothing.
     */
    public void raiseBounds(String id, Bounds found) {
        raiseBounds(id, found, ProofState.UNCHECKED);
    }

    /** The same, where {@code unproved} says why a bound from exhaustive search might come with no proof. */
    public void raiseBounds(String id, Bounds found, ProofState unproved) {
        Optional<StoredInstance> stored = database.read(handle -> find(handle, id));
        if (stored.isPresent() && found.proof() != null) {
            found.proof().check(jobs(stored.get()), found.exhaustiveTicks());
        }
        while (stored.isPresent() && !replaceBounds(stored.get(), found, unproved)) {
            stored = database.read(handle -> find(handle, id));
        }
    }

    private boolean replaceBounds(StoredInstance stored, Bounds found, ProofState unproved) {
        Bounds old = bounds(stored);
        Bounds merged = old.merge(found);
        boolean keepsState = merged.exhaustiveTicks() == old.exhaustiveTicks()
                && (stored.proof() == ProofState.CHECKED || found.exhaustiveTicks() < old.exhaustiveTicks());
        ProofState state = keepsState ? stored.proof() : merged.proof() == null ? unproved : ProofState.CHECKED;
        String json = Json.write(StoredBounds.of(merged));
        BigDecimal value = jobs(stored).time(merged.ticks());
        return database.write(handle -> {
            boolean current = handle.execute(
                            "UPDATE instance SET lower_bound = ?, bound_kind = ?, proof_state = ?,"
                                    + " bounds_version = bounds_version + 1 WHERE id = ? AND bounds_version = ?",
                            value,
                            merged.kind(),
                            state.id(),
                            stored.id(),
                            stored.boundsVersion())
                    == 1;
            if (current) {
                InstanceBodyStore.replaceBounds(handle, stored.id(), json);
                if (!keepsState) {
                    replaceProof(handle, stored, merged);
                }
            }
            return current;
        });
    }

    /** A proof counts towards the uploader's quota. */
    private static void replaceProof(Handle handle, StoredInstance stored, Bounds bounds) {
        Proof proof = bounds.proof();
        handle.execute(
                "UPDATE instance SET stored_bytes = stored_bytes + ?"
                        + " - COALESCE((SELECT OCTET_LENGTH(proof) FROM instance_proof WHERE id = ?), 0) WHERE id = ?",
                proof == null ? 0 : proof.size(),
                stored.id(),
                stored.id());
        handle.execute("DELETE FROM instance_proof WHERE id = ?", stored.id());
        if (proof != null) {
            handle.execute(
                    "INSERT INTO instance_proof (id, bound_ticks, proof) VALUES (?, ?, ?)",
                    stored.id(),
                    bounds.exhaustiveTicks(),
                    proof.bytes());
        }
    }

    public void setListed(Handle handle, StoredInstance stored, boolean listed) {
        handle.execute("UPDATE instance SET listed = ? WHERE id = ?", listed, stored.id());
    }

    /** For a site that is starting, and so has no jobs in its cache under the old title. */
    public void setTitle(Handle handle, String id, String title) {
        handle.execute("UPDATE instance SET title = ? WHERE id = ?", title, id);
    }

    public void forgetUploader(Handle handle, User user) {
        handle.execute("UPDATE instance SET uploader_id = ? WHERE uploader_id = ?", NO_UPLOADER, user.id());
    }

    public void delete(Handle handle, StoredInstance stored) {
        handle.execute("DELETE FROM instance WHERE id = ?", stored.id());
        InstanceBodyStore.delete(handle, stored.id());
        handle.execute("DELETE FROM instance_proof WHERE id = ?", stored.id());
    }

    private static String column(InstanceOwner owner) {
        return owner instanceof InstanceOwner.OfContest contest ? contest.contestId() : PUBLIC;
    }

    private static InstanceOwner owner(String column) {
        return column.equals(PUBLIC) ? InstanceOwner.PUBLIC : new InstanceOwner.OfContest(column);
    }

    private static @Nullable Long column(Uploader uploader) {
        if (uploader instanceof Uploader.Visitor) {
            return null;
        }
        return uploader instanceof Uploader.Account account ? account.id() : NO_UPLOADER;
    }

    /** Maps a row of the instance table, for queries that join it. */
    public static StoredInstance row(ResultSet row, StatementContext context) throws SQLException {
        return new StoredInstance(
                row.getString("id"),
                owner(row.getString("home")),
                row.getString("shape_hash"),
                row.getString("title"),
                row.getString("family"),
                row.getInt("job_count"),
                row.getBoolean("listed"),
                Times.plain(row.getBigDecimal("lower_bound")),
                row.getString("bound_kind"),
                ProofState.stored(row.getString("bound_kind"), row.getString("proof_state")),
                row.getInt("bounds_version"));
    }
}
