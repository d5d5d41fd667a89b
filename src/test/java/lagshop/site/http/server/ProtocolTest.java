package lagshop.site.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lagshop.site.Puzzle;
import lagshop.site.contest.Course;
import lagshop.site.user.Role;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where Javalin's and Jetty's defaults are not what the site promises. */
class ProtocolTest {

    private static final String STYLES = "/static/lagshop.css";

    @RegisterExtension
    static final TestSite site = new TestSite();

    private static String send(String method, String path, String... headers) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), site.site().port())) {
            socket.setSoTimeout(20_000);
            String lines = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
            socket.getOutputStream()
                    .write((method + " " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + lines
                                    + "\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "no-such-charset"})
    void aQueryIsUtf8WhateverTheBodysCharset(String charset) {
        Course course = new Course(site);
        TestClient student = course.join();
        String path = course.api + "/instances/A/submissions?note=";
        String type = "text/csv; charset=" + charset;
        byte[] schedule = course.puzzle.optimal().getBytes(UTF_8);

        assertThat(student.post(path + "Gr%FC%DFe", type, schedule).problem(400))
                .contains("note", "UTF-8");
        String id = student.post(path + "Gr%C3%BC%C3%9Fe+100%25", type, schedule)
                .expect(201)
                .json()
                .get("id")
                .asText();

        assertThat(student.get("/s/" + id).words()).contains("Grüße 100%");
    }

    @Test
    void aFormInAnUnknownCharsetIsRefusedForThat() {
        assertThat(site.visitor()
                        .post(
                                "/sign-in",
                                "application/x-www-form-urlencoded; charset=no-such",
                                "name=a".getBytes(UTF_8))
                        .expect(415)
                        .words())
                .contains("unknown charset");
    }

    @Test
    void onlyARealPostRunsAPostRoute() throws IOException {
        TestClient student = site.student();
        String cookie = "Cookie: lagshop-session=" + student.cookies().get("lagshop-session");

        assertThat(send("GET", "/sign-out", cookie, "X-HTTP-Method-Override: POST"))
                .startsWith("HTTP/1.1 405");
        assertThat(send("HEAD", "/sign-out", cookie, "x-http-method-override: POST"))
                .startsWith("HTTP/1.1 405");
        assertThat(send("post", "/sign-out", cookie)).startsWith("HTTP/1.1 4");

        student.get("/account").expect(200);
    }

    @Test
    void headAnswersAsGetDoesAndHoldsNoStream() throws IOException {
        assertThat(send("HEAD", "/static/js/missing.js")).startsWith("HTTP/1.1 404");
        assertThat(send("HEAD", STYLES))
                .startsWith("HTTP/1.1 200")
                .contains("text/css", "ETag")
                .endsWith("\r\n\r\n");
        assertThat(send("HEAD", "/i/missing/search/events")).startsWith("HTTP/1.1 404");
        assertThat(send("HEAD", "/i/two-orders/search/events"))
                .startsWith("HTTP/1.1 200")
                .contains("text/event-stream");

        assertThat(metrics()).contains("lagshop_streams_open 0");
    }

    private static String metrics() {
        return site.account(Role.ADMIN).get("/metrics").expect(200).text();
    }

    @Test
    void failedCommitsAreACounterAndKeepTheirOldName() {
        assertThat(metrics().lines())
                .contains(
                        "# TYPE lagshop_commits_failed_total counter",
                        "lagshop_commits_failed_total 0.0",
                        "lagshop_commits_failed 0.0")
                .doesNotContain("# TYPE lagshop_commits_failed gauge");
    }

    @ParameterizedTest
    @CsvSource({
        "GET,/sign-out,POST",
        "POST,/library,GET HEAD",
        "DELETE,/api/v1/instances,GET HEAD POST",
        "PUT,/static/lagshop.css,GET HEAD"
    })
    void aRefusedMethodIsToldTheAllowedOnes(String method, String path, String allowed) throws IOException {
        String answer = send(method, path);

        assertThat(answer).startsWith("HTTP/1.1 405");
        assertThat(answer.lines()
                        .filter(line -> line.startsWith("Allow: "))
                        .flatMap(line -> Stream.of(line.substring(7).split(", "))))
                .containsExactlyInAnyOrder(allowed.split(" "));
    }

    @Test
    void aMultipartFormMayHaveAsManyFieldsAsAnyOther() {
        byte[] jobs = Puzzle.fresh().csv().getBytes(UTF_8);
        // The client adds the file and the CSRF field.
        IntFunction<TestResponse> withParts = parts -> site.visitor()
                .upload(
                        "/api/v1/instances",
                        "jobs.csv",
                        jobs,
                        Collections.nCopies(2 * (parts - 2), "x").toArray(String[]::new));

        withParts.apply(10_000).expect(201);
        assertThat(withParts.apply(10_001).problem(413)).contains("10,000 fields");
    }

    @Test
    void compressedAnswersVaryAndAnyFormOfTheirTagGets304() throws IOException {
        for (String path : List.of("/library", STYLES)) {
            assertThat(send("GET", path, "Accept-Encoding: gzip"))
                    .contains("Content-Encoding: gzip", "Vary: Accept-Encoding");
            assertThat(send("GET", path)).contains("Vary: Accept-Encoding").doesNotContain("Content-Encoding");
        }
        String tag = site.visitor().get(STYLES).header("ETag");
        assertThat(tag).startsWith("W/\"");
        for (String known : List.of(tag, tag.substring(2), "\"other\", " + tag, "*")) {
            assertThat(send("GET", STYLES, "If-None-Match: " + known)).startsWith("HTTP/1.1 304");
        }
        assertThat(send("GET", STYLES, "If-None-Match: W/\"other\"")).startsWith("HTTP/1.1 200");
    }

    @Test
    void theWayToSignInFitsAProxysBufferHoweverLongTheAddress() throws IOException {
        // With /account?q= encoded, these make 3,000 characters and one more.
        assertThat(send("GET", "/account?q=" + "x".repeat(2983)))
                .contains("x".repeat(2983))
                .hasSizeLessThan(4096);
        for (String query : List.of("x".repeat(2984), "%20".repeat(2400))) {
            assertThat(site.visitor().get("/account?q=" + query).location()).isEqualTo("/sign-in?next=%2Faccount");
        }
    }

    @Test
    void aStoredDescriptionWithAHugeTableShows() {
        String table = "|a".repeat(2000) + "\n" + "|-".repeat(2000) + "\n" + "|x\n".repeat(3600);
        Course course = new Course(site, Map.of("description", "Read **this**.\n\n" + table));

        assertThat(course.join().get(course.page).expect(200).text()).contains("<strong>this</strong>");
    }

    @Test
    void theApiDocumentSaysThatASubmissionMayNeedAToken() {
        JsonNode document = site.visitor().get("/api/openapi.json").json();
        JsonNode operation =
                document.get("paths").get("/api/v1/submissions/{submission}").get("get");

        assertThat((operation.has("security") ? operation : document).path("security"))
                .hasToString("[{},{\"token\":[]}]");
    }
}
