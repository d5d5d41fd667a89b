package lagshop.site.http.limit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Bounds how many requests do one kind of costly work at once. Senders take turns, however many requests each has waiting. */
public final class ConcurrencyLimit {

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(50);

    private final int width;
    private final int mostWaiting;
    private final RuntimeException busy;
    private final Semaphore places;
    private final AtomicInteger present = new AtomicInteger();
    private final Cache<String, Semaphore> placesBySender =
            Caffeine.newBuilder().weakValues().build();

    /** The right to do the work, until it is closed. */
    public interface Permit extends AutoCloseable {
        @Override
        void close();
    }

    /**
     * Lets {@code width} requests work at once.
     *
     * @param mostWaiting past this many, only a sender with no request here may wait; past a quarter more, none
     * @param busy the answer to a request that may not wait, or has waited too long
     */
    public ConcurrencyLimit(int width, int mostWaiting, RuntimeException busy) {
        this.width = width;
        this.mostWaiting = mostWaiting;
        this.busy = busy;
        this.places = new Semaphore(width, true);
    }

    Permit enter(String sender) {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        Semaphore own = placesBySender.get(sender, same -> new Semaphore(width, true));
        int most = own.availablePermits() == width ? mostWaiting + mostWaiting / 4 : mostWaiting;
        if (present.incrementAndGet() <= width + most && take(own, deadline)) {
            if (take(places, deadline)) {
                return () -> {
                    places.release();
                    own.release();
                    present.decrementAndGet();
                };
            }
            own.release();
        }
        present.decrementAndGet();
        throw busy;
    }

    /** The requests that hold a place or wait for one. */
    int present() {
        return present.get();
    }

    private static boolean take(Semaphore semaphore, long deadline) {
        try {
            return semaphore.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
