package lagshop.site.campus.platform;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import lagshop.site.campus.Call;
import lagshop.site.campus.CallResult;
import lagshop.site.campus.Outbound;
import lagshop.site.campus.Reach;

/** Calls an LMS's services, with an access token for each registration and scope. */
public final class Services {
    private static final int MAX_PAGES = 500;
    private static final Duration LONGEST_LISTING = Duration.ofMinutes(2);

    private record Grant(Platform platform, Scope scope) {}

    private record Token(String value, Instant usableUntil) {
        @Override
        public String toString() {
            return "a token";
        }
    }

    private final Outbound outbound;
    private final SigningKeys keys;
    private final Clock clock;
    private final Cache<Grant, Token> tokens =
            Caffeine.newBuilder().maximumSize(400).build();

    public Services(Outbound outbound, SigningKeys keys, Clock clock) {
        this.outbound = outbound;
        this.keys = keys;
        this.clock = clock;
    }

    /** A token that the LMS has stopped accepting is replaced once. */
    public CallResult call(Platform platform, Reach reach, Scope scope, Call call) {
        call.requireWithin(reach);
        Grant grant = new Grant(platform, scope);
        Token known = tokens.getIfPresent(grant);
        if (known != null && clock.instant().isBefore(known.usableUntil())) {
            CallResult answer = outbound.send(reach, call.bearing(known.value()));
            if (answer.status() != 401) {
                return answer;
            }
        }
        tokens.invalidate(grant);
        Token fresh = fetch(platform, scope);
        tokens.put(grant, fresh);
        return outbound.send(reach, call.bearing(fresh.value()));
    }

    private Token fetch(Platform platform, Scope scope) {
        String audience = platform.audience().isEmpty() ? platform.tokenUrl() : platform.audience();
        CallResult answer = outbound.send(
                platform.reach(),
                Call.form(
                        platform.tokenUrl(),
                        Map.of(
                                "grant_type",
                                "client_credentials",
                                "client_assertion_type",
                                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                                "client_assertion",
                                keys.sign(platform, audience, Map.of("sub", platform.clientId())),
                                "scope",
                                scope.uri())));
        JsonNode scopes = answer.json().path("scope");
        if (answer.error().equals("invalid_scope") || (scopes.isTextual() && !scope.isIn(scopes.asText()))) {
            throw Outbound.failure(scope.refusal(platform));
        }
        if (answer.status() == 400 || answer.status() == 401) {
            throw Outbound.failure(platform.name() + " refused Lagshop's credentials with " + answer.shortly()
                    + ". The site's admin should check the registration, and that the LMS can download /lti/keys.");
        }
        JsonNode granted = answer.require("an access token");
        long seconds = Math.max(0, Math.min(granted.path("expires_in").asLong(300), 3600));
        return new Token(
                granted.path("access_token").asText(),
                clock.instant().plusSeconds(seconds - Math.min(60, seconds / 2)));
    }

    /** Hands over each page of a list. */
    public void eachPage(
            Platform platform,
            Reach reach,
            Scope scope,
            String first,
            String mediaType,
            String what,
            Consumer<JsonNode> reader) {
        long deadline = System.nanoTime() + LONGEST_LISTING.toNanos();
        Set<String> seen = new HashSet<>();
        Optional<String> next = Optional.of(first);
        while (next.isPresent()) {
            if (!seen.add(next.get()) || seen.size() > MAX_PAGES || System.nanoTime() - deadline > 0) {
                throw Outbound.failure(
                        "The pages of " + what + " from " + platform.name() + " did not come to an end.");
            }
            CallResult page = call(platform, reach, scope, Call.get(next.get()).with("Accept", mediaType));
            reader.accept(page.require(what));
            next = page.next();
        }
    }
}
