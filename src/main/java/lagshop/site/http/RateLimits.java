package lagshop.site.http;

import java.time.Duration;
import lagshop.db.Database;

/** Counts what each sender does, and refuses with 429 and Retry-After past a {@link Limit}. */
public final class RateLimits {

    /** Token buckets by name. */
    interface Buckets {
        /** Takes a token and returns zero, or else returns how long it will be until there is one. */
        Duration take(String name, int capacity, Duration period);
    }

    private final Buckets buckets;

    public RateLimits(Database database, SiteSettings settings) {
        if (!settings.rateLimits()) {
            buckets = (name, capacity, period) -> Duration.ZERO;
        } else if (database.location().isPostgres()) {
            buckets = new SharedBuckets(database, settings.clock());
        } else {
            buckets = new LocalBuckets(settings.clock());
        }
    }

    /** Counts by account where there is one, and otherwise by address. */
    public void take(Limit limit, Request request) {
        take(limit, request.sender(), request.viewer().isPresent() ? limit.perAccount : limit.perAddress);
    }

    /** Counts by address, or by something narrower. */
    public void take(Limit limit, String address) {
        take(limit, address, limit.perAddress);
    }

    private void take(Limit limit, String sender, int capacity) {
        Duration wait = buckets.take(limit + " " + sender, capacity, limit.period);
        if (!wait.isZero()) {
            long seconds = wait.plusSeconds(1).minusNanos(1).toSeconds();
            throw new Problem(
                    429,
                    "Too many " + limit.what + ": the limit is " + Texts.grouped(capacity) + " in "
                            + Texts.count(limit.period.toMinutes(), "minute") + ". Try again in "
                            + Texts.count(seconds, "second") + ".",
                    seconds);
        }
    }
}
