package lagshop.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import lagshop.site.text.Json;
import lagshop.site.user.User;

/** One person's HTTP client. It sends its token to the API and its cookies to pages, and follows no redirect. */
public final class TestClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "test-boundary-7d1f";

    private final String baseUrl;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Map<String, String> headers = new ConcurrentHashMap<>();
    private User user;
    private String token;

    public TestClient(String baseUrl) {
        this.baseUrl = baseUrl;
    }

    TestClient as(User account, String apiToken, String session) {
        user = account;
        cookies.put("lagshop-session", session);
        return withToken(apiToken);
    }

    public TestClient withToken(String apiToken) {
        token = apiToken;
        return this;
    }

    public TestClient withHeader(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public User user() {
        return user;
    }

    public String name() {
        return user.name();
    }

    public String token() {
        return token;
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    public TestResponse get(String path) {
        return send(request(path).GET());
    }

    /** A raw body, labelled as curl labels it. */
    public TestResponse post(String path, String body) {
        return post(path, body.getBytes(UTF_8));
    }

    public TestResponse post(String path, byte[] body) {
        return post(path, "application/x-www-form-urlencoded", body);
    }

    public TestResponse post(String path, String contentType, byte[] body) {
        return send(
                request(path).header("Content-Type", contentType).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    public TestResponse postJson(String path, Object body) {
        return post(path, Json.write(body));
    }

    /** A page's form with its CSRF field. The arguments alternate between names and values. */
    public TestResponse form(String path, String... fields) {
        StringJoiner body = new StringJoiner("&").add("csrf=" + csrf());
        for (int name = 0; name < fields.length; name += 2) {
            body.add(fields[name] + "=" + URLEncoder.encode(fields[name + 1], UTF_8));
        }
        return post(path, body.toString());
    }

    /** A multipart form with a file in the field {@code file}. */
    public TestResponse upload(String path, String fileName, byte[] content, String... fields) {
        return uploadAs("file", path, fileName, content, fields);
    }

    public TestResponse uploadAs(String field, String path, String fileName, byte[] content, String... fields) {
        StringBuilder head = new StringBuilder(partHeader("csrf", "") + csrf() + "\r\n");
        for (int name = 0; name < fields.length; name += 2) {
            head.append(partHeader(fields[name], "")).append(fields[name + 1]).append("\r\n");
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes((head + partHeader(field, "; filename=\"" + fileName + "\"")).getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return post(path, "multipart/form-data; boundary=" + BOUNDARY, body.toByteArray());
    }

    private static String partHeader(String name, String more) {
        return "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"" + more + "\r\n\r\n";
    }

    private String csrf() {
        if (cookies.keySet().stream().noneMatch(name -> name.endsWith("csrf"))) {
            get("/sign-in");
        }
        return cookies.entrySet().stream()
                .filter(cookie -> cookie.getKey().endsWith("csrf"))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** Opens an event stream. */
    public TestEvents events(String path) {
        return new TestEvents(send(request(path), HttpResponse.BodyHandlers.ofInputStream()));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(baseUrl + path)).timeout(Duration.ofMinutes(2));
        headers.forEach(request::header);
        if (token != null && path.startsWith("/api/")) {
            request.header("Authorization", "Bearer " + token);
        }
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
        }
        return request;
    }

    private TestResponse send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = send(request, HttpResponse.BodyHandlers.ofByteArray());
        for (String cookie : response.headers().allValues("Set-Cookie")) {
            String name = cookie.substring(0, cookie.indexOf('='));
            String value = cookie.substring(name.length() + 1, cookie.indexOf(';'));
            cookies.compute(name, (same, old) -> value.isEmpty() ? null : value);
        }
        return new TestResponse(response);
    }

    private static <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
        try {
            return HTTP.send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
