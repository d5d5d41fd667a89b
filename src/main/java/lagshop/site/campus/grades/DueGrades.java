package lagshop.site.campus.grades;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.campus.course.CourseContest;
import lagshop.site.campus.course.CourseContestStore;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Contests;
import lagshop.site.queue.TaskStore;

/** Puts a contest into the queue whenever the gradebook lacks one of its grades. Every node looks, with one thread. */
public final class DueGrades {
    /** A search's late result changes a closed contest's grades, and not its version. */
    private static final Duration LOOK_ANYWAY = Duration.ofMinutes(10);

    /** Nothing was due with these inputs, and nothing will be until then. */
    private record Quiet(String version, boolean closed, String inputs, Instant until) {}

    private final Clock clock;
    private final Contests contests;
    private final TaskStore tasks;
    private final GradeLines lines;
    private final Map<String, Quiet> quiet = new HashMap<>();

    public DueGrades(Clock clock, Contests contests, TaskStore tasks, GradeLines lines) {
        this.clock = clock;
        this.contests = contests;
        this.tasks = tasks;
        this.lines = lines;
    }

    public void queue() {
        Instant now = clock.instant();
        Map<String, String> versions = lines.database().read(handle -> CourseContestStore.sending(handle, now));
        if (!versions.isEmpty()) {
            tasks.activeSubjects(GradeSender.KIND).forEach(versions::remove);
        }
        quiet.keySet().retainAll(versions.keySet());
        quiet.values().removeIf(known -> !now.isBefore(known.until()));
        versions.forEach((id, version) -> {
            Quiet known = quiet.get(id);
            if (known == null || !known.closed() || !known.version().equals(version)) {
                contests.find(id)
                        .ifPresent(contest -> lines.database()
                                .read(handle -> CourseContestStore.find(handle, id))
                                .ifPresent(tied -> look(contest, tied, version, now)));
            }
        });
    }

    private void look(Contest contest, CourseContest tied, String version, Instant now) {
        boolean closed = contest.isClosedForEveryone(now);
        if (!closed && tied.sending() == CourseContest.Sending.AT_CLOSE) {
            return;
        }
        String id = contest.id();
        String inputs = version + " " + closed + " "
                + lines.boards().of(contest.board()).version();
        Quiet known = quiet.get(id);
        if (known != null && known.inputs().equals(inputs)) {
            return;
        }
        Instant next = Stream.concat(
                        Stream.of(now.plus(LOOK_ANYWAY)),
                        lines.of(contest, tied, now).stream().flatMap(line -> line.dueAt().stream()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        if (next.isAfter(now)) {
            quiet.put(id, new Quiet(version, closed, inputs, next));
        } else {
            quiet.remove(id);
            lines.database().change(handle -> tasks.add(handle, GradeSender.KIND, id, "gradebooks", ""));
        }
    }
}
