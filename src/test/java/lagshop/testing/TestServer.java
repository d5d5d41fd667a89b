package lagshop.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lagshop.db.DatabaseLocation;

/** The real jar, serving on a free loopback port in a process of its own, with a 512 MB heap. */
public final class TestServer implements AutoCloseable {

    private static final Pattern RUNNING = Pattern.compile("Lagshop is running at (\\S+)\\R");

    private final Process process;
    private final Path log;
    private final String url;

    /**
     * Returns once the server answers.
     *
     * @param launcher what goes before {@code java}; it must end by becoming that process
     */
    public TestServer(List<String> launcher, DatabaseLocation location, String... options) throws IOException {
        log = Files.createTempFile(Files.createDirectories(Path.of("target", "test-data")), "server", ".log");
        List<String> command = new ArrayList<>(launcher);
        command.addAll(jar(location, "serve", "--port", "0"));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            TestSite.await(
                    "the server",
                    () -> !process.isAlive() || RUNNING.matcher(log()).find());
            Matcher running = RUNNING.matcher(log());
            assertThat(running.find()).as(this::log).isTrue();
            url = running.group(1);
        } catch (AssertionError e) {
            close();
            throw e;
        }
    }

    /** A server with no rate limits. */
    public static TestServer on(DatabaseLocation location, String... options) throws IOException {
        return new TestServer(
                List.of(),
                location,
                Stream.concat(Stream.of("--no-rate-limits"), Stream.of(options)).toArray(String[]::new));
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The command line that runs the jar on that data. */
    public static List<String> jar(DatabaseLocation location, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                java(),
                "-Xmx512m",
                "-jar",
                Path.of("target", "lagshop.jar").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", location.folder().toAbsolutePath().toString()));
        if (location.url() != null) {
            command.addAll(List.of("--db", location.url()));
        }
        return command;
    }

    public String url() {
        return url;
    }

    public int port() {
        return URI.create(url).getPort();
    }

    public Process process() {
        return process;
    }

    /** All that the server has printed. */
    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public TestClient visitor() {
        return new TestClient(url);
    }

    /** A new student, with a token for the API. */
    public TestClient signUp(String name) {
        return withToken("/api/v1/accounts", name);
    }

    /** The admin, made through the link that the server printed. */
    public TestClient setUpAdmin() {
        Matcher link = Pattern.compile("/setup/\\w+").matcher(log());
        assertThat(link.find()).isTrue();
        visitor()
                .form(link.group(), "name", "teacher-1", "password", TestSite.PASSWORD)
                .expect(303);
        return withToken("/api/v1/tokens", "teacher-1");
    }

    private TestClient withToken(String path, String name) {
        return visitor()
                .withToken(visitor()
                        .postJson(path, Map.of("name", name, "password", TestSite.PASSWORD))
                        .expect(201)
                        .json()
                        .get("token")
                        .asText());
    }

    /** Ends the server with SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
