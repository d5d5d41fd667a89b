package lagshop.site.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import lagshop.db.BackupFolder;
import lagshop.db.Backups;
import lagshop.db.Database;
import lagshop.site.error.FailureText;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Admission;
import lagshop.site.http.limit.ConcurrencyLimit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The health check, the metrics, and a backup for the admin to download. */
public final class OperatorRoutes {
    private static final Logger LOG = LoggerFactory.getLogger(OperatorRoutes.class);

    private final Database database;
    private final Monitoring monitoring;
    private final HealthCheck health;
    private final ConcurrencyLimit downloads =
            new ConcurrencyLimit(1, 0, Refusal.busy("Another backup is being made. Try again in a minute.", 60));

    public OperatorRoutes(Database database, Monitoring monitoring) {
        this.database = database;
        this.monitoring = monitoring;
        this.health = new HealthCheck(database::requireHealthy);
    }

    public void register(Routes routes) {
        routes.getAtOnce("/healthz", request -> {
            health.require();
            request.reply().json(Map.of("status", "ok"));
        });
        routes.get(
                "/metrics",
                Access.ADMIN,
                request -> request.context()
                        .contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(monitoring.scrape().getBytes(UTF_8)));
        routes.get("/admin/backup", Access.ADMIN, request -> {
            InputStream backup = Admission.within(downloads, this::snapshot);
            LocalDate day = LocalDate.ofInstant(request.now(), ZoneId.systemDefault());
            request.reply().download("lagshop-" + day + Backups.EXTENSION, "application/gzip", backup);
        });
    }

    private InputStream snapshot() {
        try {
            return new BackupFolder(database.location()).makeTemporary(database);
        } catch (IOException e) {
            LOG.error("A backup for download failed: {}", FailureText.root(e));
            throw new Problem(503, "The backup could not be written to the data folder. Is its disk full?");
        }
    }
}
