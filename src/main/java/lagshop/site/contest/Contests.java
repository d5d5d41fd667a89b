package lagshop.site.contest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import lagshop.db.Database;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Stores;
import lagshop.site.submission.Submission;
import lagshop.site.user.Role;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;

/** Finds contests and people's seats in them, and makes every change to one known to all nodes. */
public final class Contests implements ContestUsage {
    /** A contest in somebody's list. */
    public record Listing(String id, ContestSettings settings, boolean teaches, Instant deadline) {}

    private final Stores stores;
    private final Cache<String, Contest> known =
            Caffeine.newBuilder().maximumSize(100).build();

    public Contests(Stores stores) {
        this.stores = stores;
    }

    public Optional<Contest> find(String id) {
        return stores.database()
                .read(handle -> version(handle, id).flatMap(version -> {
                    Contest cached = known.getIfPresent(id);
                    if (cached != null && cached.version().equals(version)) {
                        return Optional.of(cached);
                    }
                    // A change that lands during this read raises the version again, so a mixed picture is not kept.
                    Optional<Contest> read = ContestReader.read(handle, id, version);
                    read.ifPresent(contest -> known.put(id, contest));
                    return read;
                }));
    }

    private Optional<String> version(Handle handle, String id) {
        return handle.select("SELECT c.version, r.counter FROM contest c, revision r WHERE c.id = ?", id)
                .map((row, context) -> row.getLong(1) + "." + row.getLong(2) + "."
                        + stores.database().failedCommits())
                .findOne();
    }

    public Contest get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("contest"));
    }

    public Optional<Contest> byJoinCode(String typed) {
        String code = typed.replaceAll("[\\s-]", "").toLowerCase(Locale.ROOT);
        return stores.database()
                .read(handle -> handle.select("SELECT id FROM contest WHERE join_code = ?", code)
                        .mapTo(String.class)
                        .findOne())
                .flatMap(this::find);
    }

    /** The viewer's participant in the contest of the path. To anyone with none, the contest does not exist. */
    public Participant participant(Request request) {
        request.user();
        return participant(request, request.path("contest")).orElseThrow(() -> Refusal.notFound("contest"));
    }

    public Optional<Participant> participant(Request request, String id) {
        return request.viewer().flatMap(user -> find(id).flatMap(contest -> Participant.of(contest, user, request.now())));
    }

    public Participant teacher(Request request) {
        Participant participant = participant(request);
        if (!participant.teaches()) {
            throw Refusal.forbidden("Only this contest's teachers can do this.");
        }
        return participant;
    }

    /** Another contest may still be running on the same jobs, as a copy of this one does on its uploads. */
    public boolean maySee(Request request, Submission submission) {
        BooleanSupplier held = () -> {
            StoredInstance instance = stores.instanceOf(submission);
            return stores.database().read(handle -> forbidsSearch(handle, instance));
        };
        return participant(request, submission.board())
                .filter(participant -> participant.maySee(submission, held))
                .isPresent();
    }

    /** The contests that someone teaches or has joined, the latest first; all of them for an admin. */
    public List<Listing> of(User user) {
        return stores.database()
                .read(handle -> handle.createQuery(
                                "SELECT c.*, m.account_id, m.extended_until FROM contest c LEFT JOIN contest_member m ON m.contest_id = c.id AND m.account_id = :user"
                                        + " WHERE :admin OR m.account_id IS NOT NULL OR (:teacher AND c.id IN (SELECT contest_id FROM contest_teacher WHERE account_id = :user))"
                                        + " ORDER BY c.closes_at DESC")
                        .bind("user", user.id())
                        .bind("admin", user.is(Role.ADMIN))
                        .bind("teacher", user.is(Role.TEACHER))
                        .map((row, context) -> new Listing(
                                row.getString("id"),
                                ContestReader.settings(row),
                                row.getLong("account_id") == 0,
                                Instant.ofEpochMilli(
                                        Math.max(row.getLong("closes_at"), row.getLong("extended_until")))))
                        .list());
    }

    /** Stores a new contest inside the caller's write, and returns its id. */
    public String insert(Handle handle, ContestSettings settings, Collection<User> teachers) {
        String id = Secrets.id();
        bind(
                        handle,
                        "INSERT INTO contest (id, join_code, title, description, time_zone, opens_at, closes_at, freezes_at, joinable, pseudonyms, hide_baselines,"
                                + " show_answers, method_rule) VALUES (:id, :code, :title, :description, :zone, :opens, :closes, :freezes, :joinable, :pseudonyms, :hide, :answers, :rule)",
                        id,
                        settings)
                .bind("code", Secrets.ofLength(8))
                .execute();
        teachers.stream().map(User::id).distinct().forEach(teacher -> addTeacher(handle, id, teacher));
        return id;
    }

    public void addTeacher(Handle handle, String id, long accountId) {
        handle.execute("INSERT INTO contest_teacher (contest_id, account_id) VALUES (?, ?)", id, accountId);
    }

    public void update(Handle handle, String id, ContestSettings settings) {
        bind(
                        handle,
                        "UPDATE contest SET title = :title, description = :description, time_zone = :zone, opens_at = :opens, closes_at = :closes, freezes_at = :freezes,"
                                + " joinable = :joinable, pseudonyms = :pseudonyms, hide_baselines = :hide,"
                                + " show_answers = :answers, method_rule = :rule WHERE id = :id",
                        id,
                        settings)
                .execute();
    }

    private static Update bind(Handle handle, String sql, String id, ContestSettings settings) {
        Instant freeze = settings.freezesAt();
        return handle.createUpdate(sql)
                .bind("id", id)
                .bind("title", settings.title())
                .bind("description", settings.description())
                .bind("zone", settings.zone().getId())
                .bind("opens", settings.opensAt().toEpochMilli())
                .bind("closes", settings.closesAt().toEpochMilli())
                .bindByType("freezes", freeze == null ? null : freeze.toEpochMilli(), Long.class)
                .bind("joinable", settings.joinable())
                .bind("pseudonyms", settings.pseudonyms())
                .bind("hide", settings.hideBaselines())
                .bind("answers", settings.showAnswers())
                .bind("rule", settings.methodRule().name());
    }

    /** The one way to change a stored contest. */
    public <T> T write(String id, Function<Handle, T> change) {
        return stores.database().write(handle -> {
            if (handle.execute("UPDATE contest SET version = version + 1 WHERE id = ?", id) == 0) {
                throw Refusal.notFound("contest");
            }
            return change.apply(handle);
        });
    }

    public void change(String id, Consumer<Handle> change) {
        write(id, handle -> {
            change.accept(handle);
            return true;
        });
    }

    @Override
    public Optional<Long> secretAfter(Handle handle, StoredInstance instance) {
        return handle.createQuery(
                        "SELECT u.added_after FROM instance i JOIN contest_instance u ON u.instance_id = i.id JOIN contest c ON c.id = u.contest_id"
                                + " WHERE i.shape_hash = :shape AND (c.closes_at > :now"
                                + " OR EXISTS (SELECT 1 FROM contest_member m WHERE m.contest_id = c.id AND m.extended_until > :now))"
                                + " ORDER BY u.added_after LIMIT 1")
                .bind("shape", instance.shapeHash())
                .bind("now", stores.clock().millis())
                .mapTo(long.class)
                .findOne();
    }

    @Override
    public boolean isInAContest(Handle handle, StoredInstance instance) {
        return Database.exists(handle, "SELECT 1 FROM contest_instance WHERE instance_id = ? LIMIT 1", instance.id());
    }
}
