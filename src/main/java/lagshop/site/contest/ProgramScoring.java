package lagshop.site.contest;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lagshop.model.Times;
import lagshop.site.contest.programs.MeanScoreCache;
import lagshop.site.contest.programs.Program;
import lagshop.site.contest.programs.Programs;
import lagshop.site.contest.programs.Run;
import lagshop.site.contest.programs.TestGroup;
import lagshop.site.contest.programs.TestResult;
import lagshop.site.submission.Board;

/** The part of {@link Scoring} that says which program and which run count. Scale, penalty and total are Scoring's. */
public final class ProgramScoring {
    /** A program with the run that gives its score. */
    public record Counted(Program program, Run run) {}

    private record Asked(long accountId, Instant limit) {}

    private final Scoring scoring;
    private final Contest contest;
    private final Programs programs;
    private final Map<MeanScoreCache.Key, BigDecimal> means;
    private final Map<Asked, Optional<Counted>> counted = new HashMap<>();

    ProgramScoring(Scoring scoring, Contest contest, Board board) {
        this.scoring = scoring;
        this.contest = contest;
        this.programs = contest.requirePrograms();
        this.means = programs.means()
                .on(List.of(board.version(), contest.settings().scale(), contest.baselines(), programs.groups()));
    }

    public BigDecimal score(Run run, String instanceId) {
        return programs.result(run, instanceId)
                .map(TestResult::makespan)
                .map(makespan -> scoring.score(instanceId, makespan))
                .orElse(BigDecimal.ZERO);
    }

    /** The mean over a group's tests, less the penalty if the program came late. */
    public Scoring.Cell cell(Counted counted, TestGroup group) {
        BigDecimal mean = means.computeIfAbsent(
                new MeanScoreCache.Key(counted.run().id(), group.label()),
                key -> Scoring.mean(group.tests(counted.run().purpose()).stream()
                        .map(test -> score(counted.run(), test))
                        .toList()));
        BigDecimal penalty = penalty(counted.program()).min(mean);
        return new Scoring.Cell(null, Times.plain(mean.subtract(penalty)), penalty);
    }

    public BigDecimal penalty(Program program) {
        Member member = contest.members().get(program.accountId());
        return member == null ? BigDecimal.ZERO : scoring.penalty(member, program.receivedAt());
    }

    /** Out of 100. */
    public BigDecimal score(Counted counted) {
        return scoring.total(
                null,
                programs.groups(),
                programs.groups().stream().map(group -> cell(counted, group)).toList());
    }

    /** Whether it is a member's, and came before their end. */
    public boolean counts(Program program) {
        Member member = contest.members().get(program.accountId());
        return member != null && program.receivedAt().isBefore(contest.end(member));
    }

    public Optional<Counted> provisional(Program program) {
        return programs.newest(program, Run.Purpose.PROVISIONAL, Run::finished).map(run -> new Counted(program, run));
    }

    /** A final run from before an extension was granted no longer stands. */
    public Optional<Counted> finalRun(Program program) {
        Instant end = contest.end(contest.members().get(program.accountId()));
        return programs.newest(
                        program,
                        Run.Purpose.FINAL,
                        run -> run.finished() && !run.queuedAt().isBefore(end))
                .map(run -> new Counted(program, run));
    }

    /** The program for the final run: the member's choice, or else their best. */
    public Optional<Program> chosen(Member member) {
        return programs.of(member.accountId()).stream()
                .filter(program -> program.chosen() && counts(program))
                .findFirst()
                .or(() -> best(member, Instant.MAX).map(Counted::program));
    }

    /** Among equals, the first. */
    private Optional<Counted> best(Member member, Instant limit) {
        Counted best = null;
        BigDecimal most = BigDecimal.ONE.negate();
        for (Program program : programs.of(member.accountId())) {
            Optional<Counted> candidate =
                    counts(program) && program.receivedAt().isBefore(limit) ? provisional(program) : Optional.empty();
            BigDecimal score = candidate.map(this::score).orElse(most);
            if (score.compareTo(most) > 0) {
                best = candidate.orElseThrow();
                most = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /** As it stood before a moment: the chosen program's final run, and until there is one the best program. */
    public Optional<Counted> counted(Member member, Instant limit) {
        return counted.computeIfAbsent(
                new Asked(member.accountId(), limit),
                asked -> limit.isAfter(contest.end(member))
                        ? chosen(member).flatMap(this::finalRun).or(() -> best(member, limit))
                        : best(member, limit));
    }

    /** Built-in solvers are shown on the final tests once all members are. */
    Run.Purpose shownRound(Instant limit) {
        List<Run.Purpose> rounds = contest.students().stream()
                .flatMap(member -> counted(member, limit).stream())
                .map(one -> one.run().purpose())
                .distinct()
                .toList();
        return rounds.size() == 1 ? rounds.get(0) : Run.Purpose.PROVISIONAL;
    }

    /** Whether a program that could count for the member is still in the queue. */
    public boolean isWaiting(Member member) {
        return programs.of(member.accountId()).stream()
                .anyMatch(program -> counts(program) && programs.isWaiting(program));
    }

    /** After the member's end: whether their final run, if they need one, has finished. */
    public boolean isFinal(Member member) {
        return !isWaiting(member)
                && chosen(member).map(program -> finalRun(program).isPresent()).orElse(true);
    }
}
