package lagshop.site.http;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.Context;
import java.util.Collections;
import java.util.Optional;
import lagshop.site.config.SiteSettings;
import lagshop.site.text.Texts;

/** Where a request came from, and the address under which its sender knows this site. */
final class RequestOrigin {
    private final Context context;
    private final SiteSettings settings;

    RequestOrigin(Context context, SiteSettings settings) {
        this.context = context;
        this.settings = settings;
    }

    String baseUrl() {
        if (settings.baseUrl() != null) {
            return settings.baseUrl();
        }
        String scheme =
                forwarded("X-Forwarded-Proto").filter("https"::equalsIgnoreCase).isPresent() ? "https" : "http";
        return scheme + "://" + requireNonNullElse(context.header("Host"), settings.host() + ":" + context.port());
    }

    boolean isSecure() {
        return baseUrl().startsWith("https:");
    }

    String address() {
        return Texts.shortened(forwarded("X-Forwarded-For").orElse(context.req().getRemoteAddr()), 60);
    }

    /** The last value is the one that our own proxy added; the client chose the others. */
    private Optional<String> forwarded(String header) {
        if (!settings.trustProxy()) {
            return Optional.empty();
        }
        String values = String.join(",", Collections.list(context.req().getHeaders(header)));
        return Optional.of(values.substring(values.lastIndexOf(',') + 1).strip())
                .filter(value -> !value.isEmpty());
    }
}
