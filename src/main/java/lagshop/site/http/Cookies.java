package lagshop.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;
import org.jspecify.annotations.Nullable;

/** The site's cookies. Over TLS they carry the __Host- prefix, so that no neighbouring host can set them. */
public final class Cookies {
    public static final String SESSION = "session";
    private static final String CSRF = "csrf";
    private static final String NOTICE = "notice";
    private static final int MAX_NOTICE_BYTES = 3000;

    private final Context context;
    private final boolean secure;
    private @Nullable String csrf;

    Cookies(Context context, boolean secure) {
        this.context = context;
        this.secure = secure;
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(context.cookie(fullName(name))).filter(value -> !value.isEmpty());
    }

    public void set(String name, String value, Duration life) {
        context.addHeader(
                "Set-Cookie",
                fullName(name) + "=" + value + "; Path=/; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                        + (secure ? "; Secure" : ""));
    }

    public void remove(String name) {
        set(name, "", Duration.ZERO);
    }

    private String fullName(String name) {
        return (secure ? "__Host-" : "") + "lagshop-" + name;
    }

    /** The value that a form must send back. It outlives signing in, so that a form left open in another tab still works. */
    String csrf() {
        if (csrf == null) {
            csrf = get(CSRF).filter(value -> value.matches("[0-9a-z]{40}")).orElseGet(() -> {
                String fresh = Secrets.token();
                set(CSRF, fresh, Duration.ofDays(365));
                return fresh;
            });
        }
        return csrf;
    }

    /** Leaves sentences for the next page to show once. */
    void leaveNotices(List<String> notices) {
        String value = "";
        for (int count = notices.size(); count > 0 && (value.isEmpty() || value.length() > MAX_NOTICE_BYTES); count--) {
            String lines = notices.stream()
                    .limit(count)
                    .map(notice -> Texts.shortened(notice, 500))
                    .collect(joining("\n"));
            value = Base64.getUrlEncoder().withoutPadding().encodeToString(lines.getBytes(UTF_8));
        }
        if (!value.isEmpty()) {
            set(NOTICE, value, Duration.ofMinutes(1));
        }
    }

    List<String> takeNotices() {
        Optional<String> value = get(NOTICE);
        if (value.isEmpty()) {
            return List.of();
        }
        remove(NOTICE);
        try {
            return new String(Base64.getUrlDecoder().decode(value.get()), UTF_8)
                    .lines()
                    .toList();
        } catch (IllegalArgumentException notOurs) {
            return List.of();
        }
    }
}
