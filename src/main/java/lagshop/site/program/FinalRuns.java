package lagshop.site.program;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import lagshop.db.Database;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Contests;
import lagshop.site.contest.ProgramScoring;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.ProgramRulesStore;
import lagshop.site.contest.programs.ProgramStore;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.RunStore;
import lagshop.site.search.Searches;
import lagshop.site.submission.Boards;
import org.jdbi.v3.core.Handle;

/** Queues each member's chosen program on the final tests once their end has passed, and a teacher's re-runs. */
public final class FinalRuns {
    private final Database database;
    private final Clock clock;
    private final Contests contests;
    private final Boards boards;
    private final Searches searches;
    private final RunQueue queue;

    /** The version at which nothing more can fall due in a contest. */
    private final Map<String, Long> settled = new ConcurrentHashMap<>();

    public FinalRuns(
            Database database, Clock clock, Contests contests, Boards boards, Searches searches, RunQueue queue) {
        this.database = database;
        this.clock = clock;
        this.contests = contests;
        this.boards = boards;
        this.searches = searches;
        this.queue = queue;
    }

    /** Any number of nodes may call this at any time. */
    public void queueDue() {
        Instant now = clock.instant();
        database.read(handle -> ProgramRulesStore.closed(handle, now)).forEach((id, version) -> {
            if (!version.equals(settled.get(id))) {
                contests.find(id).ifPresent(contest -> {
                    // A search that is still to come may change which program is best.
                    boolean referencesStand = searches.pending(contest.board()).isEmpty();
                    queueDue(contest, now);
                    if (referencesStand && contest.isClosedForEveryone(now)) {
                        settled.put(id, version);
                    }
                });
            }
        });
    }

    private void queueDue(Contest contest, Instant now) {
        ProgramScoring scoring = new Scoring(contest, boards.of(contest.board()), Instant.MAX).programs();
        List<Program> due = contest.students().stream()
                .filter(member -> !now.isBefore(contest.end(member)) && !scoring.isWaiting(member))
                .flatMap(member -> scoring.chosen(member).stream())
                .filter(program -> scoring.finalRun(program).isEmpty())
                .toList();
        if (!due.isEmpty()) {
            Programs programs = contest.requirePrograms();
            contests.change(
                    contest.id(),
                    handle -> due.stream()
                            // Another node may have been quicker.
                            .filter(program -> RunStore.of(handle, program).size()
                                    == programs.runs(program).size())
                            .forEach(
                                    program -> queue.addForGrading(handle, program, Run.Purpose.FINAL, programs, now)));
        }
    }

    /** Inside the caller's write, with the tests and the time limit as they are there. Old results stand until then. */
    void runAgain(Handle handle, Contest contest, Predicate<Program> which) {
        Programs programs = requireNonNull(Programs.read(handle, contest.id(), null));
        programs.all()
                .filter(program -> which.test(program)
                        && ProgramStore.source(handle, program).isPresent())
                .sorted(Comparator.comparingLong(Program::seq))
                .forEach(program -> {
                    for (Run.Purpose purpose : List.of(Run.Purpose.PROVISIONAL, Run.Purpose.FINAL)) {
                        programs.newest(program, purpose, any -> true)
                                .filter(run -> run.finished()
                                        || run.cpuMillis() != programs.rules().cpuMillis()
                                        || !run.tests().equals(programs.tests(purpose)))
                                // A final run from before an extension is not brought back.
                                .filter(run -> purpose != Run.Purpose.FINAL
                                        || !run.queuedAt()
                                                .isBefore(contest.end(
                                                        contest.members().get(program.accountId()))))
                                .ifPresent(run ->
                                        queue.addForGrading(handle, program, purpose, programs, clock.instant()));
                    }
                });
    }
}
