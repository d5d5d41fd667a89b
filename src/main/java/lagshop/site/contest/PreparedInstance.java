package lagshop.site.contest;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.generate.Recipe;
import lagshop.model.Instance;
import lagshop.site.contest.scale.Baselines;
import lagshop.site.contest.scale.Scale;
import lagshop.site.http.limit.Admission;
import lagshop.site.instance.NewInstance;
import lagshop.site.instance.StoredInstance;
import lagshop.site.submission.Author;
import lagshop.site.submission.Boards;
import lagshop.site.submission.InstanceLoader;
import lagshop.site.submission.Judged;
import lagshop.solve.Algorithm;
import org.jspecify.annotations.Nullable;

/**
 * An instance made ready for a contest, with the built-in results that go on the contest's own board.
 *
 * @param fresh null for an instance that has a public link, which {@code linked} then is
 * @param baselines null unless the contest's scale needs them
 */
public record PreparedInstance(
        @Nullable NewInstance fresh,
        @Nullable StoredInstance linked,
        @Nullable Recipe recipe,
        Map<Author, Judged> results,
        @Nullable Baselines baselines) {
    private static final List<Algorithm> ALL_RULES = List.of(Algorithm.values());

    public static PreparedInstance owned(NewInstance fresh, Scale scale) {
        return owned(fresh, null, ALL_RULES, scale);
    }

    private static PreparedInstance owned(
            NewInstance fresh, @Nullable Recipe recipe, List<Algorithm> rules, Scale scale) {
        Instance instance = fresh.instance();
        List<Algorithm> applicable =
                rules.stream().filter(rule -> rule.appliesTo(instance)).toList();
        Map<Author, Judged> results = new LinkedHashMap<>();
        applicable.forEach(rule -> results.put(Author.of(rule), Judged.of(instance, rule.solve(instance))));
        return new PreparedInstance(
                fresh,
                null,
                recipe,
                results,
                measure(instance, applicable, instance.time(fresh.bounds().ticks()), scale));
    }

    private static @Nullable Baselines measure(
            Instance instance, List<Algorithm> rules, BigDecimal lowerBound, Scale scale) {
        return scale instanceof Scale.Progress ? Baselines.measure(instance, rules, lowerBound) : null;
    }

    public static PreparedInstance generated(Recipe recipe, Scale scale) {
        return generated(recipe, ALL_RULES, scale);
    }

    /** Its title leaves the seed out: with that, a student could generate the instance before the contest opens. */
    static PreparedInstance generated(Recipe recipe, List<Algorithm> rules, Scale scale) {
        Admission.forJobs(recipe.jobs());
        return owned(
                NewInstance.of(
                        recipe.family().id() + "-" + recipe.jobs(),
                        recipe.family().id(),
                        recipe.generate()),
                recipe,
                rules,
                scale);
    }

    /** Brings along what the public search has found, but nothing of people's. */
    static PreparedInstance linked(InstanceLoader loader, Boards boards, StoredInstance stored, Scale scale) {
        Instance instance = loader.jobs(stored);
        Map<Author, Judged> results = new LinkedHashMap<>(Judged.baselines(instance));
        boards.open(stored)
                .bestOf(Author.SEARCH)
                .ifPresent(found -> results.put(
                        Author.SEARCH, Judged.of(loader.verdict(found).schedule())));
        return new PreparedInstance(
                null,
                stored,
                null,
                results,
                measure(instance, Algorithm.applicable(instance), stored.lowerBound(), scale));
    }

    PreparedInstance withSearch(Judged found) {
        Map<Author, Judged> all = new LinkedHashMap<>(results);
        all.put(Author.SEARCH, found);
        return new PreparedInstance(fresh, linked, recipe, all, baselines);
    }
}
