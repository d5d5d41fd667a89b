package lagshop.site.contest;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.site.catalog.Recipes;
import lagshop.site.contest.scale.Scale;
import lagshop.site.instance.NewInstance;
import lagshop.site.submission.Judged;
import lagshop.site.user.Secrets;
import lagshop.solve.Algorithm;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;

/** Draws instances from secret seeds. On the progress scale it passes over those whose baseline the search cannot beat. */
public final class SecretDraws {
    /** Some families and sizes leave no room on any seed. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final int MOST_SEEDS = 200;

    /** Steps of about a millisecond. */
    private static final int SEARCH_STEPS = 100;

    private SecretDraws() {}

    /** The recipe's family and size, with all of this release's algorithms. */
    public static PreparedInstance of(Recipe recipe, Scale scale) {
        return of(recipe, List.of(Algorithm.values()), scale, true);
    }

    /** @param seekRoom false to take the first seed, where trying others is known to be in vain */
    static PreparedInstance of(Recipe recipe, List<Algorithm> rules, Scale scale, boolean seekRoom) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        for (int seeds = 1; ; seeds++) {
            PreparedInstance drawn = PreparedInstance.generated(
                    recipe.withSeed(Recipes.seedFor(recipe.family(), Secrets.seed())), rules, scale);
            if (!(scale instanceof Scale.Progress progress) || !seekRoom) {
                return drawn;
            }
            Optional<Judged> better = beat(
                    requireNonNull(drawn.fresh()),
                    requireNonNull(drawn.baselines()).of(progress.baseline()));
            if (better.isPresent() || seeds == MOST_SEEDS || System.nanoTime() - end > 0) {
                return better.map(drawn::withSearch).orElse(drawn);
            }
        }
    }

    /** Stops at the first better schedule. The search in the background goes on from there. */
    private static Optional<Judged> beat(NewInstance fresh, BigDecimal baseline) {
        Instance instance = fresh.instance();
        long ticks = instance.ticks(baseline);
        if (fresh.bounds().ticks() >= ticks) {
            return Optional.empty();
        }
        Search search =
                new Search(instance, SearchSettings.of(PATIENCE).withThreads(1).withIterations(SEARCH_STEPS));
        SearchResult result = search.reportingTo((makespan, bound) -> {
                    if (makespan < ticks || bound >= ticks) {
                        search.cancel();
                    }
                })
                .run();
        return result.makespan() < ticks ? Optional.of(Judged.of(instance, result.orders())) : Optional.empty();
    }
}
