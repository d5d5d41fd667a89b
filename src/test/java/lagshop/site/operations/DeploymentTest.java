package lagshop.site.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/operating.md. */
class DeploymentTest {

    private static String example(String language) throws IOException {
        return Files.readString(Path.of("docs", "operating.md"))
                .split("```" + language + "\\R", 2)[1]
                .split("```", 2)[0];
    }

    @Test
    void systemdKeepsTryingWhileTheDatabaseIsLate() throws IOException {
        // By default it gives up after five starts in 10 s.
        assertThat(example("ini").lines()).contains("Restart=on-failure", "RestartSec=5");
    }

    static boolean hasNginx() {
        return Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "nginx")));
    }

    /** The example as it stands, but on loopback, without TLS, and with its files in the folder. */
    private static Process nginx(Path folder, int port, TestSite site) throws IOException {
        String server = example("nginx")
                .replace("443 ssl http2", "127.0.0.1:" + port)
                .replaceAll("ssl_certificate.*", "")
                .replace("/var/log/nginx", folder.toString())
                .replace("http://127.0.0.1:7070", site.url(""));
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + folder + ";")
                .collect(Collectors.joining());
        Path configuration = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; error_log main.log; events {} http { " + temporary
                        + server + "}");
        return new ProcessBuilder("nginx", "-p", folder.toString(), "-e", "stderr", "-c", configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("start.log").toFile())
                .start();
    }

    @Test
    @Tag("long")
    @EnabledIf("hasNginx")
    void nginxPassesTagsAndLongAddressesAndLogsNoOneTimeLink(@TempDir Path folder) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        TestClient client = new TestClient("http://127.0.0.1:" + port).withHeader("Accept-Encoding", "gzip");
        Process nginx = null;
        try {
            try (TestSite site = new TestSite().start()) {
                nginx = nginx(folder, port, site);
                TestSite.await("nginx", () -> Files.exists(folder.resolve("nginx.pid")));

                TestResponse styles = client.get("/static/lagshop.css").expect(200);
                assertThat(styles.header("Content-Encoding")).isEqualTo("gzip");
                client.withHeader("If-None-Match", styles.header("ETag"))
                        .get("/static/lagshop.css")
                        .expect(304);
                client.get("/account?q=" + "x".repeat(3600)).expect(303);
                String longest = "/library?q=" + "x".repeat(7000);
                assertThat(client.form("/sign-up", "name", "student-1", "password", TestSite.PASSWORD, "next", longest)
                                .location())
                        .isEqualTo(longest);
            }

            client.withHeader("Referer", "/welcome/unspent")
                    .get("/setup/unspent")
                    .expect(502);
        } finally {
            if (nginx != null) {
                nginx.destroy();
                nginx.onExit().join();
            }
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".log")).toList())
                    .isNotEmpty()
                    .allSatisfy(log -> assertThat(log).content().doesNotContain("unspent"));
        }
    }
}
