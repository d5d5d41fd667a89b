package lagshop.site.contest;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.contest.programs.ProgramRulesStore;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.contest.scale.Scale;
import lagshop.site.error.Refusal;
import lagshop.site.instance.InstanceOwner;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.NewInstance;
import lagshop.site.instance.StoredInstance;
import lagshop.site.instance.Uploader;
import lagshop.site.search.Searches;
import lagshop.site.submission.BoardId;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Results;
import lagshop.site.submission.SubmissionStore;
import lagshop.site.text.Texts;
import org.jdbi.v3.core.Handle;

/** Puts instances into a contest, draws the personal ones, and takes them out. */
public final class Exercises {
    public static final int MAX_PERSONAL_JOBS = 1000;
    private static final String LABELS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int DRAWS_IN_A_WRITE = 20;
    private static final Duration SHARED_SEARCH = Duration.ofSeconds(10);
    private static final Duration PERSONAL_SEARCH = Duration.ofSeconds(1);

    private final Database database;
    private final Clock clock;
    private final InstanceStore instances;
    private final InstanceLoader loader;
    private final SubmissionStore submissions;
    private final Boards boards;
    private final Contests contests;
    private final Searches searches;

    public Exercises(
            Database database,
            Clock clock,
            InstanceStore instances,
            InstanceLoader loader,
            SubmissionStore submissions,
            Boards boards,
            Contests contests,
            Searches searches) {
        this.database = database;
        this.clock = clock;
        this.instances = instances;
        this.loader = loader;
        this.submissions = submissions;
        this.boards = boards;
        this.contests = contests;
        this.searches = searches;
    }

    public static void requireRoomFor(int count) {
        if (count > LABELS.length()) {
            throw new BadInputException("A contest holds at most " + LABELS.length() + " instances.");
        }
    }

    /** Adds an exercise inside the caller's write, and returns the warning that the teacher is owed, if any. */
    public Optional<String> add(
            Handle handle, String contestId, PreparedInstance prepared, BigDecimal weight, boolean personal) {
        if (ProgramRulesStore.find(handle, contestId).isPresent()) {
            throw Refusal.conflict("This contest takes programs, so it has hidden tests and no instances.");
        }
        return add(handle, contestId, freeLabel(ExerciseStore.labels(handle, contestId)), prepared, weight, personal);
    }

    static String freeLabel(List<String> taken) {
        requireRoomFor(taken.size() + 1);
        return LABELS.chars()
                .mapToObj(Character::toString)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
    }

    /** Puts another draw in the place of an exercise to which no student has submitted. */
    public void replace(Handle handle, String contestId, Exercise exercise, PreparedInstance prepared) {
        remove(handle, contestId, exercise.label());
        add(handle, contestId, exercise.label(), prepared, exercise.weight(), exercise.personal());
    }

    private Optional<String> add(
            Handle handle,
            String contestId,
            String label,
            PreparedInstance prepared,
            BigDecimal weight,
            boolean personal) {
        StoredInstance instance = store(handle, contestId, prepared, personal ? PERSONAL_SEARCH : SHARED_SEARCH);
        if (ExerciseStore.uses(handle, contestId, instance.id())) {
            throw new BadInputException("The contest already has the instance " + instance.title() + ".");
        }
        ExerciseStore.insert(
                handle, contestId, new Exercise(label, weight, instance, prepared.recipe(), personal, Map.of()));
        return !personal && instances.hasPublicShape(handle, instance)
                ? Optional.of(publicWarning(label))
                : Optional.empty();
    }

    static Refusal changedMeanwhile() {
        return Refusal.conflict("The contest's scale or instances were changed at the same moment. Try again.");
    }

    private static String publicWarning(String label) {
        return "Instance " + label
                + " already has a public link, which keeps showing its jobs and its best-known schedule. For a graded contest, generate or upload a new one.";
    }

    StoredInstance store(Handle handle, String contestId, PreparedInstance prepared, Duration search) {
        NewInstance fresh = prepared.fresh();
        InstanceOwner owner = new InstanceOwner.OfContest(contestId);
        StoredInstance instance = fresh == null
                ? requireNonNull(prepared.linked())
                : instances
                        .withSameJobs(handle, fresh, owner)
                        .orElseGet(() -> instances.insert(handle, fresh, owner, Uploader.SITE, 0));
        if (prepared.baselines() != null) {
            BaselineStore.add(handle, contestId, instance.id(), prepared.baselines());
        } else if (ContestStore.find(handle, contestId).orElseThrow().settings().scale() instanceof Scale.Progress) {
            throw changedMeanwhile();
        }
        submissions.insertAll(
                handle, new BoardId.OfContest(contestId), instance.id(), prepared.results(), clock.instant());
        if (prepared.results().values().stream()
                .noneMatch(judged -> instance.isProvenBy(judged.verdict().requireMakespan()))) {
            searches.queueForContest(handle, contestId, instance, search);
        }
        return instance;
    }

