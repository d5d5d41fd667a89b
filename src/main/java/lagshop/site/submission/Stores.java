package lagshop.site.submission;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import lagshop.db.Database;
import lagshop.judge.Verdict;
import lagshop.site.account.Accounts;
import lagshop.site.http.Problem;
import lagshop.site.http.RateLimits;
import lagshop.site.http.SiteSettings;
import lagshop.site.instance.Instances;
import lagshop.site.instance.StoredInstance;
import lagshop.site.queue.TaskQueue;

/** The stores that nearly every feature reads, handed around as one. */
public record Stores(
        Database database,
        Accounts accounts,
        Instances instances,
        Submissions submissions,
        Boards boards,
        TaskQueue tasks,
        RateLimits limits,
        Clock clock) {
    public static Stores on(Database database, SiteSettings settings) {
        Clock clock = settings.clock();
        return new Stores(
                database,
                new Accounts(database, clock),
                new Instances(database, clock),
                new Submissions(database),
                new Boards(database),
                new TaskQueue(database),
                new RateLimits(database, settings),
                clock);
    }

    public Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    public StoredInstance instanceOf(Submission submission) {
        return database.read(handle -> instances.find(handle, submission.instanceId()))
                .orElseThrow(() -> Problem.notFound("instance"));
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
