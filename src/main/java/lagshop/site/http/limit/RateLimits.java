package lagshop.site.http.limit;

import java.time.Duration;
import lagshop.db.Database;
import lagshop.model.internal.Counts;
import lagshop.site.config.SiteSettings;
import lagshop.site.error.Refusal;

/** Counts what each sender does, and refuses past a {@link Limit}. */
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
            buckets = new RateLimitStore(database, settings.clock());
        } else {
            buckets = new LocalBuckets(settings.clock());
        }
    }

    /** Counts by address, or by something narrower. */
    public void take(Limit limit, String address) {
        take(limit, address, false);
    }

    public void take(Limit limit, String sender, boolean isAccount) {
        int capacity = isAccount ? limit.perAccount : limit.perAddress;
        Duration wait = buckets.take(limit + " " + sender, capacity, limit.period);
        if (!wait.isZero()) {
            long seconds = wait.plusSeconds(1).minusNanos(1).toSeconds();
            throw Refusal.tooOften(
                    "Too many " + limit.what + ": the limit is " + Counts.grouped(capacity) + " in "
                            + Counts.count(limit.period.toMinutes(), "minute") + ". Try again in "
                            + Counts.count(seconds, "second") + ".",
                    seconds);
        }
    }
}
