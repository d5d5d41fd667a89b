package lagshop.site;

import java.time.Clock;
import java.time.Duration;
import lagshop.db.Database;
import lagshop.site.account.AccountStore;
import lagshop.site.account.CredentialStore;
import lagshop.site.config.SiteSettings;
import lagshop.site.contest.Contests;
import lagshop.site.http.limit.RateLimits;
import lagshop.site.instance.InstanceStore;
import lagshop.site.queue.TaskStore;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.SubmissionStore;

/** The stores that the wiring hands out. A feature gets only those that it uses. */
public record Stores(
        Database database,
        AccountStore accounts,
        InstanceStore instances,
        SubmissionStore submissions,
        Boards boards,
        TaskStore tasks,
        Contests contests,
        CredentialStore credentials,
        RateLimits limits,
        Clock clock) {
    static Stores on(Database database, SiteSettings settings) {
        // Moments are stored in milliseconds.
        Clock clock = Clock.tick(settings.clock(), Duration.ofMillis(1));
        return new Stores(
                database,
                new AccountStore(database, clock),
                new InstanceStore(database, clock),
                new SubmissionStore(database),
                new Boards(database),
                new TaskStore(database),
                new Contests(database, clock),
                new CredentialStore(database, clock),
                new RateLimits(database, settings),
                clock);
    }

    public InstanceLoader loader() {
        return new InstanceLoader(instances, submissions);
    }
}
