package lagshop.site.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;

/** Counts what each sender does, and refuses with 429 and Retry-After past a {@link Limit}. */
public final class RateLimits {
    private final boolean enabled;
    private final Cache<String, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    public RateLimits(boolean enabled) {
        this.enabled = enabled;
    }

    public void take(Limit limit, Request request) {
        take(limit, request.sender());
    }

    public void take(Limit limit, String sender) {
        if (!enabled) {
            return;
        }
        Bucket bucket = buckets.get(
                limit + " " + sender,
                key -> Bucket.builder()
                        .addLimit(bandwidth ->
                                bandwidth.capacity(limit.capacity).refillGreedy(limit.capacity, limit.period))
                        .build());
        ConsumptionProbe probe = bucket.tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1;
            throw new Problem(
                    429,
                    "Too many " + limit.what + ": the limit is " + limit.capacity + " in "
                            + Texts.count(limit.period.toMinutes(), "minute") + ". Try again in "
                            + Texts.count(seconds, "second") + ".",
                    seconds);
        }
    }
}
