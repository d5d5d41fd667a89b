package lagshop.site.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One listener's stream. It never blocks: a slow reader holds no thread, and only skips states in between. */
final class EventStream implements WriteListener {
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);
    private static final byte[] COMMENT = ":\n\n".getBytes(UTF_8);

    /** A text in the wire format, made once for all listeners. */
    static final class Event {
        private final byte[] bytes;

        private Event(byte[] bytes) {
            this.bytes = bytes;
        }

        static Event of(String content) {
            return new Event(content.lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .collect(joining("\ndata: ", "retry: 2000\ndata: ", "\n\n"))
                    .getBytes(UTF_8));
        }
    }

    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Duration life;
    private final Runnable onEnd;
    private final long openedAt = System.nanoTime();
    private long writtenAt = openedAt;
    private byte[] sent = new byte[0];
    private @Nullable ServletOutputStream out;

    EventStream(Duration life, Runnable onEnd) {
        this.life = life;
        this.onEnd = onEnd;
    }

    static void describe(Context context) {
        context.status(200)
                .contentType("text/event-stream; charset=utf-8")
                .header("X-Accel-Buffering", "no")
                .header("Connection", "close");
    }

    void open(Context context, Runnable onOpen) {
        describe(context);
        context.future(() -> {
            try {
                context.res().flushBuffer();
                listenTo(context.res().getOutputStream());
                onOpen.run();
            } catch (IOException e) {
                end();
            }
            return ended;
        });
    }

    private synchronized void listenTo(ServletOutputStream output) {
        out = output;
        output.setWriteListener(this);
    }

    /** Sends the event unless it is the last one sent. False once the stream has ended. */
    synchronized boolean offer(Event event) {
        long now = System.nanoTime();
        if (sent.length > 0 && now - openedAt > life.toNanos()) {
            end();
        }
        try {
            boolean changed = !Arrays.equals(sent, event.bytes);
            if (!ended.isDone() && out != null && (changed || now - writtenAt > HEARTBEAT.toNanos()) && out.isReady()) {
                out.write(changed ? event.bytes : COMMENT);
                sent = event.bytes;
                writtenAt = now;
                if (out.isReady()) {
                    out.flush();
                }
            }
        } catch (IOException | IllegalStateException gone) {
            end();
        }
        return !ended.isDone();
    }

    synchronized void end() {
        if (ended.complete(null)) {
            onEnd.run();
        }
    }

    /** The next tick offers the newest state. */
    @Override
    public void onWritePossible() {}

    @Override
    public void onError(Throwable cause) {
        end();
    }
}
