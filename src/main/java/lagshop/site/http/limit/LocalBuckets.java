package lagshop.site.http.limit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Buckets in memory, for H2's single node. */
final class LocalBuckets implements RateLimits.Buckets, TimeMeter {

    private final Clock clock;
    private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(50_000)
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    LocalBuckets(Clock clock) {
        this.clock = clock;
    }

    @Override
    public Duration take(String name, int capacity, Duration period) {
        Bucket bucket = buckets.get(
                name,
                same -> Bucket.builder()
                        .withCustomTimePrecision(this)
                        .addLimit(bandwidth -> bandwidth.capacity(capacity).refillGreedy(capacity, period))
                        .build());
        return Duration.ofNanos(bucket.tryConsumeAndReturnRemaining(1).getNanosToWaitForRefill());
    }

    @Override
    public long currentTimeNanos() {
        return TimeUnit.MILLISECONDS.toNanos(clock.millis());
    }

    @Override
    public boolean isWallClockBased() {
        return true;
    }
}
