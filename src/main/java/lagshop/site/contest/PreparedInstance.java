package lagshop.site.contest;

import java.util.LinkedHashMap;
import java.util.Map;
import lagshop.generate.Recipe;
import lagshop.site.catalog.Recipes;
import lagshop.site.http.limit.Admission;
import lagshop.site.instance.NewInstance;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Judged;
import lagshop.site.user.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * An instance made ready for a contest, with the built-in results that go on the contest's own board.
 *
 * @param fresh null for an instance that has a public link, which {@code linked} then is
 */
public record PreparedInstance(
        @Nullable NewInstance fresh,
        @Nullable StoredInstance linked,
        @Nullable Recipe recipe,
        Map<Author, Judged> results) {
    public static PreparedInstance owned(NewInstance fresh) {
        return new PreparedInstance(fresh, null, null, Judged.baselines(fresh.instance()));
    }

    /** Its title leaves the seed out: with that, a student could generate the instance before the contest opens. */
    public static PreparedInstance generated(Recipe recipe) {
        Admission.forJobs(recipe.jobs());
        NewInstance fresh = NewInstance.of(
                recipe.family().id() + "-" + recipe.jobs(), recipe.family().id(), recipe.generate());
        return new PreparedInstance(fresh, null, recipe, Judged.baselines(fresh.instance()));
    }

    /** The same family and size, from a new secret seed. */
    public static PreparedInstance redrawn(Recipe recipe) {
        return generated(recipe.withSeed(Recipes.seedFor(recipe.family(), Secrets.seed())));
    }

    /** Brings along what the public search has found, but nothing of people's. */
    public static PreparedInstance linked(InstanceLoader loader, Boards boards, StoredInstance stored) {
        Map<Author, Judged> results = new LinkedHashMap<>(Judged.baselines(loader.jobs(stored)));
        boards.open(stored)
                .bestOf(Author.SEARCH)
                .ifPresent(found -> results.put(
                        Author.SEARCH, Judged.of(loader.verdict(found).schedule())));
        return new PreparedInstance(null, stored, null, results);
    }
}
