package lagshop.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a query as UTF-8. Javalin reads it in the body's charset, and drops without a word what it cannot read. */
final class Query {
    private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9A-Fa-f]{2})");

    private Query() {}

    /** Only a parameter that is asked for can be refused. */
    static List<String> values(@Nullable String query, String name) {
        List<String> values = new ArrayList<>();
        for (String pair : query == null ? new String[0] : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (decode(parts[0]).filter(name::equals).isPresent()) {
                values.add(decode(parts.length == 2 ? parts[1] : "")
                        .orElseThrow(() -> new Problem(
                                400,
                                "The address's parameter " + name
                                        + " is not percent-encoded UTF-8. Write ü as %C3%BC.")));
            }
        }
        return values;
    }

    /** A stray % stands for itself, as in a browser. Empty for bytes that are no UTF-8, which decode to U+FFFD. */
    private static Optional<String> decode(String encoded) {
        return Optional.of(URLDecoder.decode(STRAY_PERCENT.matcher(encoded).replaceAll("%25"), UTF_8))
                .filter(text -> text.indexOf('\uFFFD') < 0 || encoded.matches("(?i).*%EF%BF%BD.*"));
    }
}
