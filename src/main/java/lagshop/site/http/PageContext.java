package lagshop.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.site.user.Role;
import lagshop.site.user.User;
import org.jspecify.annotations.Nullable;

/**
 * What the layout and every form need to know, whatever the page.
 *
 * @param path the page to come back to after signing in
 * @param typed the form fields just sent, so that a refused form can show them again
 * @param error why that form was refused; empty otherwise
 */
public record PageContext(
        @Nullable User user,
        String csrf,
        String baseUrl,
        String path,
        List<String> notices,
        Map<String, String> typed,
        String error,
        Instant now) {
    /** By default nginx has 4 KB for all the headers of a redirect. */
    private static final int MAX_NEXT = 3000;

    public boolean is(Role least) {
        return user != null && user.is(least);
    }

    public String typed(String field) {
        return typed(field, "");
    }

    public String typed(String field, String otherwise) {
        return typed.getOrDefault(field, otherwise);
    }

    public String signInUrl() {
        return signInUrl(path);
    }

    public static String signInUrl(String next) {
        return "/sign-in?next=" + encoded(next);
    }

    public String signUpUrl() {
        return "/sign-up?next=" + encoded(path);
    }

    /** An address that is too long to come back to loses its query, or else leads home. */
    private static String encoded(String next) {
        return Stream.of(next, next.replaceFirst("\\?.*", ""))
                .map(place -> URLEncoder.encode(place, UTF_8))
                .filter(place -> place.length() <= MAX_NEXT)
                .findFirst()
                .orElse("%2F");
    }
}
