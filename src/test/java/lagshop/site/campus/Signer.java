package lagshop.site.campus;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.PlainObject;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lagshop.site.text.Json;

/** An issuer's keys, and the ways in which a token can be wrong. */
final class Signer {
    private static final List<RSAKey> KEYS =
            Stream.of("one", "two").map(Signer::generate).toList();

    /** A token made wrong, and words from its refusal. */
    record Fault(String name, BiFunction<Signer, Map<String, Object>, String> token, String refusal) {
        @Override
        public String toString() {
            return name;
        }
    }

    private volatile int current;

    private static RSAKey generate(String id) {
        try {
            // With neither alg nor use, as some platforms publish them.
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    synchronized void rotate() {
        current = 1 - current;
    }

    Map<String, Object> published() {
        return new JWKSet(KEYS.get(current)).toJSONObject();
    }

    String sign(Map<String, Object> claims) {
        return sign(claims, KEYS.get(current), JWSAlgorithm.RS256);
    }

    private String sign(Map<String, Object> claims, RSAKey key, JWSAlgorithm algorithm) {
        JWSObject token = new JWSObject(
                new JWSHeader.Builder(algorithm)
                        .keyID(KEYS.get(current).getKeyID())
                        .build(),
                new Payload(Json.write(claims)));
        try {
            token.sign(
                    algorithm.equals(JWSAlgorithm.HS256)
                            ? new MACSigner(key.toPublicKey().getEncoded())
                            : new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    static Fault edited(String name, Consumer<Map<String, Object>> edit, String refusal) {
        return new Fault(
                name,
                (signer, claims) -> {
                    edit.accept(claims);
                    return signer.sign(claims);
                },
                refusal);
    }

    static List<Fault> faults() {
        return List.of(
                new Fault(
                        "unsigned",
                        (signer, claims) -> new PlainObject(new Payload(Json.write(claims))).serialize(),
                        "is not signed with"),
                new Fault(
                        "the public key as a shared secret",
                        (signer, claims) -> signer.sign(claims, KEYS.get(signer.current), JWSAlgorithm.HS256),
                        "is not signed with"),
                new Fault(
                        "another key",
                        (signer, claims) -> signer.sign(claims, KEYS.get(1 - signer.current), JWSAlgorithm.RS256),
                        "not signed by any key"),
                new Fault("no token", (signer, claims) -> "nonsense", "malformed"),
                edited("expired", claims -> claims.put("exp", (long) claims.get("iat") - 5), "has expired"),
                edited("no expiry", claims -> claims.remove("exp"), "when it expires"),
                edited("from the future", claims -> claims.put("iat", (long) claims.get("iat") + 61), "in the future"),
                edited("another issuer", claims -> claims.put("iss", claims.get("iss") + "/other"), "another issuer"),
                edited("another audience", claims -> claims.put("aud", "other"), "another client"),
                edited(
                        "two audiences, no azp",
                        claims -> {
                            claims.put("aud", List.of(claims.get("aud"), "other"));
                            claims.remove("azp");
                        },
                        "another client"),
                edited("another azp", claims -> claims.put("azp", "other"), "another client"),
                edited("another nonce", claims -> claims.put("nonce", "old"), "nonce"),
                edited("no subject", claims -> claims.remove("sub"), "names no"));
    }
}
