package lagshop.site.http.server;

import java.time.Duration;
import java.util.Set;
import lagshop.site.http.Routes;
import org.jspecify.annotations.Nullable;

/**
 * A finished request, as the log and the metrics see it. It holds nothing that the sender wrote.
 *
 * @param route the pattern, such as /i/{id}: a path can be a secret
 * @param accountId null for a visitor
 */
public record FinishedRequest(
        String method,
        String route,
        int status,
        Duration time,
        @Nullable Long accountId) {

    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST");

    static FinishedRequest of(org.eclipse.jetty.server.Request request, int status) {
        return new FinishedRequest(
                METHODS.contains(request.getMethod()) ? request.getMethod() : "OTHER",
                request.getAttribute(Routes.ROUTE) instanceof String route ? route : "unmatched",
                status,
                Duration.ofNanos(System.nanoTime() - request.getBeginNanoTime()),
                request.getAttribute(Routes.ACCOUNT) instanceof Long id ? id : null);
    }
}
