package lagshop.judge;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import lagshop.model.Schedule;
import lagshop.model.Times;
import org.jspecify.annotations.Nullable;

/**
 * What the judge found.
 *
 * @param schedule the operations that could be placed; complete if the verdict is feasible
 * @param makespan null unless feasible
 * @param violations the first {@value #LISTED_VIOLATIONS} of {@code violationCount}
 * @param reachable the smaller makespan of the same orders, if the schedule has needless idle time
 */
public record Verdict(
        Schedule schedule,
        @Nullable BigDecimal makespan,
        List<Violation> violations,
        long violationCount,
        @Nullable BigDecimal reachable) {
    public static final int LISTED_VIOLATIONS = 100;

    public boolean feasible() {
        return makespan != null;
    }

    /**
     * The makespan of a schedule that must be feasible.
     *
     * @throws IllegalStateException if the schedule is infeasible, as no solver's or stored record's may be
     */
    public BigDecimal requireMakespan() {
        if (makespan == null) {
            throw new IllegalStateException(
                    "The schedule is infeasible: " + violations.get(0).message());
        }
        return makespan;
    }

    /** A sentence on needless idle time, if there is any. */
    public Optional<String> advice() {
        return Optional.ofNullable(reachable)
                .map(least -> "The schedule has needless idle time: the same orders reach " + Times.text(least)
                        + ". Send the two orders to get that makespan.");
    }
}
