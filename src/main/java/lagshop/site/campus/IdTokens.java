package lagshop.site.campus;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSVerifierFactory;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.jwt.SignedJWT;
import java.security.Key;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import lagshop.model.internal.Counts;
import lagshop.site.error.Refusal;
import lagshop.site.text.Json;
import lagshop.site.user.Secrets;

/** Checks ID tokens, as OpenID Connect Core 3.1.3.7 and the LTI security framework ask. */
public final class IdTokens {
    private static final Duration LEEWAY_AFTER_EXPIRY = Duration.ofSeconds(5);
    private static final Duration LEEWAY_BEFORE_ISSUE = Duration.ofSeconds(60);
    private static final int MAX_LENGTH = 200_000;

    /** Who must have signed a token, and for whom. */
    public record Expected(Reach reach, String keysUrl, String issuer, String clientId, String nonce) {}

    private final Outbound outbound;
    /** Briefly, so that a withdrawn key stops working. */
    private final Cache<String, JWKSet> keySets = Caffeine.newBuilder()
            .maximumSize(100)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    public IdTokens(Outbound outbound) {
        this.outbound = outbound;
    }

    public static Refusal refused(String why) {
        return Refusal.forbidden("The token " + why + ", so nobody was signed in.");
    }

    /** The claims of a token that passes every check. */
    public JsonNode verify(String token, Expected expected, Instant now) {
        try {
            if (token.length() > MAX_LENGTH) {
                throw refused("is longer than " + Counts.grouped(MAX_LENGTH) + " characters");
            }
            if (!(JWTParser.parse(token) instanceof SignedJWT signed) || !isByPublicKey(signed.getHeader())) {
                throw refused("is not signed with an RSA or elliptic-curve key");
            }
            JWKSet known = keySets.getIfPresent(expected.keysUrl());
            // Keys rotate, so one that is not known yet may be new.
            if ((known == null || !isSignedBy(signed, known))
                    && !isSignedBy(signed, fetchKeys(expected.reach(), expected.keysUrl()))) {
                throw refused("is not signed by any key that its issuer publishes");
            }
            requireAddressed(signed.getJWTClaimsSet(), expected);
            requireCurrent(signed.getJWTClaimsSet(), now);
            return Json.MAPPER.readTree(signed.getPayload().toString());
        } catch (ParseException | JsonProcessingException malformed) {
            throw refused("is missing, unsigned or malformed");
        }
    }

    private static boolean isByPublicKey(JWSHeader header) {
        return JWSAlgorithm.Family.RSA.contains(header.getAlgorithm())
                || JWSAlgorithm.Family.EC.contains(header.getAlgorithm());
    }

    public JWKSet fetchKeys(Reach reach, String keysUrl) {
        JsonNode published = outbound.send(reach, Call.get(keysUrl)).require("its public keys");
        try {
            JWKSet keys = JWKSet.parse(published.toString()).toPublicJWKSet();
            if (keys.isEmpty()) {
                throw Outbound.failure("The key set at " + keysUrl + " holds no public key.");
            }
            keySets.put(keysUrl, keys);
            return keys;
        } catch (ParseException malformed) {
            throw Outbound.failure("What stands at " + keysUrl + " is no JSON Web Key set.");
        }
    }

    private static boolean isSignedBy(SignedJWT token, JWKSet keys) {
        JWSHeader header = token.getHeader();
        try {
            for (Key key : new JWSVerificationKeySelector<SecurityContext>(
                            header.getAlgorithm(), new ImmutableJWKSet<>(keys))
                    .selectJWSKeys(header, null)) {
                if (token.verify(new DefaultJWSVerifierFactory().createJWSVerifier(header, key))) {
                    return true;
                }
            }
            return false;
        } catch (JOSEException unusable) {
            return false;
        }
    }

    private static void requireAddressed(JWTClaimsSet claims, Expected expected) throws ParseException {
        if (!expected.issuer().equals(claims.getIssuer())) {
            throw refused("comes from another issuer than " + expected.issuer());
        }
        String party = claims.getStringClaim("azp");
        boolean ours = party == null ? claims.getAudience().size() == 1 : party.equals(expected.clientId());
        if (!ours || !claims.getAudience().contains(expected.clientId())) {
            throw refused("is addressed to another client than this site");
        }
        if (!Secrets.same(expected.nonce(), requireNonNullElse(claims.getStringClaim("nonce"), ""))) {
            throw refused("answers another request than this one (its nonce differs)");
        }
    }

    private static void requireCurrent(JWTClaimsSet claims, Instant now) {
        if (claims.getExpirationTime() == null || claims.getIssueTime() == null) {
            throw refused("does not say when it was issued and when it expires");
        }
        if (!now.minus(LEEWAY_AFTER_EXPIRY).isBefore(claims.getExpirationTime().toInstant())) {
            throw refused("has expired (if it is new, one of the two servers' clocks is wrong)");
        }
        if (Stream.of(claims.getIssueTime(), claims.getNotBeforeTime())
                .anyMatch(start -> start != null && start.toInstant().isAfter(now.plus(LEEWAY_BEFORE_ISSUE)))) {
            throw refused("is dated in the future (one of the two servers' clocks is wrong)");
        }
    }
}
