package lagshop.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import lagshop.testing.TestDatabase;
import lagshop.testing.Together;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("store")
class DatabaseTest {

    private final DatabaseLocation location = TestDatabase.fresh();

    @Test
    void aChangeThatThrowsStoresNothingAndSparesThoseThatShareItsCommit() {
        try (Database database = Database.open(location)) {
            List<Boolean> mayHaveStored = Together.run(60, number -> {
                try {
                    database.change(handle -> {
                        SettingStore.put(handle, "n" + number, "kept");
                        if (number % 3 == 1) {
                            throw new IllegalArgumentException("refused");
                        }
                        handle.execute(
                                "INSERT INTO revision (id, counter) VALUES (?, 0)", number % 3 == 2 ? 1 : number + 2);
                    });
                } catch (IllegalArgumentException | JdbiException refused) {
                    assertThat(number % 3).isNotZero();
                }
                return WriteTracker.mayHaveStored();
            });

            for (int number = 0; number < 60; number++) {
                assertThat(setting(database, "n" + number).isPresent())
                        .isEqualTo(number % 3 == 0)
                        .isEqualTo(mayHaveStored.get(number));
            }
        }
    }

    private static Optional<String> setting(Database database, String name) {
        return database.read(handle -> SettingStore.get(handle, name));
    }

    @Test
    void keysAreGivenOutOnceAcrossTwoOpenings() {
        try (Database one = Database.open(location);
                Database other = Database.open(location)) {
            // Only PostgreSQL has several writers.
            Database second = location.isPostgres() ? other : one;
            List<Long> keys = Together.run(
                    40,
                    number -> (number % 2 == 0 ? one : second).write(handle -> {
                        long key = Database.nextKey(handle, "revision", "id");
                        handle.execute("INSERT INTO revision (id, counter) VALUES (?, 0)", key);
                        return key;
                    }));

            assertThat(keys)
                    .containsExactlyInAnyOrderElementsOf(
                            LongStream.rangeClosed(2, 41).boxed().toList());
        }
    }

    @Test
    void aWriteInsideAWriteFailsInsteadOfWaitingForever() {
        try (Database database = Database.open(location)) {
            assertThatThrownBy(() -> database.change(outer -> database.change(Revision::advance)))
                    .hasMessageContaining("inside a write");
            database.change(Revision::advance);
            assertThat(database.read(Revision::current)).isEqualTo(1);
        }
    }

    @Test
    void dataFromANewerReleaseIsRefused() {
        try (Database database = Database.open(location)) {
            database.change(DatabaseTest::pretendSchema999);
        }

        assertThatThrownBy(() -> Database.open(location))
                .isInstanceOf(DatabaseUnavailableException.class)
                .hasMessageContainingAll("A newer Lagshop", "999");
    }

    static void pretendSchema999(Handle handle) {
        handle.execute(
                "INSERT INTO \"flyway_schema_history\" VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'test', CURRENT_TIMESTAMP, 0, TRUE)");
    }

    @Test
    void aMigrationTakesABackupFirstWhichRestoresIntoTheNewerSchema() throws IOException {
        try (Connections old = Connections.open(location)) {
            new Migrations(old, location).migrateTo(1);
            old.writing.useHandle(handle -> SettingStore.put(handle, "greeting", "from the first schema"));
        }

        Database.open(location).close();
        Database.open(location).close();

        List<Path> backups = BackupTest.filesIn(location.folder().resolve("backups"));
        assertThat(backups).singleElement().asString().contains("before-upgrade");
        assertThat(BackupReader.verify(backups.get(0))).isEqualTo(1);
        DatabaseLocation elsewhere = TestDatabase.fresh();
        Restore.into(elsewhere, backups.get(0), false);
        try (Database restored = Database.open(elsewhere)) {
            assertThat(setting(restored, "greeting")).contains("from the first schema");
            assertThat(restored.<Long>read(handle -> Database.nextKey(handle, "experiment", "seq")))
                    .isEqualTo(1);
        }
    }

    @Test
    void aPasswordInAnUnreadableAddressIsNotRepeated() {
        assertThatThrownBy(() -> Database.open(new DatabaseLocation(
                        location.folder(), "jdbc:postgresql://127.0.0.1:port/x?password=hunter2", null)))
                .hasMessageStartingWith("Cannot open the database given by --db")
                .hasMessageNotContaining("hunter2");
    }
}
