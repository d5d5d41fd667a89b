package lagshop.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import lagshop.testing.TestDatabase;
import lagshop.testing.Together;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("postgres")
class PostgresUpgradeTest {

    private final DatabaseLocation location = TestDatabase.fresh();

    /** Stands for a running node of the release, with its data. */
    private Connections releasedNode() throws IOException, SQLException {
        Connections old = Connections.open(location);
        new Migrations(old, location).migrateTo(3);
        try (Connection connection = old.dataSource().getConnection()) {
            BackupReader.load(H2UpgradeTest.RELEASE.resolve(ReleasesTest.BACKUP), connection, false);
        }
        return old;
    }

    private void execute(String sql) {
        Jdbi.create(location.jdbcUrl()).useHandle(handle -> handle.execute(sql));
    }

    private List<String> tables() {
        try (Connections connections = Connections.open(location)) {
            return connections.tables();
        }
    }

    private void startThreeAtOnce() {
        Together.run(3, node -> Database.open(location)).forEach(Database::close);
    }

    @Test
    void ofNodesThatStartAtOnceOneTakesTheBackupAndMigrates() throws Exception {
        releasedNode().close();

        startThreeAtOnce();

        List<Path> backups = BackupTest.filesIn(location.folder().resolve("backups"));
        assertThat(backups).hasSize(1);
        assertThat(BackupReader.verify(backups.get(0))).isEqualTo(3);
        ReleasesTest.assertSameSite(H2UpgradeTest.RELEASE, location);
    }

    @Test
    void aFirstStartIsFinishedEvenIfTheReleaseLeftTablesUnrecorded() {
        try (Connections old = Connections.open(location)) {
            new Migrations(old, location).migrateTo(2);
        }
        execute("DELETE FROM flyway_schema_history WHERE version = '2'");

        startThreeAtOnce();

        assertThat(tables()).contains("contest", "experiment");
    }

    @Test
    void anUpgradeIsRefusedWhileAnOldNodeRuns() throws Exception {
        try (Connections old = releasedNode()) {
            List<String> before = old.tables();

            assertThatThrownBy(() -> Database.open(location)).hasMessageContaining("Stop every node");

            assertThat(old.tables()).isEqualTo(before);
        }
    }

    @Test
    void anUpgradeCutOffAsItIsRecordedLeavesTheOldSchemaWhole() throws Exception {
        int newest;
        try (Connections old = releasedNode()) {
            newest = new Migrations(old, location).newest();
        }
        List<String> before = tables();
        execute("CREATE FUNCTION cut() RETURNS trigger LANGUAGE plpgsql AS"
                + " 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5); RETURN NULL; END'");
        execute("CREATE CONSTRAINT TRIGGER cut AFTER INSERT ON flyway_schema_history INITIALLY DEFERRED"
                + " FOR EACH ROW WHEN (NEW.version = '" + newest + "') EXECUTE FUNCTION cut()");

        assertThatThrownBy(() -> Database.open(location)).isInstanceOf(DatabaseUnavailableException.class);

        assertThat(tables()).isEqualTo(before);
        execute("DROP TRIGGER cut ON flyway_schema_history");
        ReleasesTest.assertSameSite(H2UpgradeTest.RELEASE, location);
    }
}
