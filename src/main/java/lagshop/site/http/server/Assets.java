package lagshop.site.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.model.Digests;
import lagshop.site.error.Refusal;
import lagshop.site.text.Resources;

/** Serves web/static. The files of its css folder go out as one stylesheet. */
final class Assets {
    private static final List<String> STYLESHEETS =
            List.of("base", "pages", "chart", "play", "reading", "contest", "help", "program", "campus");
    private static final Map<String, String> MEDIA_TYPES =
            Map.of("js", "text/javascript; charset=utf-8", "css", "text/css; charset=utf-8", "svg", "image/svg+xml");
    private static final Pattern NAME = Pattern.compile("[a-z0-9-]+(?:/[a-z0-9-]+)*\\.(js|css|svg)");

    /** The parts of the editor that go out as codemirror.js, from its own jar. */
    private static final List<String> CODEMIRROR = List.of(
            "lib/codemirror",
            "mode/python/python",
            "mode/clike/clike",
            "mode/javascript/javascript",
            "addon/edit/matchbrackets");

    private static final String CODEMIRROR_FOLDER = "META-INF/resources/webjars/codemirror/5.65.19/";

    private record Asset(String text, String mediaType, String tag) {}

    private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

    void serve(Context context) {
        Asset asset = loaded.computeIfAbsent(context.pathParam("name"), Assets::load);
        // The tag is weak because it also stands for the compressed bytes, and a proxy may weaken it anyway.
        context.header("ETag", "W/" + asset.tag()).header("Cache-Control", "no-cache");
        String known = String.valueOf(context.header("If-None-Match"));
        if (known.contains(asset.tag()) || known.equals("*")) {
            context.status(304);
        } else {
            context.contentType(asset.mediaType()).result(asset.text().getBytes(UTF_8));
        }
    }

    private static Asset load(String name) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            throw Refusal.notFound("file");
        }
        String text = switch (name) {
            case "lagshop.css" ->
                STYLESHEETS.stream()
                        .flatMap(sheet -> Resources.find("static/css/" + sheet + ".css").stream())
                        .collect(joining("\n"));
            case "codemirror.css" -> Resources.text(CODEMIRROR_FOLDER + "lib/codemirror.css");
            case "codemirror.js" ->
                CODEMIRROR.stream()
                        .map(part -> Resources.text(CODEMIRROR_FOLDER + part + ".js"))
                        .collect(joining("\n"));
            default -> Resources.find("static/" + name).orElseThrow(() -> Refusal.notFound("file"));
        };
        return new Asset(
                text,
                requireNonNull(MEDIA_TYPES.get(matcher.group(1))),
                '"' + Digests.hex(text).substring(0, 16) + '"');
    }
}
