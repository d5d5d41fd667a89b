package lagshop.site.live;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lagshop.db.DatabaseUnavailableException;
import lagshop.db.Threads;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Open event streams, by topic. Each topic's content is computed once a tick from the database, however many listen, and
 * goes out when it changed. Asking the database, rather than being told, makes this work across nodes.
 */
public final class LiveStreams implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LiveStreams.class);
    private static final Duration TICK = Duration.ofMillis(500);
    private static final Duration LIFE = Duration.ofMinutes(5);
    private static final int MAX_STREAMS = 5000;
    private static final int MAX_TOPICS = 1000;

    /** Once half the streams or topics are taken, the rest are kept for senders who have fewer than this. */
    private static final int FAIR_SHARE = 8;

    private record Topic(Supplier<String> content, Set<EventStream> listeners) {}

    private final Map<String, Topic> topics = new ConcurrentHashMap<>();
    private final Semaphore places = new Semaphore(MAX_STREAMS);
    private final Map<String, Integer> openBySender = new ConcurrentHashMap<>();
    private final ScheduledExecutorService ticker =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "live-streams"));
    private final Future<?> ticking =
            ticker.scheduleWithFixedDelay(this::tick, TICK.toMillis(), TICK.toMillis(), TimeUnit.MILLISECONDS);

    /**
     * Answers with a stream of the topic's content. The caller has checked that the viewer may see it; the stream ends
     * after a few minutes, so that the browser's reconnection checks that again. With {@code brief} in the query it
     * ends after one event, for a browser that has no connection to spare.
     *
     * @param topic names the content: all who give the same name get the same text
     */
    public void serve(Request request, String topic, Supplier<String> content) {
        if (request.isHead()) {
            EventStream.describe(request.context());
            return;
        }
        Duration life = request.query("brief").isEmpty() ? LIFE : Duration.ZERO;
        String sender = request.sender();
        int share = openBySender.getOrDefault(sender, 0) < FAIR_SHARE ? 1 : 2;
        boolean full =
                open() >= MAX_STREAMS / share || (topics.size() >= MAX_TOPICS / share && !topics.containsKey(topic));
        if (full || ticker.isShutdown() || !places.tryAcquire()) {
            throw new Problem(503, "Too many live views are open. Reload the page to see the current state.", 30);
        }
        openBySender.merge(sender, 1, Integer::sum);
        EventStream stream = new EventStream(life, () -> {
            openBySender.computeIfPresent(sender, (same, count) -> count == 1 ? null : count - 1);
            places.release();
        });
        stream.open(request.context(), () -> join(topic, content, stream));
    }

    private void join(String topic, Supplier<String> content, EventStream stream) {
        topics.compute(topic, (name, known) -> {
            Topic joined = known == null ? new Topic(content, ConcurrentHashMap.newKeySet()) : known;
            joined.listeners().add(stream);
            return joined;
        });
        if (ticker.isShutdown()) {
            stream.end();
        }
    }

    public int open() {
        return MAX_STREAMS - places.availablePermits();
    }

    private void tick() {
        for (Map.Entry<String, Topic> entry : topics.entrySet()) {
            Topic topic = entry.getValue();
            try {
                EventStream.Event event = EventStream.Event.of(topic.content().get());
                topic.listeners().removeIf(listener -> !listener.offer(event));
            } catch (DatabaseUnavailableException outage) {
                // The streams stay open: a browser whose reconnection is refused would not try again.
                return;
            } catch (RuntimeException | VirtualMachineError e) {
                LOG.warn("A live view ended: {}", e.getClass().getSimpleName());
                topic.listeners().removeIf(listener -> {
                    listener.end();
                    return true;
                });
            }
            topics.computeIfPresent(
                    entry.getKey(), (same, known) -> known.listeners().isEmpty() ? null : known);
        }
    }

    @Override
    public void close() {
        ticking.cancel(false);
        Threads.finish(ticker);
        topics.values().forEach(topic -> topic.listeners().forEach(EventStream::end));
    }
}
