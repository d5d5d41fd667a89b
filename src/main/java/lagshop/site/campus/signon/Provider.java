package lagshop.site.campus.signon;

import java.util.Optional;
import lagshop.db.Database;
import lagshop.db.SettingStore;
import lagshop.site.campus.Reach;
import lagshop.site.text.Json;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The sign-on provider, as it was when the admin last tested it.
 *
 * @param trustedClaim the claim through which a person takes over a roster's account; empty for none
 * @param secretInBody whether the token endpoint wants the secret as a form field, and not in a header
 */
public record Provider(
        String name,
        String issuer,
        String clientId,
        String secret,
        String scopes,
        String trustedClaim,
        Endpoints endpoints,
        boolean secretInBody) {
    private static final String SETTING = "sign-on";

    /**
     * From its configuration.
     *
     * @param userInfo empty if there is none
     */
    public record Endpoints(String authorization, String token, String keys, String userInfo) {}

    public static Optional<Provider> stored(Database database) {
        return database.read(handle -> SettingStore.get(handle, SETTING))
                .filter(json -> !json.isEmpty())
                .map(json -> Json.read(json, Provider.class));
    }

    static void store(Handle handle, @Nullable Provider provider) {
        SettingStore.put(handle, SETTING, provider == null ? "" : Json.write(provider));
    }

    Provider withSecretInBody(boolean inBody) {
        return new Provider(name, issuer, clientId, secret, scopes, trustedClaim, endpoints, inBody);
    }

    Reach reach() {
        return Reach.of(issuer).with(endpoints.token(), endpoints.keys(), endpoints.userInfo());
    }

    @Override
    public String toString() {
        return name + " (" + issuer + ")";
    }
}