    /** Draws the personal instances that members still lack. It runs early, so that their searches end before the close. */
    public void drawMissing(Contest contest, List<Member> members) {
        for (Exercise exercise : contest.exercises()) {
            List<Member> lacking = members.stream()
                    .filter(member -> exercise.instanceId(member).isEmpty())
                    .toList();
            for (int from = 0; from < lacking.size(); from += DRAWS_IN_A_WRITE) {
                Map<Long, PreparedInstance> preparedDraws = new LinkedHashMap<>();
                lacking.subList(from, Math.min(from + DRAWS_IN_A_WRITE, lacking.size()))
                        .forEach(member -> preparedDraws.put(member.accountId(), draw(contest, exercise)));
                contests.change(
                        contest.id(),
                        handle -> preparedDraws.forEach(
                                (account, prepared) -> drawOnce(handle, contest.id(), exercise, account, prepared)));
            }
        }
    }

    /** With the algorithms that the exercise began with, so that a later release makes no student's draw harder. */
    private PreparedInstance draw(Contest contest, Exercise exercise) {
        Results sample = boards.of(contest.board()).of(exercise.shared().id());
        Baselines baselines = contest.baselines().get(exercise.shared().id());
        Scale scale = contest.settings().scale();
        boolean sampleHasRoom = scale instanceof Scale.Progress progress
                && baselines != null
                && sample.bestBuiltIn().value().compareTo(baselines.of(progress.baseline())) < 0;
        return SecretDraws.of(requireNonNull(exercise.recipe()), sample.algorithms(), scale, sampleHasRoom);
    }

    private void drawOnce(
            Handle handle, String contestId, Exercise exercise, long accountId, PreparedInstance prepared) {
        if (!ExerciseStore.hasDraw(handle, contestId, exercise.label(), accountId)) {
            ExerciseStore.insertDraw(
                    handle,
                    contestId,
                    exercise.label(),
                    accountId,
                    store(handle, contestId, prepared, PERSONAL_SEARCH));
        }
    }

    /** A public instance, made ready for a contest. */
    public PreparedInstance linked(String id, Scale scale) {
        return PreparedInstance.linked(
                loader,
                boards,
                instances
                        .findLinked(id)
                        .orElseThrow(() -> new BadInputException(
                                "There is no instance with the id \"" + Texts.shortened(id, 60) + "\".")),
                scale);
    }

    /** The same exercise for another contest: a new draw if it was generated, and otherwise the same jobs. */
    public PreparedInstance again(Exercise exercise, Scale scale) {
        StoredInstance stored = exercise.shared();
        if (exercise.recipe() != null) {
            return SecretDraws.of(exercise.recipe(), scale);
        }
        return stored.isPublic()
                ? linked(stored.id(), scale)
                : PreparedInstance.owned(NewInstance.of(stored.title(), stored.family(), loader.jobs(stored)), scale);
    }

    /** The instance that this person solves in an exercise. */
    public StoredInstance instance(Participant participant, Exercise exercise) {
        if (!exercise.personal()) {
            return exercise.shared();
        }
        return exercise.instanceId(participant.member())
                .flatMap(id -> database.read(handle -> instances.find(handle, id)))
                .orElseThrow(() -> Refusal.notFound("instance of this contest"));
    }

    /** Inside the write that stores a submission, which a merge or a new draw since its arrival would leave with no owner. */
    public static void requireUnchanged(Handle handle, Participant participant, StoredInstance instance) {
        String contestId = participant.contest().id();
        if (!ExerciseStore.uses(handle, contestId, instance.id())
                || !(participant.teaches()
                        || MemberStore.has(handle, contestId, participant.user().id()))) {
            throw Refusal.conflict(
                    "Your teacher has just changed this instance or your place on the roster, so nothing was stored. Open the contest, and hand in again.");
        }
    }

    /** Takes out an exercise to which no student has submitted. */
    public void remove(Handle handle, String contestId, String label) {
        List<String> instanceIds = ExerciseStore.instanceIds(handle, contestId, label);
        BoardId board = new BoardId.OfContest(contestId);
        if (submissions.tally(handle, board).stream()
                .anyMatch(sent -> instanceIds.contains(sent.instanceId())
                        && MemberStore.has(handle, contestId, sent.accountId()))) {
            throw Refusal.conflict("Students have submitted to instance " + label
                    + ", so it stays. Give it the weight 0 to leave it out of the totals.");
        }
        ExerciseStore.delete(handle, contestId, label);
        for (String id : instanceIds) {
            if (!ExerciseStore.uses(handle, contestId, id)) {
                discard(handle, contestId, id);
            }
        }
    }

    /** Deletes what the contest has on an instance that it no longer uses, and the instance if it is the contest's own. */
    void discard(Handle handle, String contestId, String id) {
        BaselineStore.delete(handle, contestId, id);
        submissions.deleteAll(handle, new BoardId.OfContest(contestId), id);
        instances
                .find(handle, id)
                .filter(stored -> !stored.isPublic())
                .ifPresent(stored -> instances.delete(handle, stored));
    }
}
