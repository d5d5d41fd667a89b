package lagshop.site.http;

import io.javalin.http.Context;

/** The headers on every answer. */
final class SecurityHeaders {
    static final String SVG_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox";
    private static final String PAGE_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; "
                    + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private SecurityHeaders() {}

    static void add(Context context, boolean secure) {
        context.header("Content-Security-Policy", PAGE_POLICY);
        context.header("X-Content-Type-Options", "nosniff");
        context.header("X-Frame-Options", "DENY");
        // An unlisted link is its own secret, so no other site may learn it.
        context.header("Referrer-Policy", "same-origin");
        context.header("Cross-Origin-Opener-Policy", "same-origin");
        context.header("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
        context.header("Cache-Control", "private, no-cache");
        if (secure) {
            context.header("Strict-Transport-Security", "max-age=31536000");
        }
    }
}
