package lagshop.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import lagshop.model.BadInputException;
import lagshop.site.export.FileNames;
import lagshop.site.text.Json;
import lagshop.site.user.Secrets;

/** Posts multipart forms to one route of a site's API, and asks what became of them. */
public final class SiteClient {
    /** One field of a form, with its header. */
    public static final class Part {
        private final String disposition;
        private final byte[] content;

        private Part(String disposition, byte[] content) {
            this.disposition = disposition;
            this.content = content;
        }

        public static Part text(String field, String text) {
            return new Part("name=\"" + field + "\"", text.getBytes(UTF_8));
        }

        public static Part file(String field, String path, byte[] content) {
            return new Part(
                    "name=\"" + field + "\"; filename=\"" + FileNames.safe(path.replaceFirst("(?s).*[/\\\\]", ""))
                            + "\"",
                    content);
        }
    }

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(20))
            .build();
    private final URI route;
    private final String token;

    public SiteClient(URI route, String token) {
        this.route = route;
        this.token = token;
    }

    /** The site's JSON answer, which may be a problem document. */
    public JsonNode post(List<Part> parts) throws InterruptedException {
        String boundary = Secrets.token();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Part part : parts) {
            body.writeBytes(("--" + boundary + "\r\nContent-Disposition: form-data; " + part.disposition + "\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(part.content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return json(HttpRequest.newBuilder(route)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
    }

    /** Another route of the same site. */
    public JsonNode get(String path) throws InterruptedException {
        return json(HttpRequest.newBuilder(route.resolve(path)));
    }

    private JsonNode json(HttpRequest.Builder request) throws InterruptedException {
        HttpResponse<String> response = send(request.timeout(Duration.ofMinutes(5))
                .header("Authorization", "Bearer " + token)
                .build());
        if (!response.headers().firstValue("Content-Type").orElse("").contains("json")) {
            throw new BadInputException(route.getAuthority() + " answered with status " + response.statusCode()
                    + " and no verdict. Check the link, and whether it needs https.");
        }
        return Json.read(response.body(), JsonNode.class);
    }

    private HttpResponse<String> send(HttpRequest request) throws InterruptedException {
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofString(UTF_8));
        } catch (IOException e) {
            throw new BadInputException(
                    "No answer from " + route.getAuthority()
                            + ". Sending again is safe: a schedule, or a program that waits, is stored once.",
                    e);
        }
    }
}
