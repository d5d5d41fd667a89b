package lagshop.site.campus.platform;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lagshop.db.Database;
import lagshop.db.SettingStore;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;

/**
 * The keys with which the site signs for an LMS. The next key is published before it signs and the last one after, so
 * that a rotation fails no LMS that keeps a copy of the set.
 */
public record SigningKeys(Database database, Clock clock) {
    private static final Duration TOKEN_LIFE = Duration.ofMinutes(5);
    private static final int SIGNING = 1;

    /** The next key, the one that signs, and perhaps the last. */
    private List<RSAKey> all() {
        SettingStore.once(
                database,
                "lti-keys",
                () -> List.of(generate(), generate()),
                (handle, keys) -> SigningKeyStore.add(handle, keys, 2, clock.instant()));
        return database.read(SigningKeyStore::all).stream()
                .map(SigningKeys::parse)
                .toList();
    }

    private static RSAKey parse(String json) {
        try {
            return RSAKey.parse(json);
        } catch (ParseException e) {
            // Its message could quote the key.
            throw new IllegalStateException("A stored key is unreadable");
        }
    }

    private static String generate() {
        try {
            return new RSAKeyGenerator(2048)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyIDFromThumbprint(true)
                    .generate()
                    .toJSONString();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The public halves, the one that signs first. */
    Map<String, Object> published() {
        List<JWK> keys = new ArrayList<>(all());
        Collections.swap(keys, 0, SIGNING);
        return new JWKSet(keys).toJSONObject(true);
    }

    /** The change that lets the next key sign; or, after a leak, that replaces them all. */
    Consumer<Handle> rotation(boolean replaceAll) {
        all();
        List<String> fresh = replaceAll ? List.of(generate(), generate()) : List.of(generate());
        return handle -> SigningKeyStore.add(handle, fresh, replaceAll ? 2 : 3, clock.instant());
    }

    /** A token from this client of the platform, valid for five minutes. */
    @SuppressWarnings("JavaUtilDate")
    public String sign(Platform platform, String audience, Map<String, Object> more) {
        Instant now = clock.instant();
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder()
                .issuer(platform.clientId())
                .audience(audience)
                .jwtID(Secrets.token())
                .issueTime(Date.from(now))
                .expirationTime(Date.from(now.plus(TOKEN_LIFE)));
        more.forEach(claims::claim);
        RSAKey key = all().get(SIGNING);
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(key.getKeyID())
                        .build(),
                claims.build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }
}
