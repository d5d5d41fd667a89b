package lagshop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lagshop.certificate.Certificate;
import lagshop.model.Fraction;
import lagshop.model.Instance;
import lagshop.solve.search.Search;
import lagshop.solve.search.SearchResult;
import lagshop.solve.search.SearchSettings;

/** One line on standard error, redrawn in place while a search runs and wiped when it ends. */
final class ProgressLine implements AutoCloseable {
    private static final int REDRAW_MILLISECONDS = 200;

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final Instance instance;
    private final Duration timeLimit;
    private final PrintStream err;
    private final long started = System.nanoTime();
    private int width;

    ProgressLine(Search search, Instance instance, Duration timeLimit, Terminal terminal) {
        this.instance = instance;
        this.timeLimit = timeLimit;
        err = new PrintStream(terminal.err(), true, UTF_8);
        Future<?> unused = clock.scheduleWithFixedDelay(
                () -> search.best().map(this::describe).ifPresent(this::draw),
                REDRAW_MILLISECONDS,
                REDRAW_MILLISECONDS,
                TimeUnit.MILLISECONDS);
    }

    /** Java's console says nothing of standard error alone, so Linux is asked first. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    static boolean suits(Terminal terminal) {
        if (!terminal.err().equals(System.err)) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }

    private String describe(SearchResult best) {
        long bound = best.bounds().ticks();
        Duration left = timeLimit.minusNanos(System.nanoTime() - started);
        return "best " + instance.text(best.makespan()) + "  bound " + instance.text(bound) + "  gap "
                + Certificate.percentAbove(Fraction.ratio(instance.time(best.makespan()), instance.time(bound)))
                + (timeLimit.equals(SearchSettings.MAX_TIME)
                        ? ""
                        : "  " + Math.max(0, left.plusMillis(999).toSeconds()) + " s left");
    }

    private synchronized void draw(String line) {
        if (!clock.isShutdown()) {
            err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
            width = line.length();
        }
    }

    @Override
    public synchronized void close() {
        clock.shutdownNow();
        if (width > 0) {
            // Two more for the ^C that a terminal echoes.
            err.print("\r" + " ".repeat(width + 2) + "\r");
        }
    }
}
