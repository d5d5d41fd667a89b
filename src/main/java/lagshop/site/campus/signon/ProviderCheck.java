package lagshop.site.campus.signon;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lagshop.model.BadInputException;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.Call;
import lagshop.site.campus.CallResult;
import lagshop.site.campus.Claims;
import lagshop.site.campus.Reach;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;

/** Tests what the admin has typed against the provider itself. */
public record ProviderCheck(CodeFlow flow) {
    /** The endpoints from the issuer's own description of itself. */
    Provider.Endpoints discover(String issuer) {
        JsonNode described = flow.outbound()
                .send(Reach.of(issuer), Call.get(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration"))
                .require("its OpenID configuration");
        String named = Claims.text(described.path("issuer"));
        if (!named.equals(issuer)) {
            throw new BadInputException("The provider calls itself \"" + Texts.shortened(named, 200)
                    + "\". The issuer must be exactly that.");
        }
        requireOffered(described, "response_types_supported", "code", "the code flow");
        requireOffered(described, "code_challenge_methods_supported", "S256", "PKCE with S256");
        return new Provider.Endpoints(
                endpoint(described, "authorization_endpoint"),
                endpoint(described, "token_endpoint"),
                endpoint(described, "jwks_uri"),
                described.hasNonNull("userinfo_endpoint") ? endpoint(described, "userinfo_endpoint") : "");
    }

    private static void requireOffered(JsonNode described, String list, String value, String what) {
        if (described.has(list) && !Claims.texts(described.path(list)).contains(value)) {
            throw new BadInputException("The provider does not offer " + what + ".");
        }
    }

    private static String endpoint(JsonNode described, String name) {
        return Addresses.checked("The provider's " + name, Claims.text(described.path(name)));
    }

    /** Redeems a made-up code: a provider that objects to the code alone has accepted the client and its secret. */
    Provider tried(Provider provider, String redirectUri) {
        flow.tokens().fetchKeys(provider.reach(), provider.endpoints().keys());
        Map<Provider, CallResult> answers = new LinkedHashMap<>();
        for (Provider way : List.of(provider.withSecretInBody(false), provider.withSecretInBody(true))) {
            CallResult answer = flow.redeem(way, Secrets.token(), redirectUri, CodeFlow.newVerifier());
            if (answer.error().equals("invalid_grant")) {
                return way;
            }
            answers.put(way, answer);
        }
        // Some call a made-up code malformed.
        if (answers.values().stream().allMatch(answer -> answer.error().equals("invalid_request"))) {
            return provider;
        }
        throw new BadInputException("The provider did not accept this client id and secret: it answered "
                + answers.values().iterator().next().shortly() + ".");
    }
}
