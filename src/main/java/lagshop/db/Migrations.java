package lagshop.db;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.database.postgresql.PostgreSQLConfigurationExtension;
import org.jspecify.annotations.Nullable;

/** Brings a database's schema up to this release's. */
final class Migrations {

    /** No site ever ran on an earlier schema. */
    private static final int FIRST_RELEASED = 3;

    private static final Set<String> FILLED_BY_MIGRATIONS = Set.of(TableSchema.HISTORY, "revision", "last_commit");

    private final Connections connections;
    private final DatabaseLocation location;

    Migrations(Connections connections, DatabaseLocation location) {
        this.connections = connections;
        this.location = location;
    }

    private FluentConfiguration flyway() {
        FluentConfiguration flyway = Flyway.configure()
                .dataSource(connections.dataSource())
                .locations("classpath:db")
                .placeholders(Map.of("unlogged", location.isPostgres() ? "UNLOGGED" : ""));
        // On PostgreSQL all migrations are one transaction. With its usual lock, Flyway would record them in a second.
        flyway.getConfigurationExtension(PostgreSQLConfigurationExtension.class).setTransactionalLock(false);
        return flyway.group(location.isPostgres());
    }

    /** The newest schema that this release knows. */
    int newest() {
        return newest(flyway().load().info());
    }

    private static int newest(MigrationInfoService info) {
        return version(
                Stream.of(info.all()).filter(migration -> migration.getState().isResolved()));
    }

    private static int reached(MigrationInfoService info) {
        return version(Stream.of(info.applied())
                .filter(migration -> !migration.getState().isFailed()));
    }

    private static int version(Stream<MigrationInfo> migrations) {
        return migrations
                .filter(migration -> migration.getVersion() != null)
                .mapToInt(migration -> migration.getVersion().getMajor().intValueExact())
                .max()
                .orElse(0);
    }

    /** Whether there is nothing to migrate. Refuses a newer schema, which Flyway would accept. */
    boolean areApplied() {
        Flyway flyway = flyway().load();
        MigrationInfoService info = flyway.info();
        int found = version(Stream.of(info.applied()));
        if (found > newest(info)) {
            throw new DatabaseUnavailableException(
                    "A newer Lagshop has used " + location + ": its schema is " + found + ", and this release knows "
                            + newest(info) + ". Run the newer one, or restore a backup made before the upgrade.",
                    null);
        }
        if (reached(info) < newest(info)) {
            return false;
        }
        // This only checks that the migrations applied are this release's.
        migrate(flyway);
        return true;
    }

    /**
     * Takes a backup before it changes an older schema.
     *
     * @param onCopy whether the database is thrown away if this fails
     */
    void upgrade(boolean onCopy) {
        Flyway flyway = flyway().load();
        MigrationInfoService info = flyway.info();
        Path backup = null;
        if (isUnfinishedFirstStart(info)) {
            connections.dropTables();
            flyway = flyway().load();
        } else if (reached(info) > 0 && reached(info) < newest(info)) {
            backup = new BackupFolder(location).keep("before-upgrade", connections);
        }
        try {
            migrate(flyway);
        } catch (DatabaseUnavailableException e) {
            boolean undone = onCopy || (location.isPostgres() && !Outages.explains(e));
            throw new DatabaseUnavailableException(e.getMessage() + remedy(backup, undone), e);
        }
    }

    /** A start that fails again and again must not fill the disk with backups of the same data. */
    private static String remedy(@Nullable Path backup, boolean undone) {
        if (backup == null) {
            return "";
        }
        return undone && backup.toFile().delete()
                ? " Nothing was changed."
                : " The data from before is in " + backup + ".";
    }

    /** Release 0.1.0 migrated in place, and if it was stopped left some of a migration's tables, all empty. */
    private boolean isUnfinishedFirstStart(MigrationInfoService info) {
        return reached(info) < FIRST_RELEASED
                && connections.holdsLagshop()
                && Stream.of(info.applied())
                        .allMatch(migration -> migration.getVersion() == null
                                || (migration.getState().isResolved() && migration.isDescriptionMatching()))
                && connections.tables().stream()
                        .filter(table -> !FILLED_BY_MIGRATIONS.contains(table.toLowerCase(Locale.ROOT)))
                        .noneMatch(table -> connections.reading.withHandle(
                                handle -> Database.exists(handle, "SELECT 1 FROM \"" + table + "\"")));
    }

    /** Runs the migrations up to that one, with no backup. */
    void migrateTo(int version) {
        migrate(flyway().target(Integer.toString(version)).load());
    }

    private void migrate(Flyway flyway) {
        try {
            flyway.migrate();
        } catch (FlywayException e) {
            throw new DatabaseUnavailableException(
                    "Cannot bring the schema of " + location + " up to date: " + Outages.reason(e), e);
        }
    }
}
