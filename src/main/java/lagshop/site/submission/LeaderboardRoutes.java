package lagshop.site.submission;

import java.math.BigDecimal;
import java.util.List;
import lagshop.site.account.Account;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Paging;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Ranking.Ranked;
import org.jspecify.annotations.Nullable;

/** The leaderboards' pages, and each user's list of submissions. */
public final class LeaderboardRoutes {
    public record Overall(Paging<Ranked<Leaderboards.Total>> page) {}

    public record OfInstance(StoredInstance instance, Results results, Paging<Ranked<Submission>> page) {}

    /** A submission in a list. Its score is null where it has none on an open board. */
    public record Line(
            Submission submission,
            StoredInstance instance,
            @Nullable BigDecimal score,
            boolean visible) {}

    public record Profile(Account account, boolean own, Paging<Line> page, List<StoredInstance> uploads) {}

    private final Stores stores;
    private final Visibility visibility;

    public LeaderboardRoutes(Stores stores, Visibility visibility) {
        this.stores = stores;
        this.visibility = visibility;
    }

    public void register(Routes routes) {
        routes.get(
                "/leaderboard",
                Access.ANYONE,
                request -> request.reply()
                        .page(
                                "submission/overall",
                                new Overall(Paging.of(stores.overallLeaderboard(), request.pageNumber()))));
        routes.get("/i/{id}/leaderboard", Access.ANYONE, this::ofInstance);
        routes.get("/u/{user}", Access.ANYONE, this::profile);
    }

    private void ofInstance(Request request) {
        StoredInstance instance = stores.instances().linked(request.path("id"));
        Results results = stores.boards().open(instance);
        request.reply()
                .page(
                        "submission/ranking",
                        new OfInstance(instance, results, Paging.of(Leaderboards.of(results), request.pageNumber())));
    }

    private void profile(Request request) {
        Account account = stores.accounts().get(request.pathNumber("user"));
        boolean own = Author.of(account.user()).is(request.viewer());
        if (account.hidden() && !own) {
            throw Refusal.notFound("user");
        }
        Paging<Line> page = Paging.fetched(
                request.pageNumber(),
                (skip, most) -> stores.submissions().byAccount(account.id(), own, skip, most).stream()
                        .map(submission -> line(request, submission, own))
                        .toList());
        request.reply()
                .page(
                        "submission/profile",
                        new Profile(
                                account, own, page, own ? stores.instances().uploadedBy(account.user()) : List.of()));
    }

    private Line line(Request request, Submission submission, boolean own) {
        StoredInstance instance = stores.instanceOf(submission);
        BigDecimal score = submission.feasible() && !submission.inContest()
                ? stores.boards().open(instance).score(submission)
                : null;
        // Sharing gives a link to whom its author chooses; it does not publish the link here.
        return new Line(
                submission, instance, score, own || (!submission.shared() && visibility.maySee(request, submission)));
    }
}
