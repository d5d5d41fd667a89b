package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.BufferOverflowException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import lagshop.model.internal.Counts;
import lagshop.site.error.Refusal;
import lagshop.site.http.Problem;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.ConcurrencyLimit;

/** Makes every call to a campus system: within a registration's reach, with no redirect, and with limits on time and size. */
public final class Outbound {
    static final int MAX_BYTES = 8 << 20;

    private final Duration patience;
    private final ConcurrencyLimit calls = new ConcurrencyLimit(
            16, 320, Refusal.busy("Too many people are waiting for the campus's server. Try again in a minute.", 60));

    /** A site that calls nobody starts no client. */
    private static final class Client {
        static final HttpClient HTTP =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }

    public Outbound() {
        this(Duration.ofSeconds(15));
    }

    Outbound(Duration patience) {
        this.patience = patience;
    }

    /** A campus system's fault, in words for whoever waits on it. */
    public static Problem failure(String words) {
        return new Problem(502, words);
    }

    /** Any whole answer, whatever its status; else a {@link #failure}. */
    public CallResult send(Reach reach, Call call) {
        URI address = reach.require(call.address);
        HttpRequest.Builder request = HttpRequest.newBuilder(address).timeout(patience);
        if (call.body != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(call.body, UTF_8));
        }
        call.headers.forEach((name, value) -> {
            // The client's own refusal would quote the value.
            if (!value.matches("[\\x20-\\x7E]*")) {
                throw failure("The token for " + address.getAuthority() + " has characters that no token may.");
            }
            request.header(name, value);
        });
        return Admission.within(calls, () -> await(request.build()));
    }

    private CallResult await(HttpRequest request) {
        String server = request.uri().getAuthority();
        CompletableFuture<HttpResponse<String>> answer =
                Client.HTTP.sendAsync(request, head -> new BoundedBody(MAX_BYTES));
        try {
            HttpResponse<String> whole = answer.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return new CallResult(request.uri(), whole.statusCode(), whole.headers(), whole.body());
        } catch (ExecutionException | TimeoutException e) {
            throw failure(server + " " + fault(e) + ".");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure("The call to " + server + " was interrupted.");
        } finally {
            answer.cancel(true);
        }
    }

    private String fault(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof TimeoutException || cause instanceof HttpTimeoutException) {
                return "did not answer within " + Counts.count(patience.toSeconds(), "second");
            }
            if (cause instanceof BufferOverflowException) {
                return "sent more than the limit of " + (MAX_BYTES >> 20) + " MB";
            }
            if (cause instanceof SSLException) {
                return "offers no TLS connection that this server's Java trusts";
            }
        }
        return "cannot be reached";
    }
}
