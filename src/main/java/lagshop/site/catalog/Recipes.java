package lagshop.site.catalog;

import lagshop.format.ReadOptions;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.site.http.Request;
import lagshop.site.http.limit.Admission;
import lagshop.site.text.Texts;

/** Reads the generator's settings from a form or a query. */
public final class Recipes {
    private Recipes() {}

    /** The parameters {@code family}, {@code jobs}, {@code seed}, and where the family has them {@code a}, {@code b} and {@code machines}. */
    public static Recipe of(Request request, long seedIfEmpty) {
        Family family = Family.named(request.parameter("family"));
        int jobs = (int) Texts.number(
                "The number of jobs",
                request.parameter("jobs"),
                1,
                ReadOptions.site().maxJobs());
        Admission.forJobs(jobs);
        String seed = request.parameter("seed");
        Recipe recipe = Recipe.of(
                family,
                jobs,
                seed.isBlank() ? seedFor(family, seedIfEmpty) : Texts.number("The seed", seed, 0, Long.MAX_VALUE));
        if (family.takesTimes()) {
            return recipe.withTimes(
                    setting(request, "a", "The time a", recipe.a()), setting(request, "b", "The time b", recipe.b()));
        }
        return family == Family.TAILLARD
                ? recipe.withMachines(setting(request, "machines", "The number of machines", recipe.machines()))
                : recipe;
    }

    /** Brings a random number into the family's range of seeds. */
    public static long seedFor(Family family, long random) {
        return family == Family.TAILLARD ? 1 + random % (Integer.MAX_VALUE - 1) : random;
    }

    private static int setting(Request request, String name, String what, int otherwise) {
        return request.parameter(name).isBlank()
                ? otherwise
                : (int) Texts.number(what, request.parameter(name), 0, 1000);
    }
}
