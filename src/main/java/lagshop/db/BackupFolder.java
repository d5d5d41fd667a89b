package lagshop.db;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The backups that Lagshop makes unasked, in the data folder. Only the daily ones are ever removed. */
public final class BackupFolder {

    private static final String DAILY = "daily-";
    private static final String DAILY_NAME = DAILY + "[0-9-]{10}" + Pattern.quote(Backups.EXTENSION);
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    private final Path folder;

    public BackupFolder(DatabaseLocation location) {
        this.folder = location.folder().resolve("backups");
    }

    /** Makes the day's backup unless it exists, and only then removes all but the newest {@code kept}. */
    public boolean makeDaily(Database database, LocalDate day, int kept) throws IOException {
        Path file = folder.resolve(DAILY + day + Backups.EXTENSION);
        if (Files.exists(file)) {
            return false;
        }
        Connections.makeFolder(folder);
        for (Path partial : matching(".*\\" + WholeFile.PARTIAL)) {
            if (Files.getLastModifiedTime(partial)
                    .toInstant()
                    .isBefore(Instant.now().minus(ABANDONED_AFTER))) {
                Files.deleteIfExists(partial);
            }
        }
        Backups.save(database, file);
        List<Path> others = matching(DAILY_NAME).stream()
                .filter(other -> !other.equals(file))
                .toList();
        for (Path old : others.subList(0, Math.max(0, others.size() + 1 - kept))) {
            Files.deleteIfExists(old);
        }
        return true;
    }

    /** A backup whose file goes when the stream is closed, so that a slow reader holds no snapshot of the database open. */
    public InputStream makeTemporary(Database database) throws IOException {
        Path file = place("download", WholeFile.PARTIAL);
        Backups.save(database, file);
        return Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** When the newest daily backup was written. */
    public Optional<Instant> newestDaily() {
        try {
            List<Path> daily = matching(DAILY_NAME);
            return daily.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Files.getLastModifiedTime(daily.get(daily.size() - 1))
                            .toInstant());
        } catch (IOException noFolder) {
            return Optional.empty();
        }
    }

    private List<Path> matching(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        }
    }

    /** A backup before a step that cannot be undone. */
    Path keep(String occasion, Connections connections) {
        Path file = place(occasion, Backups.EXTENSION);
        try {
            Backups.save(connections, file);
            return file;
        } catch (IOException e) {
            throw new DatabaseUnavailableException(
                    "Nothing was changed, because the backup " + file + " could not be written first: "
                            + Outages.reason(e),
                    e);
        }
    }

    /** A name such as before-restore-2031-03-03T090000.125Z.mv.db. */
    Path place(String occasion, String extension) {
        Connections.makeFolder(folder);
        String moment = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString().replace(":", "");
        return folder.resolve(occasion + "-" + moment + extension);
    }
}
