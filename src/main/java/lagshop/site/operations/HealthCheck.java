package lagshop.site.operations;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import lagshop.db.Threads;
import lagshop.site.http.Problem;

/** Runs a check that may hang on a thread of its own, so that whoever asks has an answer in time. */
final class HealthCheck {

    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Runnable check;
    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.daemon("health-check"));
    private CompletableFuture<Void> latest = CompletableFuture.completedFuture(null);

    HealthCheck(Runnable check) {
        this.check = check;
    }

    void require() {
        try {
            running().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new Problem(503, "The database did not answer within " + PATIENCE.toSeconds() + " s.", 5);
        }
    }

    /** Those who ask during a check share it. */
    private synchronized CompletableFuture<Void> running() {
        if (latest.isDone()) {
            latest = CompletableFuture.runAsync(check, threads).orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        }
        return latest;
    }
}
