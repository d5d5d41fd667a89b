package lagshop.bench.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.LongStream;
import lagshop.testing.Together;

/** Requests of one kind, sent for a fixed time. */
record Traffic(int port, Function<SplittableRandom, byte[]> requests) {

    /** The latencies in rising order, and how many answers were not 200 to a GET or 201 to a POST. */
    record Outcome(List<Long> nanos, int errors, double perSecond) {
        double millis(double share) {
            return nanos.get((int) Math.ceil(share * nanos.size()) - 1) / 1e6;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%,6.0f/s  median %5.1f ms  p99 %5.1f ms  slowest %5.0f ms  %d errors",
                    perSecond,
                    millis(0.5),
                    millis(0.99),
                    millis(1),
                    errors);
        }
    }

    /** Each client sends again as soon as it has its answer. */
    Outcome flatOut(int clients, Duration time) {
        return start(clients, 0, time).join();
    }

    /** At a steady rate. A latency counts from when the request was due, so a stall cannot hide by delaying those after it. */
    CompletableFuture<Outcome> steady(int perSecond, Duration time) {
        return start(10, TimeUnit.SECONDS.toNanos(1) / perSecond, time);
    }

    private CompletableFuture<Outcome> start(int clients, long interval, Duration time) {
        long start = System.nanoTime();
        AtomicInteger errors = new AtomicInteger();
        return Together.start(
                        clients,
                        client -> send(start + client * interval, clients * interval, start + time.toNanos(), errors))
                .thenApply(latencies -> {
                    List<Long> nanos = latencies.stream()
                            .flatMapToLong(LongStream::of)
                            .sorted()
                            .boxed()
                            .toList();
                    return new Outcome(nanos, errors.get(), nanos.size() * 1e9 / (System.nanoTime() - start));
                });
    }

    private long[] send(long first, long interval, long end, AtomicInteger errors) {
        SplittableRandom random = new SplittableRandom();
        LongStream.Builder latencies = LongStream.builder();
        try (Wire wire = new Wire(port)) {
            for (long due = first; Math.max(due, System.nanoTime()) < end; due += interval) {
                byte[] request = requests.apply(random);
                while (System.nanoTime() < due) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                long from = interval == 0 ? System.nanoTime() : due;
                if (wire.send(request) != (request[0] == 'G' ? 200 : 201)) {
                    errors.incrementAndGet();
                }
                latencies.add(System.nanoTime() - from);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return latencies.build().toArray();
    }
}
