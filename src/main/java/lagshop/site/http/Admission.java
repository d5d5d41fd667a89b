package lagshop.site.http;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the memory of the requests in hand. Many ordinary ones run at once; one that turns out to be large moves to a
 * lane that is only as wide as the heap allows, and stays there to its end.
 */
public final class Admission {

    private static final int ORDINARY_PLACES = 48;
    private static final long HEAP_PER_LARGE_REQUEST = 400L << 20;
    private static final int MOST_LARGE_WAITING = 320;
    private static final int LARGE_BYTES = 128 << 10;
    private static final int LARGE_JOBS = 2000;
    private static final ThreadLocal<@Nullable Ticket> CURRENT = new ThreadLocal<>();

    private final Semaphore ordinary = new Semaphore(ORDINARY_PLACES, true);
    private final Lane large = new Lane(
            (int) Math.max(
                    1,
                    Math.min(
                            Runtime.getRuntime().availableProcessors() / 2,
                            Runtime.getRuntime().maxMemory() / HEAP_PER_LARGE_REQUEST)),
            MOST_LARGE_WAITING,
            new Problem(503, "The server is busy with other large files and instances. Try again in a minute.", 60));

    /** What the request on this thread holds. */
    private final class Ticket {
        private final Request request;
        private boolean isOrdinary = true;
        private Lane.@Nullable Place largePlace;

        Ticket(Request request) {
            this.request = request;
        }

        /** Whoever waits in a lane must not keep the judge's work waiting too. */
        void leaveOrdinary() {
            if (isOrdinary) {
                isOrdinary = false;
                ordinary.release();
            }
        }

        void becomeLarge() {
            if (largePlace == null) {
                leaveOrdinary();
                largePlace = large.enter(request.sender());
            }
        }
    }

    Admission() {}

    void run(Request request, Runnable route) {
        Ticket ticket = new Ticket(request);
        ordinary.acquireUninterruptibly();
        CURRENT.set(ticket);
        try {
            route.run();
        } finally {
            CURRENT.remove();
            ticket.leaveOrdinary();
            if (ticket.largePlace != null) {
                ticket.largePlace.close();
            }
        }
    }

    /** Call before loading or making that many jobs. */
    public static void forJobs(long count) {
        if (count > LARGE_JOBS) {
            forLargeWork();
        }
    }

    static void forBytes(long count) {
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

    /** Does one step of the current request in a lane of its own. */
    public static <T> T inLane(Lane lane, Supplier<T> step) {
        Ticket ticket = CURRENT.get();
        if (ticket != null) {
            ticket.leaveOrdinary();
        }
        try (Lane.Place unused = lane.enter(ticket == null ? "" : ticket.request.sender())) {
            return step.get();
        }
    }
}
