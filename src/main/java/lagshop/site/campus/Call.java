package lagshop.site.campus;

import java.util.HashMap;
import java.util.Map;
import lagshop.site.text.Json;
import org.jspecify.annotations.Nullable;

/** One request to a campus system. It may hold a secret, so it is no record and prints nothing. */
public final class Call {
    public static final String JSON = "application/json";

    final String address;
    final Map<String, String> headers = new HashMap<>(Map.of("Accept", JSON, "User-Agent", "Lagshop"));
    final @Nullable String body;

    private Call(String address, @Nullable String body) {
        this.address = address;
        this.body = body;
    }

    public static Call get(String address) {
        return new Call(address, null);
    }

    public static Call post(String address, String mediaType, Object json) {
        return new Call(address, Json.write(json)).with("Content-Type", mediaType);
    }

    public static Call form(String address, Map<String, String> fields) {
        return new Call(address, Addresses.encoded(fields)).with("Content-Type", "application/x-www-form-urlencoded");
    }

    public Call with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    /** For a refusal before any token is fetched for it. */
    public void requireWithin(Reach reach) {
        reach.require(address);
    }

    /** An empty token sends none. */
    public Call bearing(String token) {
        return token.isEmpty() ? this : with("Authorization", "Bearer " + token);
    }
}
