package lagshop.site.contest;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.instance.InstanceStore;
import lagshop.site.submission.Board;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import org.jdbi.v3.core.Handle;

/** Measures the baselines of instances that were added while their contest's scale had no need of them. */
public record ContestBaselines(InstanceStore instances, InstanceLoader loader, Boards boards, Contests contests) {
    /** Those of the shared instances and samples, which teachers are shown on any scale. */
    public void measureShared(Contest contest) {
        measure(
                contest,
                contest.exercises().stream().map(exercise -> exercise.shared().id()));
    }

    /** Before a contest changes to the progress scale. */
    public void measureAll(Contest contest) {
        measure(contest, contest.exercises().stream().flatMap(Exercise::instanceIds));
    }

    /** Inside the write that changes the scale. */
    public static void requireAll(Handle handle, Contest contest) {
        if (BaselineStore.lacksAny(handle, contest.id())) {
            throw Exercises.changedMeanwhile();
        }
    }

    private void measure(Contest contest, Stream<String> instanceIds) {
        Board board = boards.of(contest.board());
        Map<String, Baselines> measured = new HashMap<>();
        instanceIds
                .distinct()
                .filter(id -> !contest.baselines().containsKey(id))
                .map(instances::get)
                .forEach(stored -> measured.put(
                        stored.id(),
                        Baselines.measure(
                                loader.jobs(stored), board.of(stored.id()).algorithms(), stored.lowerBound())));
        if (!measured.isEmpty()) {
            contests.change(
                    contest.id(),
                    handle -> measured.forEach(
                            (id, baselines) -> BaselineStore.add(handle, contest.id(), id, baselines)));
        }
    }
}
