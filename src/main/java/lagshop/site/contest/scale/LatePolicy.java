package lagshop.site.contest.scale;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import lagshop.model.BadInputException;
import lagshop.model.Times;
import lagshop.model.internal.Counts;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of work that arrives at or after a student's deadline.
 *
 * @param grace how long after the deadline work is still in time
 * @param penalty null if later work does not count
 */
public record LatePolicy(Duration grace, @Nullable Penalty penalty) {
    public static final LatePolicy STRICT = new LatePolicy(Duration.ZERO, null);
    public static final long MAX_GRACE_MINUTES = 7 * 24 * 60;

    public enum Period {
        HOUR(Duration.ofHours(1)),
        DAY(Duration.ofDays(1));

        private final Duration length;

        Period(Duration length) {
            this.length = length;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Period named(String id) {
            return Arrays.stream(values())
                    .filter(period -> period.id().equalsIgnoreCase(id))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "The penalty is per \"" + Texts.shortened(id, 40) + "\"; expected hour or day."));
        }
    }

    /** Points off a score of 100 for each hour or day begun since the deadline, for work that arrives before {@code until}. */
    public record Penalty(BigDecimal points, Period per, Instant until) {
        public Penalty {
            points = Times.plain(points);
        }

        public String description() {
            return Times.text(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points") + " for each "
                    + per.id() + " begun";
        }
    }

    public boolean isLate(Instant deadline, Instant arrival) {
        return !arrival.isBefore(deadline.plus(grace));
    }

    /** From this moment on, no work counts. */
    public Instant end(Instant deadline) {
        Instant inTime = deadline.plus(grace);
        return penalty != null && penalty.until().isAfter(inTime) ? penalty.until() : inTime;
    }

    /** The points that work loses by arriving then, if it counts at all. */
    public BigDecimal pointsOff(Instant deadline, Instant arrival) {
        if (penalty == null || !isLate(deadline, arrival)) {
            return BigDecimal.ZERO;
        }
        long begun = Duration.between(deadline, arrival).dividedBy(penalty.per().length) + 1;
        return Times.plain(penalty.points().multiply(BigDecimal.valueOf(begun)));
    }

    public String description() {
        return (grace.isZero() ? "no grace" : "a grace of " + Counts.count(grace.toMinutes(), "minute"))
                + (penalty == null ? " and no late work" : " and a penalty of " + penalty.description());
    }
}
