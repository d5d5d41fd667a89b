package lagshop.site.http.server;

import java.time.Duration;

/** How slowly a body may travel: after a first half minute, 4 KB a second on average, for a quarter of an hour at most. */
final class MinimumSpeed {

    private static final Duration GRACE = Duration.ofSeconds(30);
    private static final Duration LONGEST = Duration.ofMinutes(15);
    private static final long LEAST_BYTES_PER_SECOND = 4096;

    private final long startedAt = System.nanoTime();

    boolean isTooSlow(long bytes) {
        return isTooSlow(bytes, Duration.ofNanos(System.nanoTime() - startedAt));
    }

    static boolean isTooSlow(long bytes, Duration elapsed) {
        return elapsed.compareTo(LONGEST) > 0
                || elapsed.compareTo(GRACE.plusSeconds(bytes / LEAST_BYTES_PER_SECOND)) > 0;
    }
}
