package lagshop.site.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.text.Resources;

/** Serves the jar's copy of docs/. A page is rendered when it is first asked for, and then kept. */
public final class HelpRoutes {
    private static final Pattern NAME = Pattern.compile("[a-z0-9-]+(\\.png)?");

    private final Map<String, HelpPage> rendered = new ConcurrentHashMap<>();

    public void register(Routes routes) {
        routes.get("/help", Access.ANYONE, request -> request.reply().page("help/contents", page("README")));
        routes.get("/help/{page}", Access.ANYONE, this::pageOrImage);
    }

    private void pageOrImage(Request request) {
        String name = request.context().pathParam("page");
        if (!NAME.matcher(name).matches()) {
            throw notFound();
        }
        if (name.endsWith(".png")) {
            byte[] image = file(name);
            request.context().contentType("image/png").result(image);
        } else {
            request.reply().page("help/page", page(name));
        }
    }

    private HelpPage page(String name) {
        return rendered.computeIfAbsent(name, absent -> HelpPage.of(new String(file(name + ".md"), UTF_8)));
    }

    private static byte[] file(String name) {
        return Resources.bytes("help/" + name).orElseThrow(HelpRoutes::notFound);
    }

    private static Problem notFound() {
        return new Problem(404, "The manual has no such page. Help, above, lists them all.");
    }
}
