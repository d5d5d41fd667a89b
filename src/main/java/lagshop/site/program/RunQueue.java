package lagshop.site.program;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lagshop.program.Language;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.RunStore;
import lagshop.site.queue.Task;
import lagshop.site.queue.TaskStore;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Puts runs into the site's queue, and says where they stand. */
public final class RunQueue {
    static final List<String> KINDS =
            Stream.of(Language.values()).map(RunQueue::kind).toList();

    private static final Duration FRESH = Duration.ofMillis(400);

    /**
     * Where a run that has not finished stands.
     *
     * @param place from 1; 0 while it runs
     */
    public record Progress(int place, int testsDone) {
        public String state() {
            return place == 0 ? "running" : "queued";
        }
    }

    private final TaskStore tasks;
    private final LoadingCache<Boolean, Map<String, Progress>> places;

    public RunQueue(TaskStore tasks) {
        this.tasks = tasks;
        // One look at the queue serves all who wait in it.
        this.places = Caffeine.newBuilder().expireAfterWrite(FRESH).build(any -> look());
    }

    static String kind(Language language) {
        return "program-" + language.extension();
    }

    /** Inside the caller's write. It takes a turn of the program's author. */
    void addOwn(Handle handle, Program program, Run.Purpose purpose, List<String> tests, long cpuMillis, Instant now) {
        String id = RunStore.insert(handle, program, purpose, tests, cpuMillis, now);
        tasks.add(handle, kind(program.language()), id, "programs of " + program.accountId(), "");
    }

    /** A final run or a teacher's re-run, which uses up no turn of the student's. */
    void addForGrading(Handle handle, Program program, Run.Purpose purpose, Programs programs, Instant now) {
        String id = RunStore.insert(
                handle,
                program,
                purpose,
                programs.tests(purpose),
                programs.rules().cpuMillis(),
                now);
        tasks.add(handle, kind(program.language()), id, "grading of " + program.accountId(), "");
    }

    /** Empty if the run has finished, or was queued a moment ago. */
    Optional<Progress> find(Run run) {
        return Optional.ofNullable(all().get(run.id()));
    }

    /** Null for a finished run. */
    @Nullable
    Progress progress(Run run) {
        return run.finished() ? null : find(run).orElseGet(() -> new Progress(waiting() + 1, 0));
    }

    int waiting() {
        return (int)
                all().values().stream().filter(progress -> progress.place() > 0).count();
    }

    private Map<String, Progress> all() {
        return requireNonNull(places.get(true));
    }

    private Map<String, Progress> look() {
        Map<String, Progress> found = new HashMap<>();
        int place = 0;
        for (Task task : tasks.inTurn(KINDS)) {
            found.put(
                    task.subject(),
                    new Progress(
                            task.state() == Task.State.RUNNING ? 0 : ++place,
                            task.progress().isEmpty() ? 0 : Integer.parseInt(task.progress())));
        }
        return found;
    }
}
