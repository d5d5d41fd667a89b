package lagshop.site.http.limit;

import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import lagshop.db.Database;

/**
 * Buckets in PostgreSQL, which all nodes share. A row says when its bucket will be full again: taking a token moves that
 * moment on, unless it would then lie more than one period ahead. The table is unlogged and no part of the site's
 * data, so its single statements pass by the queue of writes.
 */
final class RateLimitStore implements RateLimits.Buckets {

    private static final String TAKE = "INSERT INTO rate_limit AS known (bucket, full_at) VALUES (:name, :now + :step)"
            + " ON CONFLICT (bucket) DO UPDATE SET full_at = GREATEST(known.full_at, :now) + :step"
            + " WHERE known.full_at + :step <= :now + :period";
    private static final int TAKES_BETWEEN_SWEEPS = 1000;

    private final Database database;
    private final Clock clock;
    private final AtomicLong takes = new AtomicLong();

    RateLimitStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Override
    public Duration take(String name, int capacity, Duration period) {
        long now = TimeUnit.MILLISECONDS.toMicros(clock.millis());
        long periodMicros = TimeUnit.MICROSECONDS.convert(period);
        long step = periodMicros / capacity;
        return database.read(handle -> {
            if (takes.getAndIncrement() % TAKES_BETWEEN_SWEEPS == 0) {
                handle.execute(
                        "DELETE FROM rate_limit WHERE bucket IN (SELECT bucket FROM rate_limit WHERE full_at < ? FOR UPDATE SKIP LOCKED)",
                        now);
            }
            int taken = handle.createUpdate(TAKE)
                    .bindMap(Map.of("name", name, "now", now, "step", step, "period", periodMicros))
                    .execute();
            if (taken == 1) {
                return Duration.ZERO;
            }
            long fullAt = handle.select("SELECT MAX(full_at) FROM rate_limit WHERE bucket = ?", name)
                    .mapTo(long.class)
                    .one();
            return Duration.of(Math.max(1, fullAt + step - periodMicros - now), ChronoUnit.MICROS);
        });
    }
}
