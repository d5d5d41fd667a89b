package lagshop.site.program;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import lagshop.program.Outcome;
import lagshop.site.contest.Contest;
import lagshop.site.contest.Member;
import lagshop.site.contest.ProgramScoring;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.TestGroup;
import org.jspecify.annotations.Nullable;

/**
 * A handed-in program as its author may know it. It holds no output, message, makespan or time of any test, so neither
 * a page nor the API can let one out.
 *
 * @param inFinal whether it is the one for its author's final run
 * @param last null until its final run is queued
 */
public record ProgramReceipt(
        Program program,
        boolean counts,
        boolean late,
        BigDecimal penalty,
        boolean inFinal,
        Round provisional,
        @Nullable Round last) {
    /** One hidden test, such as A2. */
    public record Line(String test, Outcome outcome, BigDecimal score) {}

    /**
     * The provisional or the final tests.
     *
     * @param progress null unless a run is waiting or under way
     * @param score null until a run has finished
     */
    public record Round(
            RunQueue.@Nullable Progress progress,
            int testCount,
            @Nullable BigDecimal score,
            List<Line> lines) {
        public String state() {
            return progress == null ? "done" : progress.state();
        }

        /** Such as "5 of 6 feasible". */
        public String summary() {
            long feasible =
                    lines.stream().filter(line -> line.outcome() == Outcome.OK).count();
            return feasible == 0 && lines.stream().map(Line::outcome).distinct().count() == 1
                    ? lines.get(0).outcome().title()
                    : feasible + " of " + lines.size() + " feasible";
        }
    }

    static List<ProgramReceipt> of(Contest contest, ProgramScoring scoring, RunQueue queue, List<Program> programs) {
        Programs all = contest.requirePrograms();
        Map<Long, Optional<Program>> chosen = new HashMap<>();
        return programs.stream()
                .map(program -> {
                    Member member = contest.members().get(program.accountId());
                    Round last = round(all, scoring, queue, program, Run.Purpose.FINAL, scoring.finalRun(program));
                    return new ProgramReceipt(
                            program,
                            scoring.counts(program),
                            member != null && contest.isLate(member, program.receivedAt()),
                            scoring.penalty(program),
                            member != null
                                    && chosen.computeIfAbsent(member.accountId(), id -> scoring.chosen(member))
                                            .map(Program::id)
                                            .equals(Optional.of(program.id())),
                            round(all, scoring, queue, program, Run.Purpose.PROVISIONAL, scoring.provisional(program)),
                            last.progress() == null && last.score() == null ? null : last);
                })
                .toList();
    }

    private static Round round(
            Programs all,
            ProgramScoring scoring,
            RunQueue queue,
            Program program,
            Run.Purpose purpose,
            Optional<ProgramScoring.Counted> counted) {
        List<Line> lines = new ArrayList<>();
        counted.map(ProgramScoring.Counted::run)
                .ifPresent(run -> eachTest(
                        all,
                        purpose,
                        (name, id) -> all.result(run, id)
                                .ifPresent(result ->
                                        lines.add(new Line(name, result.outcome(), scoring.score(run, id))))));
        return new Round(
                all.newest(program, purpose, run -> !run.finished())
                        .map(queue::progress)
                        .orElse(null),
                all.tests(purpose).size(),
                counted.map(scoring::score).orElse(null),
                lines);
    }

    /** Gives each test's name and its instance's id. */
    static void eachTest(Programs all, Run.Purpose purpose, BiConsumer<String, String> action) {
        for (TestGroup group : all.groups()) {
            List<String> tests = group.tests(purpose);
            for (int place = 0; place < tests.size(); place++) {
                action.accept(group.label() + (place + 1), tests.get(place));
            }
        }
    }
}
