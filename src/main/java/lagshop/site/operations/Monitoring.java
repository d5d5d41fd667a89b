package lagshop.site.operations;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import lagshop.db.BackupFolder;
import lagshop.db.Database;
import lagshop.program.runner.Message;
import lagshop.site.http.server.FinishedRequest;
import lagshop.site.live.LiveStreams;
import lagshop.site.queue.TaskStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The metrics, and one line in the log for each request. */
public final class Monitoring {

    private static final Logger LOG = LoggerFactory.getLogger("lagshop.requests");
    private static final Duration[] BUCKETS = LongStream.of(10, 50, 100, 200, 1000, 5000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private record Kind(String method, String route, int status) {}

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Map<Kind, Timer> timers = new ConcurrentHashMap<>();

    public Monitoring(Database database, TaskStore tasks, LiveStreams streams) {

        new JvmMemoryMetrics().bindTo(registry);
        new JvmThreadMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
        new DiskSpaceMetrics(database.location().folder().toFile()).bindTo(registry);
        Gauge.builder("lagshop.tasks.active", tasks::active)
                .description("Searches and experiments waiting or running, on all nodes")
                .register(registry);
        Gauge.builder("lagshop.streams.open", streams::open)
                .description("Live views open on this node")
                .register(registry);
        FunctionCounter.builder("lagshop.commits.failed", database, Database::failedCommits)
                .description("Commits that failed since this node started")
                .register(registry);
        Gauge.builder(
                        "lagshop.backup.time",
                        () -> new BackupFolder(database.location())
                                .newestDaily()
                                .map(Instant::getEpochSecond)
                                .orElse(0L))
                .baseUnit("seconds")
                .description("When the newest daily backup was made, since 1970; 0 if there is none")
                .register(registry);
    }

    /** Release 0.1.0 had the count of failed commits without _total, and the registry takes only one of the two names. */
    String scrape() {
        return registry.scrape() + "# TYPE lagshop_commits_failed untyped\nlagshop_commits_failed "
                + registry.get("lagshop.commits.failed").functionCounter().count() + "\n";
    }

    public void record(FinishedRequest finished) {
        timers.computeIfAbsent(new Kind(finished.method(), finished.route(), finished.status()), this::timer)
                .record(finished.time());
        // An idle runner asks for work five times a second.
        if (finished.status() == 204 && finished.route().startsWith(Message.PATH)) {
            return;
        }
        LOG.info(
                "{} {} {} {} ms {}",
                finished.method(),
                finished.route(),
                finished.status(),
                finished.time().toMillis(),
                finished.accountId() == null ? "visitor" : "account " + finished.accountId());
    }

    private Timer timer(Kind kind) {
        return Timer.builder("lagshop.requests")
                .description("From a request's first byte to its answer's last")
                .tags("method", kind.method(), "route", kind.route(), "status", Integer.toString(kind.status()))
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }
}
