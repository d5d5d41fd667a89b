package lagshop.db;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import lagshop.model.BadInputException;

/** Puts a backup into a database: in the schema that it was made in, which is then migrated like any other. */
public final class Restore {

    private final Path backup;
    private final int schema;

    private Restore(Path backup) throws IOException {
        this.backup = backup;
        this.schema = BackupReader.verify(backup);
    }

    /**
     * Changes nothing until all of the backup has been read and found whole.
     *
     * @param replace whether data that is there may be replaced
     * @return where the replaced data was kept, if there was any
     * @throws BadInputException if the backup is damaged or from a newer release, or data is in the way
     * @throws DatabaseUnavailableException if a site is running on the database
     */
    public static Optional<Path> into(DatabaseLocation location, Path backup, boolean replace) throws IOException {
        Restore restore = new Restore(backup);
        try {
            return location.url() == null ? restore.intoFolder(location, replace) : restore.inPlace(location, replace);
        } catch (SQLException e) {
            throw new DatabaseUnavailableException("Cannot restore into " + location + ": " + Outages.reason(e), e);
        }
    }

    /** Builds a new file beside the old one, which need not be readable, and then exchanges them. */
    private Optional<Path> intoFolder(DatabaseLocation location, boolean replace) throws IOException, SQLException {
        boolean occupied = !H2File.isEmpty(location.file());
        if (occupied && !replace) {
            throw occupied(location);
        }
        Connections.makeFolder(location.folder());
        DatabaseLocation draft = DatabaseLocation.in(Files.createTempDirectory(location.folder(), "restoring-"));
        try {
            requireIdle(location);
            try (Connections connections = Connections.open(draft)) {
                requireKnownSchema(connections, draft);
                load(connections, draft, true);
            }
            requireIdle(location);
            Optional<Path> kept = Optional.empty();
            if (!H2File.isEmpty(location.file())) {
                kept = Optional.of(keep(location.file(), new BackupFolder(location).place("before-restore", ".mv.db")));
            }
            WholeFile.rename(draft.file(), location.file());
            return kept;
        } finally {
            Files.deleteIfExists(draft.file());
            Files.deleteIfExists(draft.folder());
        }
    }

    /** The file keeps its name until the new one takes it: after a kill in between, a start would make an empty site. */
    private static Path keep(Path file, Path kept) throws IOException {
        try {
            return Files.createLink(kept, file.toRealPath());
        } catch (IOException | UnsupportedOperationException noLinks) {
            return Files.copy(file, kept);
        }
    }

    private static void requireIdle(DatabaseLocation location) throws IOException {
        if (Files.exists(location.file())) {
            try (FileChannel file = FileChannel.open(location.file(), StandardOpenOption.WRITE)) {
                if (file.tryLock() == null) {
                    throw Connections.inUse(location, null);
                }
            } catch (OverlappingFileLockException e) {
                throw Connections.inUse(location, e);
            }
        }
    }

    private Optional<Path> inPlace(DatabaseLocation location, boolean replace) throws IOException, SQLException {
        if (location.isPostgres()) {
            PostgresEngine.requireNoNodes(location);
        }
        try (Connections connections = Connections.open(location)) {
            requireKnownSchema(connections, location);
            Optional<Path> kept = Optional.empty();
            if (connections.holdsLagshop()) {
                if (!replace) {
                    throw occupied(location);
                }
                kept = Optional.of(new BackupFolder(location).keep("before-restore", connections));
                connections.dropTables();
            }
            load(connections, location, false);
            return kept;
        }
    }

    private void requireKnownSchema(Connections connections, DatabaseLocation location) {
        int newest = new Migrations(connections, location).newest();
        if (schema > newest) {
            throw new BadInputException("The backup is from a newer Lagshop: its schema is " + schema
                    + ", and this release knows " + newest + ". Restore it with the newer one.");
        }
    }

    private void load(Connections connections, DatabaseLocation location, boolean inSteps)
            throws IOException, SQLException {
        Migrations migrations = new Migrations(connections, location);
        migrations.migrateTo(schema);
        try (Connection connection = connections.dataSource().getConnection()) {
            BackupReader.load(backup, connection, inSteps);
        }
        migrations.migrateTo(migrations.newest());
        connections.writing.useHandle(connections.engine::sync);
    }

    private static BadInputException occupied(DatabaseLocation location) {
        return new BadInputException(
                "There is a database in " + location + " already. Add --replace to put the backup in its place.");
    }
}
