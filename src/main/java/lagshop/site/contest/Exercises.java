package lagshop.site.contest;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.NewInstance;
import lagshop.site.instance.StoredInstance;
import lagshop.site.search.Searches;
import lagshop.site.submission.Stores;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Json;
import org.jdbi.v3.core.Handle;

/** Puts instances into a contest, draws the personal ones, and takes them out. */
public final class Exercises {
    public static final int MAX_PERSONAL_JOBS = 1000;
    private static final String LABELS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int DRAWS_IN_A_WRITE = 20;
    private static final Duration SHARED_SEARCH = Duration.ofSeconds(10);
    private static final Duration PERSONAL_SEARCH = Duration.ofSeconds(1);

    private final Stores stores;
    private final Contests contests;
    private final Searches searches;

    public Exercises(Stores stores, Contests contests, Searches searches) {
        this.stores = stores;
        this.contests = contests;
        this.searches = searches;
    }

    public static void requireRoomFor(int count) {
        if (count > LABELS.length()) {
            throw new BadInputException("A contest holds at most " + LABELS.length() + " instances.");
        }
    }

    /** Adds an exercise inside the caller's write, and returns the warning that the teacher is owed, if any. */
    public Optional<String> add(Handle handle, String contestId, PreparedInstance draft, BigDecimal weight, boolean personal) {
        List<String> taken = handle.select("SELECT label FROM contest_exercise WHERE contest_id = ?", contestId)
                .mapTo(String.class)
                .list();
        requireRoomFor(taken.size() + 1);
        String label = LABELS.chars()
                .mapToObj(Character::toString)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        StoredInstance instance = store(handle, contestId, draft, personal);
        if (isUsed(handle, contestId, instance.id())) {
            throw new BadInputException("The contest already has the instance " + instance.title() + ".");
        }
        handle.execute(
                "INSERT INTO contest_exercise (contest_id, label, weight, recipe, personal) VALUES (?, ?, ?, ?, ?)",
                contestId,
                label,
                weight,
                draft.recipe() == null ? "" : Json.write(draft.recipe()),
                personal);
        assign(handle, contestId, label, 0, instance);
        return !personal && stores.instances().hasPublicShape(handle, instance)
                ? Optional.of(publicWarning(label))
                : Optional.empty();
    }

    private static String publicWarning(String label) {
        return "Instance " + label
                + " already has a public link, which keeps showing its jobs and its best-known schedule. For a graded contest, generate or upload a new one.";
    }

    private StoredInstance store(Handle handle, String contestId, PreparedInstance draft, boolean personal) {
        NewInstance fresh = draft.fresh();
        StoredInstance instance = fresh == null
                ? requireNonNull(draft.linked())
                : stores.instances()
                        .withSameJobs(handle, fresh, contestId)
                        .orElseGet(() -> stores.instances().insert(handle, fresh, contestId, InstanceStore.NO_UPLOADER, 0));
        draft.results()
                .forEach((solver, judged) -> stores.submissions()
                        .insert(
                                handle,
                                new SubmissionStore.Heading(contestId, instance.id(), solver, stores.now()),
                                judged,
                                false));
        if (draft.results().values().stream()
                .noneMatch(judged -> instance.isProvenBy(judged.verdict().requireMakespan()))) {
            searches.queueForContest(handle, contestId, instance, personal ? PERSONAL_SEARCH : SHARED_SEARCH);
        }
        return instance;
    }

    private static void assign(Handle handle, String contestId, String label, long accountId, StoredInstance instance) {
        handle.execute(
                "INSERT INTO contest_instance (contest_id, label, account_id, instance_id, added_after)"
                        + " SELECT ?, ?, ?, ?, MAX(seq) FROM submission",
                contestId,
                label,
                accountId,
                instance.id());
    }

    private static boolean isUsed(Handle handle, String contestId, String instanceId) {
        return Database.exists(
                handle,
                "SELECT 1 FROM contest_instance WHERE instance_id = ? AND contest_id = ?",
                instanceId,
                contestId);
    }

    /** Draws the personal instances that members still lack. It runs early, so that their searches end before the close. */
    public void drawMissing(Contest contest, List<Member> members) {
        for (Exercise exercise : contest.exercises()) {
            List<Member> lacking = members.stream()
                    .filter(member -> exercise.instanceId(member).isEmpty())
                    .toList();
            for (int from = 0; from < lacking.size(); from += DRAWS_IN_A_WRITE) {
                Map<Long, PreparedInstance> drafts = new LinkedHashMap<>();
                lacking.subList(from, Math.min(from + DRAWS_IN_A_WRITE, lacking.size()))
                        .forEach(member ->
                                drafts.put(member.accountId(), PreparedInstance.redrawn(requireNonNull(exercise.recipe()))));
                contests.change(
                        contest.id(),
                        handle -> drafts.forEach(
                                (account, draft) -> drawOnce(handle, contest.id(), exercise, account, draft)));
            }
        }
    }

    private void drawOnce(Handle handle, String contestId, Exercise exercise, long accountId, PreparedInstance draft) {
        if (!Database.exists(
                handle,
                "SELECT 1 FROM contest_instance WHERE contest_id = ? AND label = ? AND account_id = ?",
                contestId,
                exercise.label(),
                accountId)) {
            assign(handle, contestId, exercise.label(), accountId, store(handle, contestId, draft, true));
        }
    }

    /** The viewer's participant, with any personal instance drawn that a crash or a race left out. */
    public Participant participant(Request request) {
        Participant participant = contests.participant(request);
        Member member = participant.member();
        if (member == null
                || participant.contest().exercises().stream()
                        .allMatch(exercise -> exercise.instanceId(member).isPresent())) {
            return participant;
        }
        drawMissing(participant.contest(), List.of(member));
        return contests.participant(request);
    }

    /** The instance that this person solves in an exercise. */
    public StoredInstance instance(Participant participant, Exercise exercise) {
        if (!exercise.personal()) {
            return exercise.shared();
        }
        return exercise.instanceId(participant.member())
                .flatMap(id ->
                        stores.database().read(handle -> stores.instances().find(handle, id)))
                .orElseThrow(() -> Refusal.notFound("instance of this contest"));
    }

    /** Takes out an exercise to which no student has submitted. */
    public void remove(Handle handle, String contestId, String label) {
        List<String> instanceIds = handle.select(
                        "SELECT DISTINCT instance_id FROM contest_instance WHERE contest_id = ? AND label = ?",
                        contestId,
                        label)
                .mapTo(String.class)
                .list();
        if (Database.exists(
                handle,
                "SELECT 1 FROM contest_member m JOIN submission s ON s.account_id = m.account_id AND s.board = m.contest_id WHERE m.contest_id = ?"
                        + " AND s.instance_id IN (SELECT instance_id FROM contest_instance WHERE contest_id = ? AND label = ?) LIMIT 1",
                contestId,
                contestId,
                label)) {
            throw Refusal.conflict("Students have submitted to instance " + label
                    + ", so it stays. Give it the weight 0 to leave it out of the totals.");
        }
        handle.execute("DELETE FROM contest_exercise WHERE contest_id = ? AND label = ?", contestId, label);
        for (String id : instanceIds) {
            if (!isUsed(handle, contestId, id)) {
                stores.submissions().deleteAll(handle, contestId, id);
                stores.instances()
                        .find(handle, id)
                        .filter(stored -> stored.home().equals(contestId))
                        .ifPresent(stored -> stores.instances().delete(handle, stored));
            }
        }
    }
}
