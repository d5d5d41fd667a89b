package lagshop.solve.search.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares threads among workers: a free thread steps the waiting worker that has had least of its share. A worker keeps its
 * share by narrowing the gap. While it does not, its share shrinks in step with the part of its effort that was in vain.
 */
public final class WorkerScheduler {
    /** Every worker starts as if so many steps had paid. */
    private static final double STEPS_ON_TRUST = 100;

    /** An exhaustive search shows nothing until it ends, so no share shrinks further than this. */
    private static final double LEAST_PART_OF_SHARE = 0.125;

    /** Gains count as progress once they add up to this part of the gap. */
    private static final double PROGRESS = 0.02;

    private static final class Account {
        final Worker worker;
        double steps = STEPS_ON_TRUST;
        double stepsUpToProgress = STEPS_ON_TRUST;
        double gains;

        Account(Worker worker) {
            this.worker = worker;
        }

        /** Books the last step, and returns how long the worker must wait for it. */
        double charge() {
            double taken = Math.max(1, (double) worker.effort() / Worker.STEP_EFFORT);
            steps += taken;
            if (gains >= PROGRESS) {
                gains = 0;
                stepsUpToProgress = steps;
            }
            return taken / (worker.share() * Math.max(LEAST_PART_OF_SHARE, stepsUpToProgress / steps));
        }
    }

    private record PendingStep(Account account, double due, long arrival) {}

    private final Map<Thread, Account> stepping = new ConcurrentHashMap<>();
    private final PriorityQueue<PendingStep> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(PendingStep::due).thenComparingLong(PendingStep::arrival));
    private final CountDownLatch over = new CountDownLatch(1);
    private long stepsLeft;
    private long arrivals;
    private long gap;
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
        workers.forEach(worker -> enqueue(new Account(worker), 0));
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

    /** Credits the worker on the calling thread with the change in makespan − bound. Calls come one at a time. */
    public void narrowedTo(long newGap) {
        Account account = stepping.get(Thread.currentThread());
        if (account != null) {
            account.gains += (double) (gap - newGap) / (double) gap;
        }
        gap = newGap;
    }

    private void work(BooleanSupplier done) {
        for (PendingStep step = next(); step != null; step = next()) {
            Account account = step.account();
            stepping.put(Thread.currentThread(), account);
            if (account.worker.step()) {
                enqueue(account, step.due() + account.charge());
            } else {
                for (Worker successor : account.worker.successors()) {
                    enqueue(new Account(successor), step.due() + 1 / successor.share());
                }
            }
            if (done.getAsBoolean()) {
                stop();
            }
        }
    }

    private synchronized void enqueue(Account account, double due) {
        waiting.add(new PendingStep(account, due, arrivals++));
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
