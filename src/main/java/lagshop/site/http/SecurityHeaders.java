package lagshop.site.http;

import io.javalin.http.Context;

/** The headers on every answer. */
final class SecurityHeaders {
    static final String SVG_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox";
    private static final String OWN_CONTENT =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'";
    private static final String PAGE_POLICY =
            OWN_CONTENT + "; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private SecurityHeaders() {}

    /** Lets the answer stand in another site's frame or window, and send a form there. */
    static void admitOtherSites(Context context) {
        context.header("Content-Security-Policy", OWN_CONTENT + "; base-uri 'none'");
        context.removeHeader("X-Frame-Options");
        context.removeHeader("Cross-Origin-Opener-Policy");
    }

    static void add(Context context, boolean secure) {
        context.header("Content-Security-Policy", PAGE_POLICY);
        context.header("X-Content-Type-Options", "nosniff");
        context.header("X-Frame-Options", "DENY");
        // An unlisted link is its own secret, so no other site may learn it.
        context.header("Referrer-Policy", "same-origin");
        context.header("Cross-Origin-Opener-Policy", "same-origin");
        context.header("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
        context.header("Cache-Control", "private, no-cache");
        // Javalin compresses without saying so.
        context.header("Vary", "Accept-Encoding");
        if (secure) {
            context.header("Strict-Transport-Security", "max-age=31536000");
        }
    }
}
