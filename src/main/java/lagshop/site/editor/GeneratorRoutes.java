package lagshop.site.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lagshop.generate.Family;
import lagshop.generate.Recipe;
import lagshop.site.catalog.Recipes;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.play.Previews;
import org.jspecify.annotations.Nullable;

/** The generator's form with a preview. Its address holds every setting, and nothing is stored until it is saved. */
public final class GeneratorRoutes {
    private static final Recipe FIRST_SHOWN = Recipe.of(Family.FIXED, 12, 1);

    /**
     * The generator's page.
     *
     * @param typed the form's values, by field
     * @param recipe null, like the preview, if the settings were refused
     */
    public record View(
            Map<String, String> typed,
            @Nullable Recipe recipe,
            @Nullable InstancePreview preview) {}

    public void register(Routes routes) {
        routes.get("/generate", Access.ANYONE, Previews.lenient(this::page));
    }

    private void page(Request request) {
        if (Previews.isAsked(request)) {
            show(request);
        } else {
            request.reply()
                    .orShowAgain(
                            () -> show(request),
                            () -> request.reply().page("editor/generate", new View(typed(request), null, null)));
        }
    }

    private void show(Request request) {
        Recipe recipe = request.query("family").isEmpty() ? FIRST_SHOWN : Recipes.of(request, FIRST_SHOWN.seed());
        Previews.countIfLarge(request, recipe.jobs());
        Map<String, String> typed = typed(request);
        typed.putAll(Map.of(
                "family",
                recipe.family().id(),
                "jobs",
                Integer.toString(recipe.jobs()),
                "seed",
                Long.toString(recipe.seed())));
        request.reply().page("editor/generate", new View(typed, recipe, InstancePreview.of(recipe.generate())));
    }

    private static Map<String, String> typed(Request request) {
        Map<String, String> typed = new HashMap<>();
        List.of("family", "jobs", "seed", "a", "b", "machines")
                .forEach(field -> typed.put(field, request.query(field)));
        return typed;
    }
}
