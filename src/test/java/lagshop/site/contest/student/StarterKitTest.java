package lagshop.site.contest.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lagshop.site.contest.Course;
import lagshop.testing.TestClient;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarterKitTest {
    @RegisterExtension
    static final TestSite site = new TestSite();

    @ParameterizedTest
    @ValueSource(strings = {"starter.py", "Starter.java"})
    void aStarterProgramFetchesSolvesAndSubmitsWithItsSource(String program, @TempDir Path folder) throws Exception {
        Course course = new Course(site, Map.of("method", "source"));
        course.teacher
                .form(course.page + "/instances/upload", "text", "job,p1,p2,delay\n\"T\"\"ür, 1\",2.5,4,6\n蓋,3,1.5,0\n")
                .expect(303);
        TestClient student = course.join();
        Map<String, byte[]> kit = student.get(course.page + "/kit.zip").unzipped();
        assertThat(kit).containsKeys("instances/A.csv", "instances/B.txt", "README.txt");
        Files.write(folder.resolve(program), kit.get(program));
        String runner = program.endsWith(".py")
                ? "python3"
                : Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process process = new ProcessBuilder(runner, program, student.token())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        // On B the longer delay goes first: 2.5 + 6 + 4 + 1.5 = 14, where two orders reach 12.5.
        assertThat(output.lines())
                .containsExactly("A: makespan 65, score 100, counted", "B: makespan 14, score 89.285, counted");
        assertThat(process.waitFor()).isZero();
        assertThat(course.standings(student)).containsExactly("1 " + student.name() + " 189.285");
    }
}
