package lagshop.site.submission;

import lagshop.site.http.Access;
import lagshop.site.http.Paging;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.instance.InstanceStore;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Ranking.Ranked;

/** The leaderboards' pages. */
public final class LeaderboardRoutes {
    public record Overall(Paging<Ranked<Leaderboards.Total>> page) {}

    public record OfInstance(StoredInstance instance, Results results, Paging<Ranked<Submission>> page) {}

    private final InstanceStore instances;
    private final Boards boards;

    public LeaderboardRoutes(InstanceStore instances, Boards boards) {
        this.instances = instances;
        this.boards = boards;
    }

    public void register(Routes routes) {
        routes.get(
                "/leaderboard",
                Access.ANYONE,
                request -> request.reply()
                        .page(
                                "submission/overall",
                                new Overall(Paging.of(
                                        Leaderboards.overall(instances.listed(), boards), request.pageNumber()))));
        routes.get("/i/{id}/leaderboard", Access.ANYONE, this::ofInstance);
    }

    private void ofInstance(Request request) {
        StoredInstance instance = instances.linked(request.path("id"));
        Results results = boards.open(instance);
        request.reply()
                .page(
                        "submission/ranking",
                        new OfInstance(instance, results, Paging.of(Leaderboards.of(results), request.pageNumber())));
    }
}
