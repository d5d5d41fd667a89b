package lagshop.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import lagshop.site.user.Secrets;
import lagshop.testing.TestDatabase;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class BackupTest {

    private static final String AWKWARD = "quote \" slash \\ line\nbreak ' 日本 😀";

    @TempDir
    Path folder;

    private final DatabaseLocation location = TestDatabase.fresh();

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** All but the heading, which holds the time. */
    static List<String> lines(Path backup) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(backup))) {
            return new String(in.readAllBytes(), UTF_8).lines().skip(1).toList();
        }
    }

    private Path backUp(DatabaseLocation source, Consumer<Handle> change) throws IOException {
        try (Database database = Database.open(source)) {
            database.change(change);
        }
        Path file = Files.createTempFile(folder, "backup", Backups.EXTENSION);
        Backups.save(source, file);
        return file;
    }

    private static String greeting(DatabaseLocation source) {
        try (Database database = Database.open(source)) {
            return database.read(handle -> SettingStore.get(handle, "greeting")).orElseThrow();
        }
    }

    @Test
    void everyKindOfValueGoesFromH2ToTheOtherDatabaseAndBack() throws IOException {
        Path original = backUp(DatabaseLocation.in(folder.resolve("first")), handle -> {
            SettingStore.put(handle, "greeting", AWKWARD);
            handle.execute(
                    "INSERT INTO account (id, name, name_key, password_hash, role, hidden, deleted, created_at) VALUES (?, 'student-1', 'student-1', NULL, 'student', TRUE, FALSE, 0)",
                    Long.MAX_VALUE);
            handle.execute("INSERT INTO audit_entry VALUES (1, ?, '', -1)", Long.MAX_VALUE);
            handle.execute(
                    "INSERT INTO submission_body VALUES (1, ?, ''), (2, ?, '')", new byte[] {0, -1, 127}, new byte[0]);
            handle.execute(
                    "INSERT INTO submission (seq, link_key, board, instance_id, account_id, solver, makespan, broken_rule, fingerprint, orders_hash, copied, improves, received_at)"
                            + " VALUES (1, '', '', '', 0, '', 999999999999999.00000000000000000001, '', '', '', FALSE, TRUE, 0)");
        });
        DatabaseLocation back = DatabaseLocation.in(folder.resolve("back"));

        Restore.into(location, original, false);
        Restore.into(back, backUp(location, handle -> {}), false);

        assertThat(lines(backUp(back, handle -> {}))).isEqualTo(lines(original));
        assertThat(String.join("\n", lines(original)))
                .contains("999999999999999.00000000000000000001", "[1,\"AP9/\",\"\"]", "null,\"student\",true,false");
        assertThat(greeting(back)).isEqualTo(AWKWARD);
    }

    @Test
    void aBackupIsOneMomentWhileWritesGoOn() throws IOException {
        try (Database database = Database.open(location)) {
            // Each write adds a row to the first table of a backup and one to the last.
            Runnable addPair = () -> database.change(handle -> {
                long id = Database.nextKey(handle, "account", "id");
                handle.execute(
                        "INSERT INTO account (id, name, name_key, password_hash, role, hidden, deleted, created_at) VALUES (?, 'pair', ?, NULL, 'student', FALSE, FALSE, 0)",
                        id,
                        "key-" + id);
                handle.execute(
                        "INSERT INTO task (id, kind, subject, owner, payload, state, created_at) VALUES (?, 'pair', '', '', ?, 'DONE', 0)",
                        id,
                        Secrets.ofLength(100));
                SettingStore.put(handle, "filler", Secrets.ofLength(400_000));
            });
            addPair.run();
            Path file = folder.resolve("moment");
            try (OutputStream out = new FilterOutputStream(Files.newOutputStream(file)) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    addPair.run();
                    out.write(bytes, offset, length);
                }
            }) {
                BackupWriter.write(database.connections(), out);
            }

            List<String> pairs = lines(file).stream()
                    .filter(line -> line.contains("\"pair\""))
                    .toList();
            long accounts = pairs.stream().filter(line -> line.contains("key-")).count();
            assertThat(pairs).hasSize(2 * (int) accounts);
            assertThat(database.<Long>read(handle -> Database.nextKey(handle, "task", "id")))
                    .isGreaterThan(accounts + 3);
        }
    }

    @Test
    void restoreReplacesDataOnlyWhenAskedAndKeepsACopy() throws IOException {
        Path earlier = backUp(location, handle -> SettingStore.put(handle, "greeting", "earlier"));
        backUp(location, handle -> SettingStore.put(handle, "greeting", "later"));

        assertThatThrownBy(() -> Restore.into(location, earlier, false)).hasMessageContaining("--replace");
        assertThat(greeting(location)).isEqualTo("later");
        Path kept = Restore.into(location, earlier, true).orElseThrow();

        assertThat(greeting(location)).isEqualTo("earlier");
        DatabaseLocation copy = DatabaseLocation.in(Files.createDirectory(folder.resolve("copy")));
        if (location.isPostgres()) {
            Restore.into(copy, kept, false);
        } else {
            Files.copy(kept, copy.file());
        }
        assertThat(greeting(copy)).isEqualTo("later");
    }

    @Test
    void restoreRefusesWhileASiteIsRunning() throws IOException {
        Path backup = backUp(location, handle -> {});

        try (Database running = Database.open(location)) {
            assertThatThrownBy(() -> Restore.into(location, backup, true))
                    .hasMessageContaining("Another Lagshop is using");
            running.requireHealthy();
        }
    }

    @Test
    void aDamagedForeignOrNewerBackupChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backUp(location, handle -> SettingStore.put(handle, "greeting", "kept")));
        byte[] flipped = whole.clone();
        flipped[whole.length - 6] ^= 1;
        Path newer = backUp(TestDatabase.fresh(), DatabaseTest::pretendSchema999);

        for (byte[] damaged :
                List.of(Arrays.copyOf(whole, whole.length / 2), flipped, new byte[0], "job,p1".getBytes(UTF_8))) {
            Path file = Files.write(folder.resolve("damaged"), damaged);
            assertThatThrownBy(() -> Restore.into(location, file, true))
                    .hasMessageContaining("not a whole Lagshop backup");
        }
        assertThatThrownBy(() -> Restore.into(location, newer, true)).hasMessageContaining("from a newer Lagshop");
        assertThat(greeting(location)).isEqualTo("kept");
    }

    @Test
    @Tag("h2")
    void aFileThatH2CannotOpenCanBeRestoredOver() throws IOException {
        Path backup = backUp(location, handle -> SettingStore.put(handle, "greeting", "saved"));
        Files.writeString(location.file(), "ruined".repeat(5000));
        assertThatThrownBy(() -> Database.open(location)).hasMessageStartingWith("Cannot open the data folder");

        Restore.into(location, backup, true);

        assertThat(greeting(location)).isEqualTo("saved");
    }

    @Test
    void dailyBackupsRotateAndOthersStay() throws IOException {
        BackupFolder backups = new BackupFolder(location);
        try (Database database = Database.open(location)) {
            Path other = backups.keep("before-upgrade", database.connections());
            for (int day = 8; day <= 12; day++) {
                assertThat(backups.makeDaily(database, LocalDate.of(2031, 3, day), 2))
                        .isTrue();
                assertThat(backups.makeDaily(database, LocalDate.of(2031, 3, day), 2))
                        .isFalse();
            }

            assertThat(filesIn(other.getParent()))
                    .containsExactly(
                            other,
                            other.resolveSibling("daily-2031-03-11.jsonl.gz"),
                            other.resolveSibling("daily-2031-03-12.jsonl.gz"));
        }
    }
}
