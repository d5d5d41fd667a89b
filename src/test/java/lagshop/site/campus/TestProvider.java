package lagshop.site.campus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import lagshop.model.Digests;
import lagshop.site.user.Secrets;

/** An OpenID Connect provider that signs in whoever the test says, and can be made to err. */
final class TestProvider implements AutoCloseable {
    static final String SECRET = "s3cret+with/odd:characters";

    private record Grant(Map<String, String> request, Map<String, Object> person) {}

    final Listener server = new Listener(this::answer);
    final Signer signer = new Signer();
    volatile BiFunction<Signer, Map<String, Object>, String> tokenMaker = Signer::sign;
    volatile boolean wantsSecretInBody;
    volatile Map<String, Object> profile = Map.of();

    /** A later provider may get the same port. */
    private final String realm = Secrets.id();

    private final Clock clock;
    private final Map<String, Grant> codes = new ConcurrentHashMap<>();

    TestProvider(Clock clock) {
        this.clock = clock;
    }

    String issuer() {
        return server.url("/" + realm);
    }

    /** The path on the site to which the person comes back from that authorization URL. */
    String approve(String url, Map<String, Object> person) {
        assertThat(url).startsWith(server.url("/authorize?"));
        Map<String, String> request = Listener.fields(URI.create(url).getRawQuery());
        assertThat(request).containsEntry("response_type", "code").containsEntry("code_challenge_method", "S256");
        String code = Secrets.token();
        codes.put(code, new Grant(request, person));
        return URI.create(request.get("redirect_uri")).getPath() + "?code=" + code + "&state=" + request.get("state");
    }

    private Listener.Said answer(Listener.Asked asked) {
        return switch (asked.path().replace(realm, "realm")) {
            case "/realm/.well-known/openid-configuration" ->
                Listener.Said.json(
                        200,
                        Map.of(
                                "issuer",
                                issuer(),
                                "authorization_endpoint",
                                server.url("/authorize"),
                                "token_endpoint",
                                server.url("/token"),
                                "jwks_uri",
                                server.url("/keys"),
                                "userinfo_endpoint",
                                server.url("/me")));
            case "/keys" -> Listener.Said.json(200, signer.published());
            case "/token" -> token(asked);
            case "/me" ->
                Listener.Said.json(asked.header("Authorization").equals("Bearer access") ? 200 : 401, profile);
            default -> Listener.Said.json(404, Map.of());
        };
    }

    private Listener.Said token(Listener.Asked asked) {
        String basic = "Basic "
                + Base64.getEncoder().encodeToString(("lagshop:" + URLEncoder.encode(SECRET, UTF_8)).getBytes(UTF_8));
        if (!(wantsSecretInBody
                ? asked.field("client_secret").equals(SECRET)
                : asked.header("Authorization").equals(basic))) {
            return Listener.Said.json(
                    401, Map.of("error", "invalid_client", "error_description", "not " + asked.field("client_secret")));
        }
        Grant grant = codes.remove(asked.field("code"));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(Digests.hex(asked.field("code_verifier"))));
        if (grant == null || !grant.request().get("code_challenge").equals(challenge)) {
            return Listener.Said.json(400, Map.of("error", "invalid_grant"));
        }
        long now = clock.instant().getEpochSecond();
        profile = grant.person();
        // As with many providers, the profile is only at UserInfo.
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                issuer(),
                "aud",
                "lagshop",
                "sub",
                profile.get("sub"),
                "nonce",
                grant.request().get("nonce"),
                "iat",
                now,
                "exp",
                now + 60));
        return Listener.Said.json(200, Map.of("id_token", tokenMaker.apply(signer, claims), "access_token", "access"));
    }

    @Override
    public void close() {
        server.close();
    }
}
