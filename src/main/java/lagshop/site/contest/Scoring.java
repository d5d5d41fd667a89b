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
import lagshop.site.contest.scale.Baselines;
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

    public Cell cell(Member member, Exercise exercise) {
        return cell(member, exercise, earlier(visibleUntil, contest.end(member)));
    }

    /** A member's result as they see it themselves: no freeze hides their own work from them. */
    public Cell ownCell(Member member, Exercise exercise) {
        return cell(member, exercise, contest.end(member));
    }

    /** Late work replaces work in time only if it scores more after its penalty. */
    private Cell cell(Member member, Exercise exercise, Instant limit) {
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

    /** A built-in solver's result; on a personal exercise, its mean score over the members' instances. */
    public Cell builtIn(Author solver, Exercise exercise) {
        List<String> draws = contest.students().stream()
                .flatMap(member -> Stream.ofNullable(exercise.draws().get(member.accountId())))
                .toList();
        if (draws.isEmpty()) {
            Cell shared = builtIn(solver, exercise.shared().id());
            return exercise.personal() ? new Cell(null, shared.score(), BigDecimal.ZERO) : shared;
        }
        BigDecimal sum = draws.stream().map(id -> builtIn(solver, id).score()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Cell(
                null,
                Times.plain(sum.divide(BigDecimal.valueOf(draws.size()), Score.DECIMALS, RoundingMode.FLOOR)),
                BigDecimal.ZERO);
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

    /** The weighted sum and the member's adjustment, exactly, and between 0 and full marks. */
    public BigDecimal total(@Nullable Member member, List<Exercise> exercises, List<Cell> cells) {
        BigDecimal total = contest.adjustment(member).map(Adjustment::points).orElse(BigDecimal.ZERO);
        BigDecimal full = BigDecimal.ZERO;
        for (int column = 0; column < cells.size(); column++) {
            BigDecimal weight = exercises.get(column).weight();
            total = total.add(weight.multiply(cells.get(column).score()));
            full = full.add(weight.multiply(Scale.FULL));
        }
        return Times.plain(total.min(full).max(BigDecimal.ZERO));
    }
}
