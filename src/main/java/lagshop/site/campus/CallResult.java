package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lagshop.site.text.Json;

/** What a campus system answered. It may hold a token, so it prints nothing. */
public final class CallResult {
    /** Moodle has put curly quotes around the relation. */
    private static final Pattern NEXT = Pattern.compile(
            "<([^<>]*+)>[^<]{0,200}?\\brel\\s*=\\s*[\"“”']?(?:[\\w-]+ ){0,4}next\\b", Pattern.CASE_INSENSITIVE);

    private final URI address;
    private final int status;
    private final HttpHeaders headers;
    private final String body;

    CallResult(URI address, int status, HttpHeaders headers, String body) {
        this.address = address;
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public int status() {
        return status;
    }

    public boolean isOk() {
        return status / 100 == 2;
    }

    public String text() {
        return body;
    }

    /** The whole part of a header's number, if it is one. */
    public Optional<Long> number(String header) {
        return headers.firstValue(header)
                .filter(value -> value.matches("-?[0-9]{1,9}(\\.[0-9]*)?"))
                .map(value -> new BigDecimal(value).longValue());
    }

    /** The body; a missing node if it is no JSON. */
    public JsonNode json() {
        try {
            return Json.MAPPER.readTree(body);
        } catch (JsonProcessingException noJson) {
            return Json.MAPPER.missingNode();
        }
    }

    /** The JSON of a success, or else a failure that says what was asked for. */
    public JsonNode require(String what) {
        JsonNode json = json();
        if (!isOk() || !json.isContainerNode()) {
            throw Outbound.failure("Asked for " + what + ", " + address.getAuthority() + " answered "
                    + (isOk() ? "with something that is not JSON" : shortly()) + ".");
        }
        return json;
    }

    /** OAuth's error code. Its description is left out, as that may quote a secret. */
    public String error() {
        String code = json().path("error").asText();
        return code.matches("[a-z_]{1,40}") ? code : "";
    }

    /** Such as "401 (invalid_client)". */
    public String shortly() {
        return status
                + (error().isEmpty() ? "" : " (" + error() + ")")
                + (status / 100 == 3 ? ", a redirect, which is never followed" : "");
    }

    /** The address of a list's next page. */
    public Optional<String> next() {
        Matcher link = NEXT.matcher(String.join(",", headers.allValues("Link"))
                .transform(raw -> new String(raw.getBytes(StandardCharsets.ISO_8859_1), UTF_8)));
        if (!link.find()) {
            return Optional.empty();
        }
        String target = link.group(1).strip();
        try {
            return Optional.of(
                    target.startsWith("?")
                            ? address.toString().replaceFirst("\\?.*", "") + target
                            : address.resolve(target).toString());
        } catch (IllegalArgumentException malformed) {
            return Optional.of(target);
        }
    }
}
