package lagshop.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.format.Archive;
import lagshop.site.text.Json;
import lagshop.site.text.Texts;

/** An answer, with what tests ask of it. */
public record TestResponse(HttpResponse<byte[]> raw) {
    public int status() {
        return raw.statusCode();
    }

    public byte[] bytes() {
        return raw.body();
    }

    public String text() {
        return new String(raw.body(), UTF_8);
    }

    /** A page's words, without its markup and with single spaces. */
    public String words() {
        return text().replaceAll("<[^>]*>", " ")
                .replace("&#39;", "'")
                .replace("&#34;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .replaceAll("\\s+", " ");
    }

    public JsonNode json() {
        return Json.read(text(), JsonNode.class);
    }

    public String header(String name) {
        return String.join("\n", raw.headers().allValues(name));
    }

    /** Where a form's redirect leads. */
    public String location() {
        return expect(303).header("Location");
    }

    /** The first group of the first match in the body. */
    public String find(String regex) {
        Matcher matcher = Pattern.compile(regex).matcher(text());
        assertThat(matcher.find()).as("%s in %s", regex, words()).isTrue();
        return matcher.group(1);
    }

    /** The files of a ZIP, by path. */
    public Map<String, byte[]> unzipped() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Archive.entries(expect(200).bytes()).forEach(entry -> files.put(entry.path(), entry.bytes()));
        return files;
    }

    public TestResponse expect(int status) {
        assertThat(status())
                .as(() -> raw.request().method() + " " + raw.uri().getPath() + " answered: "
                        + Texts.shortened(words(), 600))
                .isEqualTo(status);
        return this;
    }

    /** The detail of a problem document with that status. */
    public String problem(int status) {
        assertThat(expect(status).header("Content-Type")).startsWith("application/problem+json");
        assertThat(json().get("status").asInt()).isEqualTo(status);
        return json().get("detail").asText();
    }
}
