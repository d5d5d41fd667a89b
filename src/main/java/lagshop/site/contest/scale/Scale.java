package lagshop.site.contest.scale;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Supplier;
import lagshop.judge.Score;
import lagshop.model.BadInputException;
import lagshop.model.Times;

/** Turns a feasible schedule's makespan into a score of at most 100, rounded down to 3 decimals. */
public sealed interface Scale {
    Scale RATIO = new Ratio();
    BigDecimal FULL = BigDecimal.valueOf(100);

    /** The baselines are asked for only by a scale that has one. */
    BigDecimal score(BigDecimal makespan, BigDecimal reference, Supplier<Baselines> baselines);

    /** The rule, as it continues "A score is". */
    String description();

    /** 100 × reference / makespan. */
    record Ratio() implements Scale {
        @Override
        public BigDecimal score(BigDecimal makespan, BigDecimal reference, Supplier<Baselines> baselines) {
            return Score.of(reference, makespan);
        }

        @Override
        public String description() {
            return "100 × the best makespan in this contest / yours";
        }
    }

    /** The pass mark at the baseline, 100 at the reference, and a straight line between them. */
    record Progress(BigDecimal pass, Baseline baseline) implements Scale {
        public static final Progress DEFAULT = new Progress(BigDecimal.valueOf(40), Baseline.RESORTED);

        public Progress {
            if (pass.signum() < 0 || pass.compareTo(FULL) >= 0) {
                throw new BadInputException(
                        "The pass mark is " + Times.text(pass) + "; expected at least 0 and less than 100.");
            }
            pass = Times.plain(pass);
        }

        /** Matching the baseline earns the pass mark and no more, even where it meets the reference. */
        @Override
        public BigDecimal score(BigDecimal makespan, BigDecimal reference, Supplier<Baselines> baselines) {
            BigDecimal start = baselines.get().of(baseline);
            BigDecimal gain = start.subtract(makespan);
            if (gain.signum() <= 0) {
                return pass;
            }
            if (makespan.compareTo(reference) <= 0) {
                return FULL;
            }
            return Times.plain(pass.add(FULL.subtract(pass)
                    .multiply(gain)
                    .divide(start.subtract(reference), Score.DECIMALS, RoundingMode.FLOOR)));
        }

        @Override
        public String description() {
            return Times.text(pass) + " up to the baseline (" + baseline.title()
                    + "), and rises to 100 at the best makespan in this contest";
        }
    }
}
