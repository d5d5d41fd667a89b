package lagshop.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import lagshop.program.Execution;
import lagshop.program.RunnerFault;
import lagshop.program.runner.Message;
import lagshop.program.runner.WorkSource;
import lagshop.site.text.Json;

/** A site's queue over HTTP. While the site is away a call is repeated, so that a restart of it costs no work. */
public final class RemoteQueue implements WorkSource {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final String site;
    private final String token;
    private final CompletableFuture<String> refused = new CompletableFuture<>();

    public RemoteQueue(String site, String token) {
        this.site = site;
        this.token = token;
    }

    /** Waits until the site refuses the token, and returns its reason. */
    public String awaitRefusal() {
        return refused.join();
    }

    /** Fails at once if the address or the token is wrong. */
    public void greet(Offer offer) throws InterruptedException {
        call("greet", new Message(offer, null, 0, null, null), Void.class, Duration.ZERO);
    }

    @Override
    public Optional<Assignment> take(Offer offer) throws InterruptedException {
        return call("take", new Message(offer, null, 0, null, null), Assignment.class, Duration.ZERO);
    }

    @Override
    public void renew(Offer offer, Lease lease) throws InterruptedException {
        call("renew", new Message(offer, lease, 0, null, null), Void.class, Duration.ZERO);
    }

    @Override
    public Optional<TestInput> compiled(Lease lease, Execution compilation) throws InterruptedException {
        return call("compiled", new Message(null, lease, 0, compilation, null), TestInput.class, PATIENCE);
    }

    @Override
    public Optional<TestInput> ran(Lease lease, long test, Execution execution) throws InterruptedException {
        return call("ran", new Message(null, lease, test, execution, null), TestInput.class, PATIENCE);
    }

    @Override
    public void fail(Lease lease, String fault) throws InterruptedException {
        call("fail", new Message(null, lease, 0, null, fault), Void.class, Duration.ZERO);
    }

    private <T> Optional<T> call(String name, Message message, Class<T> type, Duration patience)
            throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(site + Message.PATH + name))
                .timeout(Duration.ofMinutes(1))
                .header("Authorization", Message.SCHEME + token)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(message), UTF_8))
                .build();
        long end = System.nanoTime() + patience.toNanos();
        while (true) {
            String failure;
            try {
                HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
                if (response.statusCode() == 200 || response.statusCode() == 204) {
                    return response.statusCode() == 204
                            ? Optional.empty()
                            : Optional.of(Json.read(response.body(), type));
                }
                failure = site + " answered with status " + response.statusCode() + ". " + detail(response);
                if (response.statusCode() == 401) {
                    refused.complete(failure);
                }
                if (response.statusCode() < 500 && response.statusCode() != 429) {
                    throw new RunnerFault(failure);
                }
            } catch (IOException | UncheckedIOException e) {
                failure = "No answer from a Lagshop site at " + site + ".";
            }
            if (System.nanoTime() - end >= 0) {
                throw new RunnerFault(failure);
            }
            Thread.sleep(500);
        }
    }

    private static String detail(HttpResponse<String> response) {
        return response.headers().firstValue("Content-Type").orElse("").contains("json")
                ? Json.read(response.body(), JsonNode.class).path("detail").asText()
                : "Check the address, and whether it needs https.";
    }
}
