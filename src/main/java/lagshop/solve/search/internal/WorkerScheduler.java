package lagshop.solve.search.internal;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Shares threads among workers: a free thread steps the waiting worker that has had least of its share. */
public final class WorkerScheduler {
    private record PendingStep(Worker worker, double due, long arrival) {}

    private final PriorityQueue<PendingStep> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(PendingStep::due).thenComparingLong(PendingStep::arrival));
    private final CountDownLatch over = new CountDownLatch(1);
    private long stepsLeft;
    private long arrivals;
    private int running;
    private volatile @Nullable Throwable failure;

    public WorkerScheduler(long steps) {
        stepsLeft = steps;
    }

    /**
     * Returns at the deadline, when {@code done}, when the steps run out or on {@link #stop}. It does not wait for steps
     * under way, which take long on millions of jobs; their threads end with them.
     */
    public void run(List<Worker> workers, int threads, long deadline, BooleanSupplier done) {
        workers.forEach(worker -> enqueue(worker, 0));
        running = threads;
        try {
            for (int index = 0; index < threads; index++) {
                Thread thread = new Thread(() -> work(done), "search-" + index);
                thread.setDaemon(true);
                thread.setUncaughtExceptionHandler((failed, cause) -> {
                    failure = cause;
                    stop();
                });
                thread.start();
            }
            boolean unused = over.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stop();
        }
        Throwable cause = failure;
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause != null) {
            throw new IllegalStateException("The search failed: " + cause.getMessage(), cause);
        }
    }

    public void stop() {
        over.countDown();
    }

    private void work(BooleanSupplier done) {
        for (PendingStep step = next(); step != null; step = next()) {
            Worker worker = step.worker();
            for (Worker following : worker.step() ? List.of(worker) : worker.successors()) {
                enqueue(following, step.due() + 1 / following.share());
            }
            if (done.getAsBoolean()) {
                stop();
            }
        }
    }

    private synchronized void enqueue(Worker worker, double due) {
        waiting.add(new PendingStep(worker, due, arrivals++));
    }

    /** The next step, or null if this thread should end. */
    private synchronized @Nullable PendingStep next() {
        if (over.getCount() > 0 && stepsLeft > 0 && !waiting.isEmpty()) {
            stepsLeft--;
            return waiting.poll();
        }
        if (--running == 0) {
            stop();
        }
        return null;
    }
}
