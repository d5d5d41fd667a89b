package lagshop.site.campus.platform;

import java.util.Map;
import java.util.function.Consumer;
import lagshop.model.BadInputException;
import lagshop.site.error.Refusal;
import lagshop.site.http.Errors;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Templates;
import org.jspecify.annotations.Nullable;

/**
 * A page that may stand in an LMS's frame: one sentence, and at most one button.
 *
 * @param closesRegistration whether it tells the LMS that a registration is complete
 */
public record FramedPage(
        String title, String words, @Nullable Button button, boolean closesRegistration) {
    public record Button(String label, String action, String method, Map<String, String> fields, boolean newTab) {}

    /** A route whose refusals are such pages too, since the site's own would lead the frame on to pages that refuse it. */
    public static Consumer<Request> route(Consumer<Request> handler) {
        return request -> {
            try {
                handler.accept(request);
            } catch (BadInputException | Refusal | Problem refusal) {
                request.reply().status(Errors.problem(refusal).status());
                new FramedPage("Lagshop cannot go on", String.valueOf(refusal.getMessage()), null, false).show(request);
            }
        };
    }

    public void show(Request request) {
        request.context().header("Cache-Control", "no-store");
        request.reply().html(Templates.render("campus/framed", Map.of("view", this)));
    }
}
