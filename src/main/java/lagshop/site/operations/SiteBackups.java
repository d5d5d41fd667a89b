package lagshop.site.operations;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lagshop.db.BackupFolder;
import lagshop.db.BackupSocket;
import lagshop.db.Database;
import lagshop.db.Threads;
import lagshop.site.config.SiteSettings;
import lagshop.site.error.FailureText;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The backups of a running site: one a day, and one for the command line. */
public final class SiteBackups implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(SiteBackups.class);
    private static final Duration FIRST_LOOK = Duration.ofMinutes(1);
    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(15);

    /** The day changes at four in the morning, since deadlines tend to fall at midnight. */
    private static final Duration DAY_STARTS = Duration.ofHours(4);

    private final Database database;
    private final SiteSettings settings;

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "daily-backup"));
    private @Nullable BackupSocket socket;

    public SiteBackups(Database database, SiteSettings settings) {
        this.database = database;
        this.settings = settings;
    }

    public void start() {
        if (settings.keptBackups() > 0) {
            Future<?> unused = timer.scheduleWithFixedDelay(
                    this::makeDaily, FIRST_LOOK.toSeconds(), BETWEEN_LOOKS.toSeconds(), TimeUnit.SECONDS);
        }
        if (!database.location().isPostgres()) {
            try {
                socket = new BackupSocket(database);
            } catch (IOException e) {
                LOG.warn("The backup command will work only while the site is stopped: {}", FailureText.root(e));
            }
        }
    }

    private void makeDaily() {
        LocalDate day = LocalDate.ofInstant(settings.clock().instant().minus(DAY_STARTS), ZoneId.systemDefault());
        try {
            if (new BackupFolder(database.location()).makeDaily(database, day, settings.keptBackups())) {
                LOG.info("Made the backup of {}", day);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.error("The daily backup failed, and will be tried again: {}", FailureText.root(e));
        }
    }

    @Override
    public void close() {
        if (socket != null) {
            socket.close();
        }
        Threads.finish(timer);
    }
}
