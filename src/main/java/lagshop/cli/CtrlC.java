package lagshop.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import lagshop.solve.search.Search;

/** While open, Ctrl-C cancels the search and holds off the exit until the best so far has been written. */
final class CtrlC implements AutoCloseable {
    /** In case nobody reads the output. */
    private static final int PATIENCE_SECONDS = 60;

    private final CountDownLatch written = new CountDownLatch(1);
    private final Thread hook;

    CtrlC(Search search) {
        hook = new Thread(() -> {
            search.cancel();
            try {
                boolean unused = written.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            written.countDown();
            // Blocks until the exit that is under way, so that no further instance is begun.
            System.exit(Exit.DONE);
        }
    }
}
