package lagshop.site.contest.student;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Locale;
import lagshop.model.Times;
import lagshop.site.contest.Participant;
import lagshop.site.contest.Scoring;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.contest.scale.Scale;
import lagshop.site.submission.Board;
import org.jspecify.annotations.Nullable;

/**
 * A student's place between the baseline and the reference.
 *
 * @param makespan null before their first feasible schedule
 */
public record ProgressBar(
        Scale.Progress scale,
        BigDecimal baseline,
        BigDecimal reference,
        boolean baselineIsOptimal,
        @Nullable BigDecimal makespan) {
    /** Where the baseline and the reference stand, in percent of the width. To the left is room for worse makespans. */
    public static final int START = 16;

    public static final int END = 97;

    /** Null on the ratio scale. */
    static @Nullable ProgressBar of(
            Participant participant, Board board, String instanceId, @Nullable BigDecimal makespan) {
        if (!(participant.contest().settings().scale() instanceof Scale.Progress scale)) {
            return null;
        }
        Scoring scoring = participant.scoring(board);
        Baselines baselines = scoring.baselines(instanceId);
        return new ProgressBar(
                scale,
                baselines.of(scale.baseline()),
                scoring.reference(instanceId).value(),
                baselines.isOptimal(scale.baseline()),
                makespan);
    }

    public boolean hasRoom() {
        return reference.compareTo(baseline) < 0;
    }

    /** Where the student stands, in percent of the width. For drawing only. */
    public String position() {
        double gain = baseline.subtract(requireNonNull(makespan)).doubleValue();
        double room = baseline.subtract(reference).doubleValue();
        double share = hasRoom() ? gain / room : Math.signum(gain);
        return String.format(Locale.ROOT, "%.2f%%", Math.max(START / 4.0, START + Math.min(1, share) * (END - START)));
    }

    public String sentence() {
        if (baselineIsOptimal) {
            return "The baseline of " + Times.text(baseline)
                    + " is proven optimal here, so this instance gives everyone the pass mark.";
        }
        String beat = "Beat " + Times.text(baseline) + " to earn more than the pass mark.";
        if (makespan == null) {
            return "Any feasible schedule passes. " + beat;
        }
        if (makespan.compareTo(baseline) >= 0) {
            return Times.text(makespan) + " passes. " + beat;
        }
        return Times.text(makespan) + " beats the baseline by " + Times.text(baseline.subtract(makespan))
                + (makespan.compareTo(reference) <= 0
                        ? ", and nobody has done better."
                        : ", and is " + Times.text(makespan.subtract(reference)) + " short of the best.");
    }
}
