package lagshop.db;

import java.util.Map;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings a database's schema up to this release's. */
final class Migrations {

    private final Connections connections;
    private final DatabaseLocation location;

    Migrations(Connections connections, DatabaseLocation location) {
        this.connections = connections;
        this.location = location;
    }

    private FluentConfiguration flyway() {
        return Flyway.configure()
                .dataSource(connections.dataSource())
                .locations("classpath:db")
                .placeholders(Map.of("unlogged", location.isPostgres() ? "UNLOGGED" : ""));
    }

    /** The newest schema that this release knows. */
    int newest() {
        return newest(flyway().load().info());
    }

    private static int newest(MigrationInfoService info) {
        return version(
                Stream.of(info.all()).filter(migration -> migration.getState().isResolved()));
    }

    private static int version(Stream<MigrationInfo> migrations) {
        return migrations
                .filter(migration -> migration.getVersion() != null)
                .mapToInt(migration -> migration.getVersion().getMajor().intValueExact())
                .max()
                .orElse(0);
    }

    /** Refuses a newer schema, which Flyway would accept, and takes a backup before it changes an older one. */
    void upgrade() {
        Flyway flyway = flyway().load();
        MigrationInfoService info = flyway.info();
        int found = version(Stream.of(info.applied()));
        if (found > newest(info)) {
            throw new DatabaseUnavailableException(
                    "A newer Lagshop has used " + location + ": its schema is " + found + ", and this release knows "
                            + newest(info) + ". Run the newer one, or restore a backup made before the upgrade.",
                    null);
        }
        String remedy = "";
        if (found > 0 && found < newest(info)) {
            remedy = " The data from before is in " + new BackupFolder(location).keep("before-upgrade", connections)
                    + ".";
        }
        migrate(flyway, remedy);
    }

    /** Runs the migrations up to that one, with no backup. */
    void migrateTo(int version) {
        migrate(flyway().target(Integer.toString(version)).load(), "");
    }

    private void migrate(Flyway flyway, String remedy) {
        try {
            flyway.migrate();
        } catch (FlywayException e) {
            throw new DatabaseUnavailableException(
                    "Cannot bring the schema of " + location + " up to date: " + Outages.reason(e) + remedy, e);
        }
    }
}
