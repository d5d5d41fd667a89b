package lagshop.site.contest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import lagshop.db.Database;
import lagshop.site.contest.announcement.AnnouncementStore;
import lagshop.site.contest.programs.Programs;
import lagshop.site.error.Refusal;
import lagshop.site.instance.ContestUsage;
import lagshop.site.instance.StoredInstance;
import lagshop.site.user.User;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Puts whole contests together from their tables, and makes every change to one known to all nodes. */
public final class Contests implements ContestUsage {
    /** A contest in somebody's list. */
    public record Listing(String id, ContestSettings settings, boolean teaches, Instant deadline) {}

    private final Database database;
    private final Clock clock;
    private final Cache<String, Contest> known =
            Caffeine.newBuilder().maximumSize(100).build();

    public Contests(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public Optional<Contest> find(String id) {
        return database.read(handle -> ContestStore.version(handle, id).flatMap(stored -> {
            String version = stored + "." + database.failedCommits();
            Contest cached = known.getIfPresent(id);
            if (cached != null && cached.version().equals(version)) {
                return Optional.of(cached);
            }
            // After a new revision or a failed commit, what was read before may no longer be so.
            Programs earlier = cached != null && cached.version().endsWith(version.substring(version.indexOf('.')))
                    ? cached.programs()
                    : null;
            // A change that lands during this read raises the version again, so a mixed picture is not kept.
            Optional<Contest> read = read(handle, id, version, earlier);
            read.ifPresent(contest -> known.put(id, contest));
            return read;
        }));
    }

    private static Optional<Contest> read(Handle handle, String id, String version, @Nullable Programs earlier) {
        Programs programs = Programs.read(handle, id, earlier);
        // In this order: baselines are stored before the scale that needs them, and with their instance.
        return ContestStore.find(handle, id)
                .map(row -> new Contest(
                        id,
                        version,
                        row.joinCode(),
                        row.settings(),
                        ContestStore.teachers(handle, id),
                        ContestStore.courseTeachers(handle, id),
                        MemberStore.of(handle, id),
                        ExerciseStore.of(handle, id),
                        BaselineStore.of(handle, id),
                        AdjustmentStore.of(handle, id),
                        AnnouncementStore.of(handle, id),
                        programs));
    }

    public Contest get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("contest"));
    }

    public Optional<Contest> byJoinCode(String typed) {
        String code = typed.replaceAll("[\\s-]", "").toLowerCase(Locale.ROOT);
        return database.read(handle -> ContestStore.idByJoinCode(handle, code)).flatMap(this::find);
    }

    /** The contests that someone teaches or has joined, the latest first; all of them for an admin. */
    public List<Listing> of(User user) {
        Map<String, Listing> listings = new HashMap<>();
        return database.read(handle -> {
            ContestStore.taughtBy(handle, user)
                    .forEach(row -> listings.put(
                            row.id(),
                            new Listing(
                                    row.id(),
                                    row.settings(),
                                    true,
                                    row.settings().closesAt())));
            MemberStore.joinedBy(handle, user.id())
                    .forEach((id, extension) -> ContestStore.find(handle, id)
                            .ifPresent(row -> listings.put(
                                    id,
                                    new Listing(
                                            id,
                                            row.settings(),
                                            false,
                                            row.settings().deadline(extension.orElse(null))))));
            return listings.values().stream()
                    .sorted(Comparator.comparing(
                                    (Listing listing) -> listing.settings().closesAt())
                            .reversed()
                            .thenComparing(Listing::id))
                    .toList();
        });
    }

    /** The one way to change a stored contest. */
    public <T> T write(String id, Function<Handle, T> change) {
        return database.write(handle -> {
            if (!ContestStore.raiseVersion(handle, id)) {
                throw Refusal.notFound("contest");
            }
            return change.apply(handle);
        });
    }

    /** For a write that finds out only as it goes which contest it changes, if any. */
    public void noteChange(Handle handle, String id) {
        ContestStore.raiseVersion(handle, id);
    }

    public void change(String id, Consumer<Handle> change) {
        write(id, handle -> {
            change.accept(handle);
            return true;
        });
    }

    @Override
    public Optional<Long> secretAfter(Handle handle, StoredInstance instance) {
        return ExerciseStore.usesOfShape(handle, instance.shapeHash()).stream()
                .filter(use -> isOpenForAnyone(handle, use.contestId()))
                .map(ExerciseStore.Use::addedAfter)
                .findFirst();
    }

    private boolean isOpenForAnyone(Handle handle, String id) {
        Instant now = clock.instant();
        return ContestStore.find(handle, id)
                .filter(row ->
                        row.settings().late().end(row.settings().closesAt()).isAfter(now)
                                || MemberStore.hasExtensionPast(
                                        handle,
                                        id,
                                        now.minus(row.settings().late().grace())))
                .isPresent();
    }

    @Override
    public boolean isInAContest(Handle handle, StoredInstance instance) {
        return ExerciseStore.isUsedAnywhere(handle, instance.id());
    }
}
