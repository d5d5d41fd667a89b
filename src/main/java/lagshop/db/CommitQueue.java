package lagshop.db;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Runs all writes on one thread, and lets those that are waiting share a transaction and a sync. On PostgreSQL a lock
 * extends the same order to other nodes. So keys are given out in commit order, and no check-then-write can race.
 */
final class CommitQueue implements AutoCloseable {
    private static final int MAX_BATCH = 128;
    private static final long WRITER_LOCK = 0x4c61_6773_686fL;

    private final Jdbi jdbi;
    private final boolean postgres;
    private final BlockingQueue<Pending<?>> waiting = new LinkedBlockingQueue<>();
    private final ExecutorService writer =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "database-writer"));
    private final AtomicLong failures = new AtomicLong();

    private static final class Pending<T> {
        final Function<Handle, T> change;
        final CompletableFuture<T> outcome = new CompletableFuture<>();
        Runnable report = () -> {};

        Pending(Function<Handle, T> change) {
            this.change = change;
        }

        void run(Handle handle) {
            handle.execute("SAVEPOINT one_change");
            try {
                T result = change.apply(handle);
                report = () -> outcome.complete(result);
            } catch (RuntimeException e) {
                handle.execute("ROLLBACK TO SAVEPOINT one_change");
                report = () -> outcome.completeExceptionally(e);
            }
        }
    }

    CommitQueue(Jdbi jdbi, boolean postgres) {
        this.jdbi = jdbi;
        this.postgres = postgres;
    }

    <T> T submit(Function<Handle, T> change) {
        Pending<T> pending = new Pending<>(change);
        waiting.add(pending);
        try {
            writer.execute(this::commitWaiting);
        } catch (RejectedExecutionException e) {
            if (waiting.remove(pending)) {
                throw new DatabaseUnavailableException("The database is closed.", e);
            }
        }
        try {
            return pending.outcome.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void commitWaiting() {
        List<Pending<?>> batch = new ArrayList<>();
        if (waiting.drainTo(batch, MAX_BATCH) == 0) {
            return;
        }
        try (Handle handle = jdbi.open()) {
            handle.useTransaction(transaction -> {
                if (postgres) {
                    transaction.execute("SELECT pg_advisory_xact_lock(" + WRITER_LOCK + ")");
                }
                batch.forEach(pending -> pending.run(transaction));
            });
            if (!postgres) {
                handle.execute("CHECKPOINT SYNC");
            }
            batch.forEach(pending -> pending.report.run());
        } catch (RuntimeException | Error e) {
            failures.incrementAndGet();
            batch.forEach(pending -> pending.outcome.completeExceptionally(
                    new DatabaseUnavailableException("The database could not be written.", e)));
        }
    }

    long failures() {
        return failures.get();
    }

    @Override
    public void close() {
        Threads.finish(writer);
    }
}
