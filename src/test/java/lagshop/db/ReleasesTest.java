package lagshop.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import lagshop.site.text.Json;
import lagshop.testing.TestClient;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every release leaves a small database and its backup here, and every later release must make the same site of them. */
@Tag("store")
public class ReleasesTest {

    public static final Path FOLDER = Path.of("src", "test", "resources", "releases");
    public static final String DATABASE = "lagshop.mv.db.gz";
    public static final String BACKUP = "backup.jsonl.gz";
    public static final String NAMES = "names.json";

    /** The random names in a release's data. */
    public record Names(
            String token,
            String instance,
            String jobs,
            String contest,
            String handedIn,
            String record,
            String infeasible) {}

    static List<Path> releases() throws IOException {
        return BackupTest.filesIn(FOLDER);
    }

    static void unpack(Path release, Path to) throws IOException {
        try (InputStream file = new GZIPInputStream(Files.newInputStream(release.resolve(DATABASE)))) {
            Files.copy(file, to);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDataFolderOpens(Path release, @TempDir Path folder) throws IOException {
        DatabaseLocation location = DatabaseLocation.in(folder);
        unpack(release, location.file());

        assertSameSite(release, location);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsBackupRestores(Path release) throws IOException {
        DatabaseLocation location = TestDatabase.fresh();

        Restore.into(location, release.resolve(BACKUP), false);

        assertSameSite(release, location);
    }

    static void assertSameSite(Path release, DatabaseLocation location) throws IOException {
        Names names = Json.read(Files.readString(release.resolve(NAMES)), Names.class);
        try (TestSite site = new TestSite().on(location).start()) {
            TestClient student = site.visitor().withToken(names.token());
            student.form("/sign-in", "name", "student-1", "password", TestSite.PASSWORD)
                    .expect(303);

            assertThat(site.upload(names.jobs()))
                    .as("the link of the same jobs")
                    .isEqualTo(names.instance());
            assertThat(student.get("/i/" + names.instance()).expect(200).words())
                    .contains("64.5", "student-1");
            assertThat(student.get("/api/v1/submissions/" + names.record())
                            .json()
                            .get("makespan")
                            .decimalValue())
                    .isEqualByComparingTo("64.5");
            assertThat(student.get("/api/v1/submissions/" + names.infeasible())
                            .json()
                            .at("/violations/0/rule")
                            .asText())
                    .isEqualTo("delay");
            assertThat(student.get("/s/" + names.handedIn() + "/source").text()).isEqualTo("print(64)");
            // 100 × 64 / 80 = 80.
            assertThat(student.get("/api/v1/contests/" + names.contest() + "/standings.csv")
                            .text())
                    .contains("1,student-1,100,", "2,student-2,80,");
        }
    }
}
