package lagshop.site.http;

import java.time.Duration;
import java.util.Set;

/**
 * A finished request, as the log and the metrics see it. It holds nothing that the sender wrote.
 *
 * @param route the pattern, such as /i/{id}: a path can be a secret
 * @param accountId 0 for a visitor
 */
public record Exchange(String method, String route, int status, Duration time, long accountId) {

    static final String ROUTE = "lagshop.route";
    static final String ACCOUNT = "lagshop.account";

    private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST");

    static Exchange of(org.eclipse.jetty.server.Request request, int status) {
        return new Exchange(
                METHODS.contains(request.getMethod()) ? request.getMethod() : "OTHER",
                request.getAttribute(ROUTE) instanceof String route ? route : "unmatched",
                status,
                Duration.ofNanos(System.nanoTime() - request.getBeginNanoTime()),
                request.getAttribute(ACCOUNT) instanceof Long id ? id : 0);
    }
}
