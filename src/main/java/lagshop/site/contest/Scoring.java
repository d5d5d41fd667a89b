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
import lagshop.site.error.Refusal;
import lagshop.site.submission.Author;
import lagshop.site.submission.Board;
import lagshop.site.submission.Submission;
import org.jspecify.annotations.Nullable;

/**
 * Scores a contest as it stood before a moment. Receipts, standings, frozen standings, the plot and the grades all come
 * from here. For one thread.
 */
public final class Scoring {
    /** A best result and its score. A solver's mean over personal instances has no one submission. */
    public record Cell(@Nullable Submission best, BigDecimal score) {
        public static final Cell EMPTY = new Cell(null, BigDecimal.ZERO);

        public @Nullable BigDecimal makespan() {
            return best == null ? null : best.value();
        }
    }

    private final Contest contest;
    private final Board board;
    private final Instant visibleUntil;
    private final Instant cutOff;
    private final Map<String, Submission> references = new HashMap<>();

    /** Leaves out every submission from {@code visibleUntil} on; {@link Instant#MAX} leaves out none. */
    public Scoring(Contest contest, Board board, Instant visibleUntil) {
        this.contest = contest;
        this.board = board;
        this.visibleUntil = visibleUntil;
        this.cutOff = earlier(visibleUntil, contest.settings().closesAt());
    }

    private static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    /**
     * The least makespan of the built-in solvers and the members up to the cut-off. So neither a later record nor work
     * under an extension moves a grade, and a teacher's own trials move nothing.
     */
    public Submission reference(String instanceId) {
        return references.computeIfAbsent(
                instanceId,
                id -> board.of(id)
                        .best(submission -> setsReference(submission)
                                && (submission.author().isSolver()
                                        || contest.memberWhoSent(submission).isPresent()))
                        .orElseThrow(() -> Refusal.notFound("instance of this contest")));
    }

    /**
     * The algorithms' results belong to the instance, whenever they were stored. So does the search's on a personal draw,
     * or whoever joined last would have the easiest reference.
     */
    private boolean setsReference(Submission submission) {
        return submission.receivedAt().isBefore(cutOff)
                || submission.author().isConstructive()
                || (submission.author().isSolver()
                        && contest.exercises().stream()
                                .noneMatch(exercise -> exercise.shared().id().equals(submission.instanceId())));
    }

    public BigDecimal score(Submission submission) {
        return Score.of(reference(submission.instanceId()).value(), submission.value());
    }

    public Cell cell(Member member, Exercise exercise) {
        Instant limit = earlier(visibleUntil, contest.deadline(member));
        return cell(exercise.instanceId(member)
                .flatMap(id -> board.of(id)
                        .bestOf(member.accountId(), own -> own.receivedAt().isBefore(limit))));
    }

    /** A built-in solver's result; on a personal exercise, its mean score over the members' instances. */
    public Cell baseline(Author solver, Exercise exercise) {
        List<String> draws = contest.students().stream()
                .flatMap(member -> Stream.ofNullable(exercise.draws().get(member.accountId())))
                .toList();
        if (draws.isEmpty()) {
            Cell shared = baseline(solver, exercise.shared().id());
            return exercise.personal() ? new Cell(null, shared.score()) : shared;
        }
        BigDecimal sum =
                draws.stream().map(id -> baseline(solver, id).score()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Cell(
                null, Times.plain(sum.divide(BigDecimal.valueOf(draws.size()), Score.DECIMALS, RoundingMode.FLOOR)));
    }

    /** The search starts from the best algorithm's schedule, so it has that until it finds a better one. */
    private Cell baseline(Author solver, String instanceId) {
        return cell(board.of(instanceId)
                .bestBuiltIn(result -> setsReference(result)
                        && (solver.equals(Author.SEARCH) || result.author().equals(solver))));
    }

    private Cell cell(Optional<Submission> best) {
        return best.map(submission -> new Cell(submission, score(submission))).orElse(Cell.EMPTY);
    }

    /** The weighted sum, exactly. */
    public static BigDecimal total(List<Exercise> exercises, List<Cell> cells) {
        BigDecimal total = BigDecimal.ZERO;
        for (int column = 0; column < cells.size(); column++) {
            total = total.add(
                    exercises.get(column).weight().multiply(cells.get(column).score()));
        }
        return Times.plain(total);
    }
}
