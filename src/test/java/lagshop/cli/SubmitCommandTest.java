package lagshop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lagshop.site.contest.Course;
import lagshop.site.text.Json;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SubmitCommandTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @TempDir
    Path folder;

    private final Course course = new Course(site);
    private final TestClient student = course.join();

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void handsInToAContestWithANoteAndASource() throws IOException {
        Run run = Run.of(
                "submit",
                site.url(course.page),
                file("A.txt", course.puzzle.optimal()),
                "--token",
                student.token(),
                "--note",
                "größte zuerst",
                "--source",
                file("s.py", "pass"),
                "--json");

        assertThat(run.status()).isZero();
        assertThat(course.teacher
                        .get("/s/"
                                + Json.read(run.out(), JsonNode.class).get("id").asText())
                        .words())
                .contains("größte zuerst", "s.py", "counted");
    }

    @Test
    void submitsToAnOpenBoardAndExitsWithOneIfInfeasible() throws IOException {
        Run run = Run.of(
                "submit",
                site.url("/i/" + course.instanceId),
                file("good", course.puzzle.optimal()),
                file("bad", course.puzzle.tooEarly()),
                "--token",
                student.token());

        assertThat(run.out())
                .contains("makespan 64, score 100, rank 1", "not feasible", "J4 starts on machine 2 at 40");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aRefusalIsTheSitesOwnSentence() throws IOException {
        Path schedule = file("A.txt", course.puzzle.optimal());

        Run.of("submit", site.url(course.page), schedule, "--token", "wrong").assertRefused("unknown or was revoked");
        Run.of("submit", "week1", schedule, "--token", student.token())
                .assertRefused("is no instance's or contest's link");
    }
}
