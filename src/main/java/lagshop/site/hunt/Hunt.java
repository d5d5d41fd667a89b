package lagshop.site.hunt;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.site.account.PersonalData;
import lagshop.site.error.Refusal;
import lagshop.site.export.ZipBuilder;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Results;
import lagshop.site.text.Json;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import lagshop.solve.Special;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The rules of the hunt: who may enter and withdraw what, and how entries rank. */
public final class Hunt implements PersonalData {
    private static final Logger LOG = LoggerFactory.getLogger(Hunt.class);
    private static final int MAX_ENTRIES_PER_ACCOUNT = 200;

    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final Database database;
    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final Boards boards;

    public Hunt(Database database, InstanceStore instances, InstanceLoader loader, Boards boards) {
        this.database = database;
        this.instances = instances;
        this.loader = loader;
        this.boards = boards;
    }

    /** Each entered instance on every board that applies to it. Hidden accounts and removed instances are left out. */
    List<HuntEntry> entries() {
        List<HuntEntry> entries = database.read(HuntStore::all).stream()
                .filter(row -> !row.author().isHidden())
                .flatMap(this::entries)
                .toList();
        for (HuntEntry entry : entries) {
            if (entry.refutesProof()
                    && logged.add(entry.hunted().id() + " " + entry.instance().id())) {
                LOG.error(
                        "A proof is refuted, or the code is wrong: on instance {}, {} takes {} against {}, above its ceiling of {}",
                        entry.instance().id(),
                        entry.hunted().id(),
                        entry.makespan(),
                        entry.bestKnown(),
                        entry.shownCeiling());
            }
        }
        return entries;
    }

    private Stream<HuntEntry> entries(HuntStore.Row row) {
        return database.read(handle -> instances.find(handle, row.instanceId())).stream()
                .flatMap(stored -> {
                    Results results = boards.open(stored);
                    return HuntTarget.ALL.stream()
                            .flatMap(hunted -> hunted.makespan(results).stream()
                                    .map(makespan -> new HuntEntry(
                                            row.seq(),
                                            stored,
                                            row.author(),
                                            row.q(),
                                            hunted,
                                            makespan,
                                            results.record().value())));
                });
    }

    /**
     * Enters a public instance on every board that applies to it, which must include the one asked for. It belongs to
     * whoever entered it first; entering it again changes nothing.
     */
    void enter(User user, StoredInstance stored, HuntTarget hunted) {
        Instance instance = loader.jobs(stored);
        Optional.ofNullable(hunted.algorithm())
                .flatMap(algorithm -> algorithm.objection(instance))
                .ifPresent(objection -> {
                    throw new BadInputException(
                            (hunted.needsFixedTimes() ? "This board takes instances with fixed times. " : "")
                                    + objection + " The board \"rules\" takes any instance.");
                });
        database.change(handle -> {
            Optional<HuntStore.Row> holder = HuntStore.find(handle, stored.id());
            if (holder.isPresent() && !holder.get().author().is(user)) {
                throw Refusal.conflict(
                        "This instance is in the hunt already, under another name. Find it a better schedule, or change it.");
            }
            if (holder.isEmpty()) {
                if (HuntStore.enteredBy(handle, user).size() >= MAX_ENTRIES_PER_ACCOUNT) {
                    throw Refusal.conflict("You have reached the limit of " + MAX_ENTRIES_PER_ACCOUNT
                            + " entries. Withdraw one first.");
                }
                HuntStore.insert(
                        handle, stored, Author.of(user), instance.hasFixedTimes() ? Special.imbalance(instance) : null);
            }
        });
    }

    /** Its author may withdraw an entry, and an admin any. */
    void withdraw(User user, String instanceId) {
        database.change(handle -> HuntStore.delete(
                handle,
                HuntStore.find(handle, instanceId)
                        .filter(row -> row.author().is(user) || user.is(Role.ADMIN))
                        .orElseThrow(() -> Refusal.notFound("entry of yours"))));
    }

    @Override
    public void export(User user, ZipBuilder zip) {
        zip.add(
                "hunt-entries.json",
                Json.write(database.read(handle -> HuntStore.enteredBy(handle, user)).stream()
                                .map(HuntStore.Row::instanceId)
                                .toList())
                        .getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void erase(Handle handle, User user) {
        HuntStore.enteredBy(handle, user).forEach(row -> HuntStore.delete(handle, row));
    }
}
