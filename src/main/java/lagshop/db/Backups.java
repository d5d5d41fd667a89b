package lagshop.db;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import lagshop.model.BadInputException;
import org.h2.api.ErrorCode;

/** Makes backups: one moment of the whole site, in a form that any database and any later release can take. */
public final class Backups {

    public static final String EXTENSION = ".jsonl.gz";

    private Backups() {}

    /** The file has its name only once it is whole. */
    public static void save(Database database, Path file) throws IOException {
        save(database.connections(), file);
    }

    /** Backs up a database as it is, with no migration, whether or not a site is running on it. */
    public static void save(DatabaseLocation location, Path file) throws IOException {
        if (location.url() == null && H2File.isEmpty(location.file())) {
            throw nothingIn(location);
        }
        try (Connections connections = Connections.open(location)) {
            if (!connections.holdsLagshop()) {
                throw nothingIn(location);
            }
            save(connections, file);
        } catch (DatabaseUnavailableException e) {
            boolean locked = e.getCause() instanceof SQLException cause
                    && cause.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
            if (!locked || !BackupSocket.isOffered(location)) {
                throw e;
            }
            WholeFile.write(file, out -> BackupSocket.fetch(location, out), BackupReader::verify);
        }
    }

    static void save(Connections connections, Path file) throws IOException {
        WholeFile.write(file, out -> BackupWriter.write(connections, out), BackupReader::verify);
    }

    /** Whether the file is a whole backup. */
    public static boolean isBackup(Path file) throws IOException {
        try {
            BackupReader.verify(file);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    private static BadInputException nothingIn(DatabaseLocation location) {
        return new BadInputException("There is no Lagshop database in " + location + ".");
    }
}
