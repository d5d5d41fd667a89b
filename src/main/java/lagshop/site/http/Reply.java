package lagshop.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.format.ExportFormat;
import lagshop.format.UnsureException;
import lagshop.model.BadInputException;
import lagshop.model.Instance;
import lagshop.model.Schedule;
import lagshop.site.error.Refusal;
import lagshop.site.export.Exports;
import lagshop.site.export.FileNames;
import lagshop.site.text.Json;

/** The ways to answer a request. */
public final class Reply {
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\])[\\x21-\\x5B\\x5D-\\x7E]*");

    private final Request request;
    private final Context context;
    private final List<String> notices = new ArrayList<>();
    private final Map<String, String> alsoTyped = new HashMap<>();
    private String error = "";
    private String place = "";

    Reply(Request request, Context context) {
        this.request = request;
        this.context = context;
    }

    public Reply status(int status) {
        context.status(status);
        return this;
    }

    /** Adds a sentence to the top of this page, or of the page that a redirect leads to. */
    public Reply notice(String sentence) {
        notices.add(sentence);
        return this;
    }

    public Reply notices(List<String> sentences) {
        notices.addAll(sentences);
        return this;
    }

    /** Names the page to come back to after signing in, where this one answers a form. */
    public Reply standingFor(String path) {
        place = path;
        return this;
    }

    void showAsTyped(Map<String, String> fields) {
        alsoTyped.putAll(fields);
    }

    /** Runs a form's action. If its input is refused, shows the form again with the cause and all that was typed. */
    public void orShowAgain(Runnable action, Runnable form) {
        try {
            action.run();
            return;
        } catch (UnsureException question) {
            throw question;
        } catch (BadInputException | Refusal | Problem refusal) {
            Problem problem = Errors.problem(refusal);
            Errors.setStatus(context, problem);
            error = problem.detail();
        }
        form.run();
    }

    /** Renders a template with the parameters {@code context} and {@code view}. */
    public void page(String template, Object view) {
        html(Templates.render(template, Map.of("context", context(), "view", view)));
    }

    public void html(String html) {
        context.contentType("text/html; charset=utf-8").result(html.getBytes(UTF_8));
    }

    private PageContext context() {
        Map<String, String> typed = new LinkedHashMap<>();
        request.form().forEach((name, values) -> {
            if (!values.isEmpty() && !name.toLowerCase(Locale.ROOT).contains("password")) {
                typed.put(name, values.get(0));
            }
        });
        typed.putAll(alsoTyped);
        List<String> shown = Stream.concat(request.cookies().takeNotices().stream(), notices.stream())
                .toList();
        return new PageContext(
                request.viewer().orElse(null),
                request.cookies().csrf(),
                request.baseUrl(),
                place(),
                shown,
                typed,
                error,
                request.now());
    }

    String place() {
        if (!place.isEmpty()) {
            return local(place);
        }
        if (request.isPost()) {
            return local(requireNonNullElse(context.header("Referer"), "")
                    .replaceFirst("^" + Pattern.quote(request.baseUrl()), ""));
        }
        return context.path() + (context.queryString() == null ? "" : "?" + context.queryString());
    }

    public void json(Object value) {
        context.contentType("application/json").result(Json.write(value).getBytes(UTF_8));
    }

    /** A chart that stands alone: it may style itself, and do nothing else. */
    public void svg(String svg) {
        context.header("Content-Security-Policy", SecurityHeaders.SVG_POLICY);
        context.contentType("image/svg+xml; charset=utf-8").result(svg.getBytes(UTF_8));
    }

    /** A file to save. The name may be any user's text. */
    public void download(String fileName, String mediaType, byte[] content) {
        attachment(fileName);
        context.contentType(mediaType).result(content);
    }

    /** A file of any size, which goes out as it is read. */
    public void download(String fileName, String mediaType, InputStream content) {
        attachment(fileName);
        context.header("X-Accel-Buffering", "no")
                .header("Cache-Control", "no-store")
                .disableCompression()
                .contentType(mediaType)
                .result(content);
    }

    /** The instance, in the format that the path's {@code format} names. */
    public void download(Instance instance, String fileStem) {
        ExportFormat format = ExportFormat.of(request.path("format"));
        download(fileStem + "." + format.extension(), format.mediaType(), Exports.of(instance, format));
    }

    /** The schedule, in the format that the path's {@code format} names. */
    public void download(Schedule schedule, String fileStem) {
        ExportFormat format = ExportFormat.of(request.path("format"));
        download(fileStem + "." + format.extension(), format.mediaType(), Exports.of(schedule, format));
    }

    /** Asks the browser to save the answer under this name. */
    public Reply attachment(String fileName) {
        String name = FileNames.safe(fileName);
        context.header(
                "Content-Disposition",
                "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9._-]", "_") + "\"; filename*=UTF-8''"
                        + URLEncoder.encode(name, UTF_8).replace("+", "%20"));
        return this;
    }

    /** Goes on to a path of this site; any other target leads home. */
    public void redirect(String path) {
        request.cookies().leaveNotices(notices);
        context.status(303).header("Location", local(path));
    }

    private static String local(String path) {
        return LOCAL_PATH.matcher(path).matches() ? path : "/";
    }
}
