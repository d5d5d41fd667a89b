package lagshop.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import lagshop.db.Backups;
import lagshop.db.DatabaseLocation;
import lagshop.db.ReleasesTest;
import lagshop.db.Restore;
import lagshop.site.Puzzle;
import lagshop.site.contest.Course;
import lagshop.site.text.Json;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestDatabase;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;

/** Makes the database, backup and {@link ReleaseSurface} that later releases must keep. The argument names the release. */
public final class ReleaseFixture {

    private ReleaseFixture() {}

    public static void main(String[] arguments) throws IOException {
        ReleaseSurface.main(arguments);
        Path folder = Files.createDirectories(ReleasesTest.FOLDER.resolve(arguments[0]));
        Path backup = folder.resolve(ReleasesTest.BACKUP);
        try (TestSite site = new TestSite().start()) {
            Files.writeString(folder.resolve(ReleasesTest.NAMES), Json.write(use(site)) + "\n");
            Backups.save(site.stores().database(), backup);
        }
        // A restored file holds none of what was removed.
        DatabaseLocation tidy = TestDatabase.fresh();
        Restore.into(tidy, backup, false);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(ReleasesTest.DATABASE)))) {
            Files.copy(tidy.folder().resolve("lagshop.mv.db"), out);
        }
    }

    private static ReleasesTest.Names use(TestSite site) {
        TestClient admin = site.account(Role.ADMIN);
        site.stores().instances().listed().stream()
                .filter(instance -> instance.jobCount() > 12)
                .forEach(instance -> admin.form("/admin/instances/" + instance.id() + "/remove")
                        .expect(303));
        Course course = new Course(site);
        Puzzle puzzle = course.puzzle;
        TestClient student = site.visitor();
        student.withToken(
                student.postJson("/api/v1/accounts", Map.of("name", "student-1", "password", TestSite.PASSWORD))
                        .expect(201)
                        .json()
                        .get("token")
                        .asText());
        course.join(student);
        course.handIn(course.join(site.account("student-2", Role.STUDENT)), 80);
        String handedIn = id(student.uploadAs(
                "source",
                course.api + "/instances/A/submissions",
                "solver.py",
                "print(64)".getBytes(UTF_8),
                "file",
                puzzle.optimal()));
        String open = "/api/v1/instances/" + course.instanceId + "/submissions";
        return new ReleasesTest.Names(
                student.token(),
                course.instanceId,
                puzzle.csv(),
                course.id,
                handedIn,
                id(student.post(open, puzzle.finishingAt("64.5"))),
                id(student.post(open, puzzle.tooEarly())));
    }

    private static String id(TestResponse created) {
        return created.expect(201).json().get("id").asText();
    }
}
