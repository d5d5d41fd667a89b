package lagshop.site.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import lagshop.site.http.Errors;
import lagshop.site.http.Problem;
import lagshop.site.text.Json;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers for what never reaches a route: a request that is not HTTP, or one that comes while the server stops. */
final class EarlyErrors {

    private EarlyErrors() {}

    static boolean answer(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String detail = switch (status) {
            case 503 -> "The server is stopping, so nothing was stored. Send it again in a moment.";
            case 500 -> "The server could not send its answer.";
            default -> "The request's address or headers are malformed or too long.";
        };
        if (status == 503) {
            response.getHeaders().put(HttpHeader.RETRY_AFTER, 5);
        }
        // Jetty hangs up after each of these. A client that is not told would lose its next request.
        response.getHeaders()
                .put(HttpHeader.CONNECTION, "close")
                .put(HttpHeader.CONTENT_TYPE, "application/problem+json")
                .put("X-Content-Type-Options", "nosniff");
        response.write(
                true,
                ByteBuffer.wrap(
                        Json.write(Errors.fields(new Problem(status, detail))).getBytes(UTF_8)),
                callback);
        return true;
    }
}
