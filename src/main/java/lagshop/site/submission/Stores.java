package lagshop.site.submission;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import lagshop.db.Database;
import lagshop.judge.Verdict;
import lagshop.site.account.AccountStore;
import lagshop.site.config.SiteSettings;
import lagshop.site.error.Refusal;
import lagshop.site.http.limit.RateLimits;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.TaskStore;

/** The stores that nearly every feature reads, handed around as one. */
public record Stores(
        Database database,
        AccountStore accounts,
        InstanceStore instances,
        SubmissionStore submissions,
        Boards boards,
        TaskStore tasks,
        RateLimits limits,
        Clock clock) {
    public static Stores on(Database database, SiteSettings settings) {
        Clock clock = settings.clock();
        return new Stores(
                database,
                new AccountStore(database, clock),
                new InstanceStore(database, clock),
                new SubmissionStore(database),
                new Boards(database),
                new TaskStore(database),
                new RateLimits(database, settings),
                clock);
    }

    public Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    public StoredInstance instanceOf(Submission submission) {
        return database.read(handle -> instances.find(handle, submission.instanceId()))
                .orElseThrow(() -> Refusal.notFound("instance"));
    }

    /** The verdict and schedule of a submission that the viewer is known to be allowed to see. */
    public Verdict verdict(Submission submission) {
        return submissions.verdict(submission, instances.jobs(instanceOf(submission)));
    }

    List<Ranking.Ranked<Leaderboards.Total>> overallLeaderboard() {
        return Leaderboards.overall(
                instances.listed().stream().map(boards::open).toList());
    }
}
