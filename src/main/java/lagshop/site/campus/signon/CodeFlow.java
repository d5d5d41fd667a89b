package lagshop.site.campus.signon;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.util.Base64URL;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import lagshop.model.Digests;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.BrowserMark;
import lagshop.site.campus.Call;
import lagshop.site.campus.CallResult;
import lagshop.site.campus.CampusPerson;
import lagshop.site.campus.Claims;
import lagshop.site.campus.IdTokens;
import lagshop.site.campus.Outbound;
import lagshop.site.user.Secrets;
import org.jspecify.annotations.Nullable;

/** OpenID Connect's authorization code flow with PKCE, from the client's side. */
public record CodeFlow(Outbound outbound, IdTokens tokens) {
    static final String CALLBACK = "/sign-on/callback";

    /**
     * What is kept between the two halves of a sign-on.
     *
     * @param linkTo the signed-in account that asked to be linked; null for a sign-in
     */
    record Attempt(
            String issuer,
            String redirectUri,
            String nonce,
            String verifier,
            BrowserMark browser,
            String next,
            @Nullable Long linkTo) {}

    static String authorizationUrl(Provider provider, Attempt attempt, String state) {
        return Addresses.withQuery(
                provider.endpoints().authorization(),
                Map.of(
                        "response_type", "code",
                        "client_id", provider.clientId(),
                        "redirect_uri", attempt.redirectUri(),
                        "scope", provider.scopes(),
                        "state", state,
                        "nonce", attempt.nonce(),
                        "code_challenge",
                                Base64URL.encode(HexFormat.of().parseHex(Digests.hex(attempt.verifier())))
                                        .toString(),
                        "code_challenge_method", "S256"));
    }

    static String newVerifier() {
        return Secrets.ofLength(64);
    }

    CallResult redeem(Provider provider, String code, String redirectUri, String verifier) {
        Map<String, String> fields = new HashMap<>(Map.of(
                "grant_type",
                "authorization_code",
                "code",
                code,
                "redirect_uri",
                redirectUri,
                "code_verifier",
                verifier));
        if (provider.secretInBody()) {
            fields.putAll(Map.of("client_id", provider.clientId(), "client_secret", provider.secret()));
        }
        Call call = Call.form(provider.endpoints().token(), fields);
        if (!provider.secretInBody()) {
            String pair =
                    URLEncoder.encode(provider.clientId(), UTF_8) + ":" + URLEncoder.encode(provider.secret(), UTF_8);
            call.with("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        }
        return outbound.send(provider.reach(), call);
    }

    CampusPerson finish(Provider provider, Attempt attempt, String code, Instant now) {
        JsonNode granted = redeem(provider, code, attempt.redirectUri(), attempt.verifier())
                .require("a token");
        JsonNode claims = tokens.verify(
                granted.path("id_token").asText(),
                new IdTokens.Expected(
                        provider.reach(),
                        provider.endpoints().keys(),
                        provider.issuer(),
                        provider.clientId(),
                        attempt.nonce()),
                now);
        String subject = Claims.id(claims.path("sub"));
        if (subject.isEmpty()) {
            throw IdTokens.refused("names no subject");
        }
        String name = Claims.name(claims);
        String trusted = trustedId(provider, claims);
        boolean lacking =
                name.isEmpty() || (trusted.isEmpty() && !provider.trustedClaim().isEmpty());
        if (lacking && !provider.endpoints().userInfo().isEmpty()) {
            JsonNode profile = outbound.send(
                            provider.reach(),
                            Call.get(provider.endpoints().userInfo())
                                    .bearing(granted.path("access_token").asText()))
                    .require("your profile");
            if (!Claims.id(profile.path("sub")).equals(subject)) {
                throw IdTokens.refused("and the profile that came with it are two people's");
            }
            name = name.isEmpty() ? Claims.name(profile) : name;
            trusted = trusted.isEmpty() ? trustedId(provider, profile) : trusted;
        }
        return new CampusPerson(provider.issuer(), provider.name(), subject, name, trusted);
    }

    private static String trustedId(Provider provider, JsonNode claims) {
        String claim = provider.trustedClaim();
        boolean unverified =
                claim.equals("email") && !claims.path("email_verified").asText().equals("true");
        return claim.isEmpty() || unverified ? "" : Claims.text(claims.path(claim));
    }
}
