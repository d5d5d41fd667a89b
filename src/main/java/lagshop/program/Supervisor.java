package lagshop.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Feeds a process, collects what it prints, and stops it at the first limit that it passes. */
public final class Supervisor {
    private static final int LOOK_EVERY_MILLIS = 15;

    /** A machine that gives a program less than this share of a core is at fault, not the program. */
    private static final int SLOWEST = 20;

    private static final ExecutorService STREAMS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "program-stream");
        thread.setDaemon(true);
        return thread;
    });

    private final Process process;
    private final Limits limits;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private long cpuMillis;

    private Supervisor(Process process, Limits limits) {
        this.process = process;
        this.limits = limits;
    }

    /**
     * Returns once the process has ended.
     *
     * @param stop ends the process and all that it started
     */
    public static Execution watch(Process process, String input, Limits limits, Runnable stop)
            throws InterruptedException {
        return new Supervisor(process, limits).watch(input, stop);
    }

    private Execution watch(String input, Runnable stop) throws InterruptedException {
        CountDownLatch drained = new CountDownLatch(2);
        STREAMS.execute(() -> feed(input));
        STREAMS.execute(() -> collect(process.getInputStream(), output, limits.outputBytes() + 1, drained));
        STREAMS.execute(() -> collect(process.getErrorStream(), errors, Limits.ERROR_BYTES, drained));
        Execution.Ending ending;
        try {
            ending = awaitEnd();
        } finally {
            while (process.isAlive()) {
                stop.run();
                process.waitFor(100, TimeUnit.MILLISECONDS);
            }
        }
        // Outside a sandbox, a process that the program left behind may hold the streams open.
        drained.await(5, TimeUnit.SECONDS);
        return new Execution(
                output.size() > limits.outputBytes() ? Execution.Ending.OUTPUT : ending,
                process.exitValue(),
                cpuMillis,
                text(output),
                text(errors) + (errors.size() == Limits.ERROR_BYTES ? "\n[cut at 64 KB]" : ""));
    }

    /** Wall time leaves out the time spent waiting for a core, so that a busy machine stops nobody early. */
    private Execution.Ending awaitEnd() throws InterruptedException {
        long start = System.nanoTime();
        long lastLook = start;
        long asleepNanos = 0;
        while (!process.waitFor(LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS)) {
            Usage usage = Usage.of(process.toHandle());
            long now = System.nanoTime();
            // Where memory cannot be seen, neither can sleep: all time then counts as wall time.
            boolean blind = usage.memoryKilobytes() == 0;
            asleepNanos += usage.busy() ? 0 : now - lastLook;
            lastLook = now;
            cpuMillis = Math.max(cpuMillis, usage.cpuMillis());
            if (usage.memoryKilobytes() > limits.memoryMegabytes() * 1024L) {
                return Execution.Ending.MEMORY;
            }
            if (output.size() > limits.outputBytes()) {
                return Execution.Ending.OUTPUT;
            }
            if (cpuMillis > limits.cpuMillis()
                    || (blind ? 0 : cpuMillis) + asleepNanos / 1_000_000 > limits.wallMillis()) {
                return Execution.Ending.TIME;
            }
            if ((now - start) / 1_000_000 > SLOWEST * limits.wallMillis()) {
                throw new RunnerFault("The machine is too busy to give a program its time.");
            }
        }
        return Execution.Ending.EXITED;
    }

    private void feed(String input) {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        } catch (IOException unread) {
            // A program need not read its input.
        }
    }

    private static void collect(InputStream stream, ByteArrayOutputStream kept, int most, CountDownLatch drained) {
        byte[] buffer = new byte[1 << 16];
        try (stream) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                kept.write(buffer, 0, Math.min(count, most - kept.size()));
            }
        } catch (IOException closed) {
            // The process was stopped, and what it printed until then is kept.
        } finally {
            drained.countDown();
        }
    }

    /** Control characters would grow sixfold in JSON, and U+0000 cannot be stored. */
    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(UTF_8).replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]", "\uFFFD");
    }
}
