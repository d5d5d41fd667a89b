package lagshop.site.contest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lagshop.judge.Score;
import lagshop.model.Times;
import lagshop.site.contest.programs.TestGroup;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.contest.scale.GradeColumn;
import lagshop.site.contest.scale.Scale;
import lagshop.site.error.Refusal;
import lagshop.site.submission.Author;
import lagshop.site.submission.Board;
import lagshop.site.submission.Results;
import lagshop.site.submission.Submission;
import org.jspecify.annotations.Nullable;

/**
 * Scores a contest as it stood before a moment. Receipts, standings, frozen standings, the plot and the grades all come
 * from here: the scale, the late penalty and the adjustment too. For one thread.
 */
public final class Scoring {
    /**
     * The result that counts, and its score. A solver's mean over personal instances has no one submission.
     *
     * @param score with the penalty taken off
     */
    public record Cell(@Nullable Submission best, BigDecimal score, BigDecimal penalty) {
        public static final Cell EMPTY = new Cell(null, BigDecimal.ZERO, BigDecimal.ZERO);

        public @Nullable BigDecimal makespan() {
            return best == null ? null : best.value();
        }
    }

    private final Contest contest;
    private final Board board;
    private final Instant visibleUntil;
    private final Map<String, Submission> references = new HashMap<>();
    private @Nullable ProgramScoring programs;

    /** Leaves out what students sent from {@code visibleUntil} on; {@link Instant#MAX} leaves out nothing. */
    public Scoring(Contest contest, Board board, Instant visibleUntil) {
        this.contest = contest;
        this.board = board;
        this.visibleUntil = visibleUntil;
    }

    private static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    /**
     * The least makespan of the built-in solvers and the members before the close. So neither a later record nor work
     * under an extension moves a grade, and a teacher's own trials move nothing.
     */
    public Submission reference(String instanceId) {
        return references.computeIfAbsent(
                instanceId,
                id -> board.of(id)
                        .best(this::setsReference)
                        .orElseThrow(() -> Refusal.notFound("instance of this contest")));
    }

    /**
     * No freeze hides a built-in result, so students and teachers see the same ones. The algorithms' count whenever they
     * were stored. So does the search's on a personal draw, or whoever joined last would have the easiest reference.
     */
    private boolean setsReference(Submission submission) {
        Instant close = contest.settings().closesAt();
        if (!submission.author().isSolver()) {
            return submission.receivedAt().isBefore(earlier(visibleUntil, close))
                    && contest.memberWhoSent(submission).isPresent();
        }
        return submission.receivedAt().isBefore(close)
                || submission.author().isConstructive()
                || contest.exercises().stream()
                        .noneMatch(exercise -> exercise.shared().id().equals(submission.instanceId()));
    }

    /** What a makespan earns on an instance, if it comes in time. */
    public BigDecimal score(String instanceId, BigDecimal makespan) {
        return contest.settings().scale().score(makespan, reference(instanceId).value(), () -> baselines(instanceId));
    }

    public Baselines baselines(String instanceId) {
        return Optional.ofNullable(contest.baselines().get(instanceId))
                .orElseThrow(() -> Refusal.notFound("instance of this contest"));
    }

    /** A feasible submission's score, less the penalty if it came late and counts all the same. */
    public Cell cell(Submission submission) {
        BigDecimal score = score(submission.instanceId(), submission.value());
        BigDecimal penalty = contest.memberWhoSent(submission)
                .map(member -> penalty(member, submission.receivedAt()))
                .orElse(BigDecimal.ZERO)
                .min(score);
        return new Cell(submission, Times.plain(score.subtract(penalty)), penalty);
    }

    /** The points off for a member's work that arrives then. Work that is too late to count has none. */
    public BigDecimal penalty(Member member, Instant arrival) {
        return arrival.isBefore(contest.end(member))
                ? contest.settings().late().pointsOff(contest.deadline(member), arrival)
                : BigDecimal.ZERO;
    }

