package lagshop.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lagshop.site.contest.Course;
import lagshop.site.user.Role;
import lagshop.site.user.Secrets;
import lagshop.testing.TestClient;
import lagshop.testing.TestResponse;
import lagshop.testing.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityTest {
    private static final String MARKUP = "<i>\"x\"&</i>";

    @RegisterExtension
    static final TestSite site = new TestSite();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/i/two-orders",
                "/nowhere",
                "/api/v1/instances/none",
                "/static/lagshop.css",
                "/i/two-orders/gantt.svg"
            })
    void everyAnswerForbidsInlineScriptsFramingAndSniffing(String path) {
        TestResponse answer = site.visitor().get(path);

        assertThat(answer.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .contains("frame-ancestors 'none'")
                .doesNotContainPattern("script-src[^;]*unsafe");
        assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(answer.header("Referrer-Policy")).isEqualTo("same-origin");
    }

    @Test
    void aFormWithoutItsTokenOrFromAnotherSiteDoesNothingButKeepsWhatWasTyped() {
        TestClient student = site.student();
        String schedule = "J6 J5 J4 J3 J2 J1";

        assertThat(student.post("/i/two-orders/submit", "text=" + schedule.replace(' ', '+'))
                        .expect(403)
                        .text())
                .contains(schedule);
        student.post("/i/two-orders/submit", "csrf=" + Secrets.token() + "&text=J1")
                .expect(403);
        student.withHeader("Sec-Fetch-Site", "same-site")
                .form("/i/two-orders/submit", "text", schedule)
                .expect(403);

        assertThat(site.stores().submissions().byAccount(student.user().id(), true, 0, 1))
                .isEmpty();
        student.withHeader("Sec-Fetch-Site", "same-origin")
                .form("/i/two-orders/submit", "text", schedule)
                .expect(303);
        assertThat(site.stores().submissions().byAccount(student.user().id(), true, 0, 1))
                .hasSize(1);
    }

    @Test
    void signingInLeadsOnlyToThisSite() {
        site.visitor()
                .form("/sign-up", "name", "traveller", "password", TestSite.PASSWORD)
                .expect(303);
        UnaryOperator<String> after = next -> site.visitor()
                .form("/sign-in", "name", "traveller", "password", TestSite.PASSWORD, "next", next)
                .location();

        assertThat(Stream.of(
                                "https://other.example",
                                "//other.example",
                                "/\\other.example",
                                "/\t/other.example",
                                "javascript:1",
                                "/a\r\nX: y")
                        .map(after))
                .containsOnly("/");
        assertThat(after.apply("/i/two-orders?algorithm=short")).isEqualTo("/i/two-orders?algorithm=short");
    }

    @Test
    void forwardedHeadersAreIgnoredUnlessAProxyIsConfigured() {
        TestResponse page = site.visitor()
                .withHeader("X-Forwarded-Proto", "https")
                .withHeader("X-Forwarded-Host", "other.example")
                .get("/i/two-orders");

        assertThat(page.text())
                .contains("og:url\" content=\"" + site.url("/i/two-orders"))
                .doesNotContain("other.example");
        assertThat(page.header("Set-Cookie"))
                .contains("HttpOnly", "SameSite=Lax")
                .doesNotContain("Secure");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void behindATlsProxyCookiesAreSecureAndLinksAreHttps(boolean withBaseUrl) {
        try (TestSite proxied = new TestSite()
                .behindProxy(withBaseUrl ? "https://lagshop.example.edu/" : null)
                .start()) {
            TestClient visitor =
                    withBaseUrl ? proxied.visitor() : proxied.visitor().withHeader("X-Forwarded-Proto", "http, https");

            TestResponse signedUp = visitor.form("/sign-up", "name", "student-1", "password", TestSite.PASSWORD)
                    .expect(303);

            assertThat(signedUp.header("Set-Cookie"))
                    .startsWith("__Host-lagshop-session=")
                    .contains("; Secure", "; HttpOnly", "; Path=/");
            assertThat(signedUp.header("Strict-Transport-Security")).startsWith("max-age=");
            visitor.get("/account").expect(200);
            assertThat(visitor.get("/api/v1/instances/two-orders")
                            .json()
                            .get("url")
                            .asText())
                    .startsWith(withBaseUrl ? "https://lagshop.example.edu/i/" : "https://127.0.0.1:");
        }
    }

    @Test
    void usersTextStaysTextOnEveryPageThatShowsIt() {
        TestClient user = site.account(MARKUP, Role.ADMIN);
        String id = user.postJson(
                        "/api/v1/instances",
                        Map.of(
                                "name",
                                MARKUP + "\r\nX-Evil: 1",
                                "jobs",
                                List.of(
                                        Map.of("job", MARKUP, "p1", 2, "p2", 1, "delay", 3),
                                        Map.of("job", "'); DROP TABLE account; --", "p1", 2, "p2", 1, "delay", 0))))
                .expect(201)
                .json()
                .get("id")
                .asText();
        String submission = user.postJson(
                        "/api/v1/instances/" + id + "/submissions", Map.of("order1", List.of(MARKUP, MARKUP + "2")))
                .expect(201)
                .json()
                .get("id")
                .asText();
        user.form("/admin/instances/" + id + "/listing", "listed", "true").expect(303);
        Course course = new Course(site, Map.of("title", MARKUP, "description", MARKUP, "instances", List.of(id)));
        String instance = "/i/" + id;

        for (String path : List.of(
                instance,
                instance + "/gantt.svg",
                instance + "/edit",
                instance + "/steps",
                instance + "/bound",
                instance + "/compare",
                "/s/" + submission,
                "/s/" + submission + "/gantt.svg",
                "/library",
                "/u/" + user.user().id(),
                "/account",
                "/admin",
                "/contests",
                course.page,
                course.page + "/i/A",
                course.page + "/settings")) {
            String markup = user.get(path).expect(200).text();
            assertThat(markup).as(path).contains("&lt;i").doesNotContain("<i>");
        }
        TestResponse download = user.get(instance + "/instance.csv");
        assertThat(download.header("Content-Disposition")).startsWith("attachment; filename=\"i-x-i-X-Evil-1.csv\"");
        assertThat(download.header("X-Evil")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/static/../db/V1__accounts_instances_submissions.sql",
                "/static/%2e%2e/openapi.yaml",
                "/static/js",
                "/i/%00",
                "/u/99999999999999999999",
                "/s/1",
                "/library?sort=%zz",
                "/leaderboard?page=-1",
                "/i/two-orders?algorithm=%27",
                "/i/two-orders/instance.exe",
                "/i/paint-shop/gantt.svg?algorithm=special",
                "/i/two-orders/schedule.dzn"
            })
    void anOddAddressGetsAPlainAnswerAndNoServerError(String path) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), site.site().port())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);

            assertThat(answer)
                    .startsWith(path.startsWith("/library") ? "HTTP/1.1 200" : "HTTP/1.1 4")
                    .doesNotContain("Exception", "CREATE TABLE");
        }
    }
}
