package lagshop.db;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import lagshop.model.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where the data lives.
 *
 * @param folder holds the H2 file and the backups
 * @param url a JDBC address to use instead of the H2 file
 * @param password for that address, if it has none in it
 */
public record DatabaseLocation(
        Path folder, @Nullable String url, @Nullable String password) {
    public DatabaseLocation {
        if (url != null && !url.startsWith("jdbc:postgresql:") && !url.startsWith("jdbc:h2:")) {
            throw new BadInputException("--db takes an address that starts with jdbc:postgresql: or jdbc:h2:.");
        }
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw new BadInputException("The data folder's path may not contain a semicolon: " + folder);
        }
    }

    public static DatabaseLocation in(Path folder) {
        return new DatabaseLocation(folder, null, null);
    }

    public boolean isPostgres() {
        return url != null && url.startsWith("jdbc:postgresql:");
    }

    /** The H2 file, where no address is given. */
    Path file() {
        return folder.resolve("lagshop.mv.db");
    }

    String jdbcUrl() {
        if (url != null && isPostgres()) {
            return url;
        }
        String address = requireNonNullElse(
                url, "jdbc:h2:file:" + folder.toAbsolutePath().resolve("lagshop"));
        if (!address.matches("jdbc:h2:(mem|tcp|ssl):.*")) {
            // An upgrade needs the file closed with its last connection.
            address = address.replaceAll("(?i);DB_CLOSE_DELAY=[^;]*", "") + ";DB_CLOSE_DELAY=0";
        }
        // By default H2 writes a commit up to a second after acknowledging it, and closes under running requests.
        // Its compaction on closing is too short to gain anything, and each connection would keep its last large
        // result.
        return address
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;MAX_COMPACT_TIME=0;OPTIMIZE_REUSE_RESULTS=FALSE";
    }

    /** Leaves out the address, which may hold a password. */
    @Override
    public String toString() {
        return url == null ? "the data folder " + folder : "the database given by --db";
    }
}
