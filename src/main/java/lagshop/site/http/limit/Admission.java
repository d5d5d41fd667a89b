package lagshop.site.http.limit;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import lagshop.site.error.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the memory of the requests in hand. Many ordinary ones run at once; one that turns out to be large moves under
 * a limit that is only as wide as the heap allows, and stays there to its end.
 */
public final class Admission {

    private static final int ORDINARY_PLACES = 48;
    private static final long HEAP_PER_LARGE_REQUEST = 400L << 20;
    private static final int MOST_LARGE_WAITING = 320;
    private static final int MOST_PRESENT_IN_A_STALL = 950;
    private static final Duration STALL = Duration.ofMillis(1500);
    private static final int LARGE_BYTES = 128 << 10;
    private static final int LARGE_JOBS = 2000;
    private static final ThreadLocal<@Nullable Ticket> CURRENT = new ThreadLocal<>();

    private final Semaphore ordinary = new Semaphore(ORDINARY_PLACES, true);
    private final AtomicInteger present = new AtomicInteger();
    private volatile long lastAdmitted = System.nanoTime();
    private final ConcurrencyLimit large = new ConcurrencyLimit(
            (int) Math.max(
                    1,
                    Math.min(
                            Runtime.getRuntime().availableProcessors() / 2,
                            Runtime.getRuntime().maxMemory() / HEAP_PER_LARGE_REQUEST)),
            MOST_LARGE_WAITING,
            Refusal.busy("The server is busy with other large files and instances. Try again in a minute.", 60));

    /** What the request on this thread holds. */
    private final class Ticket {
        private final Supplier<String> sender;
        private boolean isOrdinary = true;
        private ConcurrencyLimit.@Nullable Permit largePermit;

        Ticket(Supplier<String> sender) {
            this.sender = sender;
        }

        /** Whoever waits for costly work must not keep the judge's work waiting too. */
        void leaveOrdinary() {
            if (isOrdinary) {
                isOrdinary = false;
                ordinary.release();
            }
        }

        void becomeLarge() {
            if (largePermit == null) {
                leaveOrdinary();
                largePermit = large.enter(sender.get());
            }
        }
    }

    /** Runs a route in its turn. The sender is known only once the route has authenticated it. */
    public void run(Supplier<String> sender, Runnable route) {
        Ticket ticket = new Ticket(sender);
        awaitPlace();
        CURRENT.set(ticket);
        try {
            route.run();
        } finally {
            CURRENT.remove();
            present.decrementAndGet();
            ticket.leaveOrdinary();
            if (ticket.largePermit != null) {
                ticket.largePermit.close();
            }
        }
    }

    /** While nothing moves, as when the database hangs, the last threads are kept free for the health check. */
    private void awaitPlace() {
        if (present.incrementAndGet() <= MOST_PRESENT_IN_A_STALL) {
            ordinary.acquireUninterruptibly();
        } else if (!awaitPlaceUnlessStalled()) {
            present.decrementAndGet();
            throw Refusal.busy("The server is overloaded, so nothing was stored. Try again in a moment.", 5);
        }
        lastAdmitted = System.nanoTime();
    }

    private boolean awaitPlaceUnlessStalled() {
        try {
            while (!ordinary.tryAcquire(lastAdmitted + STALL.toNanos() - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                if (System.nanoTime() - lastAdmitted >= STALL.toNanos()) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Call before loading or making that many jobs. */
    public static void forJobs(long count) {
        if (count > LARGE_JOBS) {
            forLargeWork();
        }
    }

    public static void forBytes(long count) {
        if (count > LARGE_BYTES) {
            forLargeWork();
        }
    }

    /** Waits for a turn at large work, such as an archive. Outside a request it does nothing. */
    public static void forLargeWork() {
        Ticket ticket = CURRENT.get();
        if (ticket != null) {
            ticket.becomeLarge();
        }
    }

    /** Does one step of the current request under a limit of its own. */
    public static <T> T within(ConcurrencyLimit limit, Supplier<T> step) {
        Ticket ticket = CURRENT.get();
        if (ticket != null) {
            ticket.leaveOrdinary();
        }
        try (ConcurrencyLimit.Permit unused = limit.enter(ticket == null ? "" : ticket.sender.get())) {
            return step.get();
        }
    }
}
