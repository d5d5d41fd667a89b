package lagshop.db;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** Ends background threads without interrupting them: an interrupt during file access closes H2's database. */
public final class Threads {
    private Threads() {}

    /** Takes no more work, and waits up to 30 s for the work in hand. */
    public static void finish(ExecutorService executor) {
        executor.shutdown();
        try {
            executor.awaitTermination(30, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
