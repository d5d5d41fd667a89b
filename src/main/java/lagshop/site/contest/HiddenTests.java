package lagshop.site.contest;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lagshop.generate.Recipe;
import lagshop.model.BadInputException;
import lagshop.model.internal.Counts;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.TestGroup;
import lagshop.site.contest.programs.TestGroupStore;
import lagshop.site.contest.scale.Scale;
import lagshop.site.error.Refusal;
import lagshop.site.instance.InstanceOwner;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.NewInstance;
import lagshop.site.submission.Author;
import lagshop.site.submission.InstanceLoader;
import lagshop.solve.Algorithm;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Draws a program contest's tests, puts them in with their baselines and searches, and takes them out. */
public record HiddenTests(Exercises exercises, InstanceStore instances, InstanceLoader loader) {
    public static final int MAX_TESTS = 100;
    public static final int MAX_JOBS = 200_000;
    private static final Duration SEARCH = Duration.ofSeconds(5);

    /** A group that is not stored yet. */
    public record Prepared(
            String title,
            BigDecimal weight,
            @Nullable Recipe recipe,
            List<PreparedInstance> samples,
            List<PreparedInstance> provisional,
            List<PreparedInstance> finals) {}

    /** Called before any is drawn, with the tests of one round. */
    public static void requireRoomFor(long tests, long jobs) {
        if (tests > MAX_TESTS || jobs > MAX_JOBS) {
            throw new BadInputException("That makes " + Counts.count(tests, "test") + " with "
                    + Counts.count(jobs, "job") + " in all; the limits are " + MAX_TESTS + " tests and "
                    + Counts.grouped(MAX_JOBS) + " jobs.");
        }
    }

    /** The final tests are drawn now as well, so that their references too are ready before the opening. */
    public static Prepared draw(Recipe recipe, int count, BigDecimal weight, Scale scale) {
        requireRoomFor(count, (long) count * recipe.jobs());
        List<PreparedInstance> drawn = new ArrayList<>();
        boolean seekRoom = scale instanceof Scale.Progress;
        while (drawn.size() < 2 * count + 1) {
            PreparedInstance next = SecretDraws.of(recipe, List.of(Algorithm.values()), withBaselines(scale), seekRoom);
            seekRoom &= next.results().containsKey(Author.SEARCH);
            drawn.add(next);
        }
        return new Prepared(
                recipe.family().id() + "-" + recipe.jobs(),
                weight,
                recipe,
                drawn.subList(2 * count, 2 * count + 1),
                drawn.subList(0, count),
                drawn.subList(count, 2 * count));
    }

    /** With no final tests of its own, an upload is used for the final run too. */
    public static Prepared uploaded(List<NewInstance> tests, List<NewInstance> finals, BigDecimal weight) {
        Function<List<NewInstance>, List<PreparedInstance>> prepare = all -> {
            requireRoomFor(
                    all.size(),
                    all.stream().mapToLong(test -> test.instance().size()).sum());
            return all.stream()
                    .map(test -> PreparedInstance.owned(test, Scale.Progress.DEFAULT))
                    .toList();
        };
        List<PreparedInstance> provisional = prepare.apply(tests);
        return new Prepared(
                "uploaded",
                weight,
                null,
                List.of(),
                provisional,
                finals.isEmpty() ? provisional : prepare.apply(finals));
    }

    /** Baselines are measured on any scale, so that the teacher can still change it. */
    private static Scale withBaselines(Scale scale) {
        return scale instanceof Scale.Progress ? scale : Scale.Progress.DEFAULT;
    }

    /** The same group for another contest: new draws, or the same uploads. */
    public Prepared again(TestGroup group, Scale scale) {
        if (group.recipe() != null) {
            return draw(group.recipe(), group.provisional().size(), group.testWeight(), scale);
        }
        Function<List<String>, List<NewInstance>> load = ids -> ids.stream()
                .map(instances::get)
                .map(stored -> NewInstance.of(stored.title(), stored.family(), loader.jobs(stored)))
                .toList();
        return uploaded(load.apply(group.provisional()), load.apply(group.finals()), group.testWeight());
    }

    /** Inside the caller's write. */
    public void add(Handle handle, String contestId, Prepared prepared) {
        String label = Exercises.freeLabel(TestGroupStore.of(handle, contestId).stream()
                .map(TestGroup::label)
                .toList());
        Set<String> stored = new HashSet<>(instanceIds(handle, contestId));
        Function<List<PreparedInstance>, List<String>> store = all -> all.stream()
                .map(test -> instances
                        .withSameJobs(handle, requireNonNull(test.fresh()), new InstanceOwner.OfContest(contestId))
                        .filter(known -> stored.contains(known.id()))
                        .orElseGet(() -> exercises.store(handle, contestId, test, SEARCH))
                        .id())
                .peek(stored::add)
                .toList();
        List<String> provisional = store.apply(prepared.provisional());
        List<String> finals = store.apply(prepared.finals());
        TestGroupStore.insert(
                handle,
                contestId,
                new TestGroup(
                        label,
                        prepared.title(),
                        prepared.weight(),
                        prepared.recipe(),
                        store.apply(prepared.samples()),
                        provisional,
                        finals));
        List<String> all = TestGroupStore.of(handle, contestId).stream()
                .flatMap(group -> group.provisional().stream())
                .toList();
        requireRoomFor(
                all.size(),
                all.stream()
                        .mapToLong(
                                id -> instances.find(handle, id).orElseThrow().jobCount())
                        .sum());
    }

    private static List<String> instanceIds(Handle handle, String contestId) {
        return TestGroupStore.of(handle, contestId).stream()
                .flatMap(group -> group.instanceIds().stream())
                .toList();
    }

    public void remove(Handle handle, String contestId, TestGroup group) {
        TestGroupStore.delete(handle, contestId, group.label());
        List<String> stillUsed = instanceIds(handle, contestId);
        group.instanceIds().stream()
                .filter(id -> !stillUsed.contains(id))
                .forEach(id -> exercises.discard(handle, contestId, id));
    }

    /** For deleting a contest, to which only its teachers have handed in. */
    public void removeAll(Handle handle, Contest contest) {
        for (Program program : ProgramStore.inContest(handle, contest.id())) {
            if (MemberStore.has(handle, contest.id(), program.accountId())) {
                throw Refusal.conflict("Students have handed in programs to this contest, so it cannot be deleted.");
            }
            ProgramStore.delete(handle, program);
        }
        TestGroupStore.of(handle, contest.id()).forEach(group -> remove(handle, contest.id(), group));
    }
}
