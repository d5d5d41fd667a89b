package lagshop.site.play;

import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import lagshop.model.BadInputException;
import lagshop.site.error.Refusal;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Templates;
import lagshop.site.http.limit.Limit;
import lagshop.site.text.Texts;

/** Pages that live.js fetches again while their form is being filled in. */
public final class Previews {
    /** Below this size a page costs so little that a slider may ask for it many times a second. */
    private static final int CHEAP_JOBS = 2000;

    private static final Pattern TIME = Pattern.compile("[0-9]{1,21}(\\.[0-9]{1,20})?([eE][-+]?[0-9]{1,2})?");

    private Previews() {}

    public static boolean isAsked(Request request) {
        return request.context().header("Lagshop-Preview") != null;
    }

    /** Half-typed input is no error to a preview, which shows the reason beside its form. */
    public static Consumer<Request> lenient(Consumer<Request> page) {
        return request -> {
            if (!isAsked(request)) {
                page.accept(request);
                return;
            }
            request.context().header("Vary", "Lagshop-Preview");
            try {
                page.accept(request);
            } catch (BadInputException | Refusal | Problem refusal) {
                request.reply()
                        .html(Templates.render("play/refusal", Map.of("reason", String.valueOf(refusal.getMessage()))));
            }
        };
    }

    /** Counts the drawing of a large instance against the sender's limit. */
    public static void countIfLarge(Request request, int jobs) {
        if (jobs > CHEAP_JOBS) {
            request.countAgainst(Limit.CHECK);
        }
    }

    /** A whole number from the query, or the default if it is left out. */
    static int number(Request request, String name, int most, int otherwise) {
        return request.query(name).isBlank() ? otherwise : (int) Texts.number(name, request.query(name), 1, most);
    }

    /** A time from the query as it was typed, or empty. */
    static String time(Request request, String name) {
        String text = request.query(name).strip();
        if (!text.isEmpty() && !TIME.matcher(text).matches()) {
            throw new BadInputException(
                    "\"" + name + "\" is \"" + Texts.shortened(text, 40) + "\"; expected a time of 0 or more.");
        }
        return text;
    }
}
