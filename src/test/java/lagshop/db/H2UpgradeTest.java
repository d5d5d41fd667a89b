package lagshop.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a kill would leave is the folder as it is just before one of H2's writes, or in the middle of one. */
@Tag("h2")
class H2UpgradeTest {

    static final Path RELEASE = ReleasesTest.FOLDER.resolve("0.1.0");
    private static final int KILLS = 5;

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("lagshop.mv.db");
    }

    private DatabaseLocation named(String prefix, String settings) {
        return new DatabaseLocation(folder, "jdbc:h2:" + prefix + folder.resolve("lagshop") + settings, null);
    }

    /** Folders as kills would leave them, spread evenly over the writes of the step. */
    private List<DatabaseLocation> killedDuring(Consumer<DatabaseLocation> step, Path images) {
        List<DatabaseLocation> left = new ArrayList<>();
        WatchedFile.watch(() -> {
            try (Stream<Path> files = Files.list(folder)) {
                Path image = Files.createDirectory(images.resolve("kill-" + left.size()));
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.copy(file, image.resolve(file.getFileName()));
                }
                left.add(DatabaseLocation.in(image));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        try {
            step.accept(named(WatchedFile.SCHEME + ":", ""));
        } finally {
            WatchedFile.watch(() -> {});
        }
        int kills = Math.min(left.size(), Integer.getInteger("kills", KILLS));
        assertThat(left).hasSizeGreaterThan(4 * KILLS);
        return IntStream.rangeClosed(1, kills)
                .mapToObj(kill -> left.get(kill * left.size() / (kills + 1)))
                .toList();
    }

    private static void start(DatabaseLocation location) {
        try (Database database = Database.open(location)) {
            database.change(handle -> handle.execute("UPDATE revision SET counter = counter"));
        }
    }

    private static List<String> contentAfterStart(DatabaseLocation location) throws IOException {
        Path backup = location.folder().resolve("content");
        try (Database database = Database.open(location)) {
            Backups.save(database, backup);
        }
        assertThat(location.folder()).isDirectoryNotContaining("glob:**draft*");
        return BackupTest.lines(backup);
    }

    private static void startAsTheRelease(DatabaseLocation location) {
        try (Connections connections = Connections.open(location)) {
            new Migrations(connections, location).migrateTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKilledFirstStartOrUpgradeEndsLikeOneThatWasNot(boolean upgrade, @TempDir Path images) throws IOException {
        if (upgrade) {
            ReleasesTest.unpack(RELEASE, file());
        }

        List<DatabaseLocation> killed = killedDuring(H2UpgradeTest::start, images);

        List<String> whole = contentAfterStart(DatabaseLocation.in(folder));
        for (DatabaseLocation left : killed) {
            assertThat(contentAfterStart(left)).as("%s", left).isEqualTo(whole);
        }
        if (upgrade) {
            ReleasesTest.assertSameSite(RELEASE, killed.get(killed.size() / 2));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatTheReleasesKilledFirstStartLeftStartsAgain(boolean triedAgain, @TempDir Path images) throws IOException {
        List<DatabaseLocation> killed = killedDuring(H2UpgradeTest::startAsTheRelease, images);

        List<String> whole = contentAfterStart(DatabaseLocation.in(folder));
        if (triedAgain) {
            // That start also records the migration as failed.
            assertThat(killed.stream()
                            .map(left -> catchThrowable(() -> startAsTheRelease(left)))
                            .toList())
                    .anyMatch(failure -> String.valueOf(failure).contains("already exists"));
        }
        for (DatabaseLocation left : killed) {
            assertThat(contentAfterStart(left)).as("%s", left).isEqualTo(whole);
        }
    }

    @Test
    void anUpgradeThatFailsChangesNothingAndLeavesNothing() throws IOException {
        ReleasesTest.unpack(RELEASE, file());
        DatabaseLocation location = DatabaseLocation.in(folder);
        List<String> before;
        try (Connections old = Connections.open(location)) {
            String table = tableOfALateMigration();
            old.writing.useHandle(handle -> handle.execute("CREATE TABLE " + table + " (id INTEGER)"));
            before = old.tables();
        }

        assertThatThrownBy(() -> start(location)).hasMessageContainingAll("already exists", "Nothing was changed");

        try (Connections old = Connections.open(location)) {
            assertThat(old.tables()).isEqualTo(before);
        }
        assertThat(folder.resolve("backups")).isEmptyDirectory();
        assertThat(folder).isDirectoryNotContaining("glob:**draft*");
    }

    /** The last table that any migration makes. */
    static String tableOfALateMigration() throws IOException {
        StringBuilder sql = new StringBuilder();
        for (Path migration : BackupTest.filesIn(Path.of("db"))) {
            sql.append(Files.readString(migration));
        }
        return sql.toString().replaceFirst("(?s).*CREATE TABLE (\\w+).*", "$1");
    }

    @Test
    void aFileInUseIsLeftAlone() throws IOException {
        ReleasesTest.unpack(RELEASE, file());
        byte[] before = Files.readAllBytes(file());
        DatabaseLocation location = DatabaseLocation.in(folder);

        H2File.of(location).orElseThrow().change(copy -> {
            assertThatThrownBy(() -> start(location)).hasMessageContaining("Another Lagshop is using");
            assertThat(file()).hasBinaryContent(before);
        });
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFileKeepsItsPermissionsAndALinkToItStaysALink(@TempDir Path elsewhere) throws IOException {
        Path real = elsewhere.resolve("site.mv.db");
        ReleasesTest.unpack(RELEASE, real);
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Files.createSymbolicLink(file(), real);

        start(DatabaseLocation.in(folder));

        assertThat(file()).isSymbolicLink();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
        assertThat(BackupReader.verify(
                        BackupTest.filesIn(folder.resolve("backups")).get(0)))
                .isEqualTo(3);
    }

    @Test
    void theSettingsOfAnAddressHoldForTheCopyToo() {
        assertThatThrownBy(() -> start(named("file:", ";IFEXISTS=TRUE"))).hasMessageContaining("not found");
        DatabaseLocation location = named("file:", ";USER=site;PASSWORD=secret;DB_CLOSE_DELAY=-1");
        startAsTheRelease(location);

        try (Database database = Database.open(location)) {
            assertThat(new Migrations(database.connections(), location).areApplied())
                    .isTrue();
        }
        assertThatThrownBy(() -> start(named("file:", ""))).hasMessageContaining("Wrong user name");
    }
}
