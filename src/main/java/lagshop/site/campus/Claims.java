package lagshop.site.campus;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import lagshop.site.text.Texts;

/** Reads what a campus system says in JSON, where anything may be missing or of another type. */
public final class Claims {
    private static final int MAX_NAME_LENGTH = 300;

    private Claims() {}

    /** A string or a whole number, on one line; else empty. */
    public static String text(JsonNode value) {
        return value.isTextual() || value.isIntegralNumber() ? Texts.oneLine(value.asText()) : "";
    }

    /** An id exactly as given; empty unless it has 1 to 255 printable ASCII characters, as both standards demand. */
    public static String id(JsonNode value) {
        return (value.isTextual() || value.isIntegralNumber()) && value.asText().matches("[\\x20-\\x7E]{1,255}")
                ? value.asText()
                : "";
    }

    public static List<String> texts(JsonNode list) {
        return list.valueStream().map(Claims::text).toList();
    }

    /** The person's name; empty if it is withheld. */
    public static String name(JsonNode person) {
        String whole = text(person.path("name"));
        return Texts.shortened(
                whole.isEmpty() ? text(person.path("given_name")) + " " + text(person.path("family_name")) : whole,
                MAX_NAME_LENGTH);
    }
}