    public Cell cell(Member member, GradeColumn column) {
        return cell(member, column, visibleUntil);
    }

    /** A member's result as they see it themselves: no freeze hides their own work from them. */
    public Cell ownCell(Member member, GradeColumn column) {
        return cell(member, column, Instant.MAX);
    }

    private Cell cell(Member member, GradeColumn column, Instant limit) {
        return column instanceof TestGroup group
                ? programs()
                        .counted(member, limit)
                        .map(counted -> programs().cell(counted, group))
                        .orElse(Cell.EMPTY)
                : bestSchedule(member, (Exercise) column, earlier(limit, contest.end(member)));
    }

    /** Late work replaces work in time only if it scores more after its penalty. */
    private Cell bestSchedule(Member member, Exercise exercise, Instant limit) {
        Results results = exercise.instanceId(member).map(board::of).orElse(Results.NONE);
        Cell best = cell(results.bestOf(
                member.accountId(),
                own -> own.receivedAt().isBefore(limit) && !contest.isLate(member, own.receivedAt())));
        for (Submission own : results.of(member.accountId())) {
            if (own.receivedAt().isBefore(limit) && contest.isLate(member, own.receivedAt())) {
                Cell late = cell(own);
                if (best.best() == null || late.score().compareTo(best.score()) > 0) {
                    best = late;
                }
            }
        }
        return best;
    }

    /** A built-in solver's result; on a personal exercise or a group of tests, its mean score. */
    public Cell builtIn(Author solver, GradeColumn column) {
        if (column instanceof TestGroup group) {
            return builtIn(solver, group.tests(programs().shownRound(visibleUntil)));
        }
        Exercise exercise = (Exercise) column;
        List<String> draws = contest.students().stream()
                .flatMap(member -> Stream.ofNullable(exercise.draws().get(member.accountId())))
                .toList();
        if (draws.isEmpty()) {
            Cell shared = builtIn(solver, exercise.shared().id());
            return exercise.personal() ? new Cell(null, shared.score(), BigDecimal.ZERO) : shared;
        }
        return builtIn(solver, draws);
    }

    private Cell builtIn(Author solver, List<String> instanceIds) {
        return new Cell(
                null,
                mean(instanceIds.stream().map(id -> builtIn(solver, id).score()).toList()),
                BigDecimal.ZERO);
    }

    /** Rounded down to 3 decimals. */
    public static BigDecimal mean(List<BigDecimal> scores) {
        return Times.plain(scores.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(scores.size()), Score.DECIMALS, RoundingMode.FLOOR));
    }

    /** The search starts from the best algorithm's schedule, so it has that until it finds a better one. */
    public Cell builtIn(Author solver, String instanceId) {
        return cell(board.of(instanceId)
                .bestBuiltIn(result -> setsReference(result)
                        && (solver.equals(Author.SEARCH) || result.author().equals(solver))));
    }

    private Cell cell(Optional<Submission> best) {
        return best.map(this::cell).orElse(Cell.EMPTY);
    }

    /** The weighted columns and the member's adjustment, between 0 and full marks. */
    public BigDecimal total(@Nullable Member member, List<? extends GradeColumn> columns, List<Cell> cells) {
        return Times.plain(contest.weighted(columns, column -> cells.get(column).score())
                .add(contest.adjustment(member).map(Adjustment::points).orElse(BigDecimal.ZERO))
                .min(contest.weighted(columns, column -> Scale.FULL))
                .max(BigDecimal.ZERO));
    }

    /** Only for a contest that takes programs. */
    public ProgramScoring programs() {
        if (programs == null) {
            programs = new ProgramScoring(this, contest, board);
        }
        return programs;
    }

    /** Whether a member's total may still change without a teacher's doing. With programs it does until their final run is in. */
    public boolean isProvisional(@Nullable Member member, Instant now) {
        return now.isBefore(contest.end(member))
                || (member != null && contest.programs() != null && !programs().isFinal(member));
    }
}
