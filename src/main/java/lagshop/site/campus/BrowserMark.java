package lagshop.site.campus;

import java.time.Duration;
import lagshop.model.Digests;
import lagshop.site.error.Refusal;
import lagshop.site.http.Request;
import lagshop.site.user.Secrets;

/**
 * Ties a sign-in to the browser that began it, so that nobody can finish theirs in somebody else's. Each has a cookie
 * of its own, as several may be under way in as many tabs.
 */
public record BrowserMark(String cookie, String valueHash) {
    public static BrowserMark leave(Request request) {
        String cookie = "campus-" + Secrets.ofLength(6);
        String value = Secrets.token();
        request.cookies().set(cookie, value, Duration.ofMinutes(30));
        return new BrowserMark(cookie, Digests.hex(value));
    }

    public void require(Request request) {
        if (!Secrets.same(valueHash, Digests.hex(request.cookies().get(cookie).orElse("")))) {
            throw Refusal.forbidden(
                    "This sign-in began in another browser, or this one keeps no cookies, so nobody was signed in. Begin it again here.");
        }
    }

    public void remove(Request request) {
        request.cookies().remove(cookie);
    }
}
