package lagshop.db;

import java.time.Duration;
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
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/**
 * Runs all writes on one thread, and lets those that are waiting share a transaction and a sync. On PostgreSQL a lock
 * extends the same order to other nodes. So keys are given out in commit order, and no check-then-write can race.
 */
final class CommitQueue implements AutoCloseable {

    private static final int MAX_BATCH = 128;

    /** A commit costs as much as several changes. So after a commit of several, the next waits this long for more. */
    private static final Duration GATHERING = Duration.ofMillis(8);

    private final Connections connections;
    private final BlockingQueue<Pending<?>> waiting = new LinkedBlockingQueue<>();
    private final ExecutorService writer = Executors.newSingleThreadExecutor(WriterThread::new);
    private final AtomicLong failures = new AtomicLong();
    private volatile boolean failing;
    private long nextCommitAt = System.nanoTime();

    private static final class WriterThread extends Thread {
        WriterThread(Runnable work) {
            super(work, "database-writer");
        }
    }

    private static final class Pending<T> {
        final Function<Handle, T> change;
        final CompletableFuture<T> outcome = new CompletableFuture<>();
        Runnable report = () -> {};

        /** True from the moment that COMMIT is sent, unless it is then known to have failed. */
        volatile boolean mayBeStored;

        private boolean applied;

        Pending(Function<Handle, T> change) {
            this.change = change;
        }

        void run(Handle handle) {
            handle.execute("SAVEPOINT one_change");
            try {
                T result = change.apply(handle);
                // In PostgreSQL this also fails if the change swallowed an error, after which COMMIT would roll back.
                handle.execute("RELEASE SAVEPOINT one_change");
                report = () -> outcome.complete(result);
                applied = true;
            } catch (RuntimeException e) {
                if (Outages.explains(e)) {
                    throw e;
                }
                handle.execute("ROLLBACK TO SAVEPOINT one_change");
                report = () -> outcome.completeExceptionally(e);
            }
        }
    }

    CommitQueue(Connections connections) {
        this.connections = connections;
    }

    <T> T submit(Function<Handle, T> change) {
        if (Thread.currentThread() instanceof WriterThread) {
            throw new IllegalStateException("A write inside a write would wait for itself; use the outer one's handle");
        }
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
        } finally {
            if (pending.mayBeStored) {
                WriteTracker.mark();
            }
        }
    }

    private void commitWaiting() {
        if (waiting.isEmpty()) {
            return;
        }
        while (nextCommitAt - System.nanoTime() > 0 && waiting.size() < MAX_BATCH) {
            LockSupport.parkNanos(nextCommitAt - System.nanoTime());
        }
        List<Pending<?>> batch = new ArrayList<>();
        boolean wasShared = waiting.drainTo(batch, MAX_BATCH) > 1;
        nextCommitAt = System.nanoTime() + (wasShared ? GATHERING.toNanos() : 0);
        try {
            commit(batch);
            failing = false;
            batch.forEach(pending -> pending.report.run());
        } catch (RuntimeException | Error e) {
            fail(batch, e);
        }
    }

    private void commit(List<Pending<?>> batch) {
        try (Handle handle = connections.writing.open()) {
            handle.useTransaction(transaction -> {
                connections.engine.begin(transaction);
                batch.forEach(pending -> pending.run(transaction));
                connections.engine.beforeCommit();
                batch.forEach(pending -> pending.mayBeStored = pending.applied);
            });
            connections.engine.sync(handle);
        }
    }

    private void fail(List<Pending<?>> batch, Throwable failure) {
        failing = true;
        try {
            connections.recover();
            if (batch.stream().anyMatch(pending -> pending.mayBeStored)) {
                failures.incrementAndGet();
                if (connections.engine.lostLastCommit(connections.writing)) {
                    batch.forEach(pending -> pending.mayBeStored = false);
                }
            }
        } finally {
            batch.forEach(pending -> pending.outcome.completeExceptionally(Outages.of(failure)));
        }
    }

    long failures() {
        return failures.get();
    }

    /** Whether the last write failed. */
    boolean isFailing() {
        return failing;
    }

    @Override
    public void close() {
        Threads.finish(writer);
    }
}
