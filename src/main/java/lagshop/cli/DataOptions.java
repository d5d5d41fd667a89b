package lagshop.cli;

import java.nio.file.Path;
import lagshop.db.DatabaseLocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the data lives. */
final class DataOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:LAGSHOP_DATA:-lagshop-data}",
            description = "The folder for the database and its backups (LAGSHOP_DATA; default: lagshop-data).")
    private Path folder;

    @Option(
            names = "--db",
            paramLabel = "JDBC_URL",
            defaultValue = "${env:LAGSHOP_DB}",
            description =
                    "A PostgreSQL database to use instead (LAGSHOP_DB). Its password may be in LAGSHOP_DB_PASSWORD.")
    private @Nullable String url;

    DatabaseLocation location() {
        return new DatabaseLocation(
                folder, url == null || url.isBlank() ? null : url, System.getenv("LAGSHOP_DB_PASSWORD"));
    }
}
