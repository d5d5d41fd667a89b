package lagshop.site.campus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import lagshop.site.text.Json;
import lagshop.site.user.Secrets;
import lagshop.testing.TestClient;

/**
 * An LTI platform that is as strict as Moodle or as Canvas. This half has registration, launches and tokens, and
 * {@link TestServices} the rest. What a tool does wrong is refused and noted, and closing fails if anything was.
 */
final class TestLms implements AutoCloseable {
    static final String SPEC = "https://purl.imsglobal.org/spec/";
    static final String CLAIM = SPEC + "lti/claim/";
    static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#";
    static final List<String> SCOPES = Stream.of(
                    "ags/scope/score",
                    "ags/scope/lineitem",
                    "ags/scope/lineitem.readonly",
                    "nrps/scope/contextmembership.readonly")
            .map(scope -> SPEC + "lti-" + scope)
            .toList();

    enum Mode {
        MOODLE,
        CANVAS
    }

    record Person(String id, String name, String number, List<String> roles) {}

    /** A course. */
    static final class Room {
        final String id = Secrets.id();
        final List<Person> members = new CopyOnWriteArrayList<>();
        final List<TestServices.Column> columns = new CopyOnWriteArrayList<>();
        String history = "";

        Person enrol(String name, String... roles) {
            Person person = new Person(Secrets.id(), name, "n" + Secrets.ofLength(8), List.of(roles));
            members.add(person);
            return person;
        }

        Person student(String name) {
            return enrol(
                    name, ROLE + "Learner", "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor");
        }

        Person teacher(String name) {
            return enrol(name, ROLE + "Instructor");
        }
    }

    /** A link, with its column if it has one. */
    record Activity(String id, Room room, TestServices.Column column) {}

    private record Pending(Activity activity, Person person, boolean selecting) {}

    final Mode mode;
    final Clock clock;
    final Signer signer = new Signer();
    final String clientId = Secrets.id();
    final Map<String, Room> rooms = new ConcurrentHashMap<>();
    final Set<String> permitted = ConcurrentHashMap.newKeySet();
    final Map<String, List<String>> tokens = new ConcurrentHashMap<>();
    final List<String> violations = new CopyOnWriteArrayList<>();
    final TestServices services = new TestServices(this);
    final Listener login = new Listener(this::answer);
    /** Canvas has its courses on another host than its sign-in. */
    final Listener campus;

    volatile BiFunction<Signer, Map<String, Object>, String> tokenMaker = Signer::sign;
    /** What the tool said of itself when it was registered. */
    volatile JsonNode tool;

    volatile JsonNode selected;
    volatile boolean sharesNames;
    volatile String toolKeyId;

    private final Map<String, Pending> pending = new ConcurrentHashMap<>();
    private final Set<String> usedAssertions = ConcurrentHashMap.newKeySet();

    TestLms(Mode mode, Clock clock) {
        this.mode = mode;
        this.clock = clock;
        campus = isCanvas() ? new Listener(this::answer) : login;
    }

    boolean isCanvas() {
        return mode == Mode.CANVAS;
    }

    Room room() {
        Room room = new Room();
        rooms.put(room.id, room);
        return room;
    }

    Activity activity(Room room, boolean graded) {
        return new Activity(Secrets.id(), room, graded ? services.addColumn(room, "") : null);
    }

    /** The query with which the LMS opens a registration link. */
    String registrationQuery() {
        return "?"
                + Addresses.encoded(Map.of(
                        "openid_configuration", campus.url("/configuration"), "registration_token", "registration"));
    }

    /** The page that opens a tool's address in a frame, and says when the tool has finished there. */
    String framing(String url) {
        return campus.url("/frame?" + Addresses.encoded(Map.of("src", url)));
    }

    /** The page that posts a login to the tool. */
    String starting(Map<String, String> fields) {
        return campus.url("/start?" + Addresses.encoded(fields));
    }

    Map<String, String> initiation(Activity activity, Person person, boolean selecting) {
        String hint = Secrets.id() + " +&=";
        pending.put(hint, new Pending(activity, person, selecting));
        JsonNode configuration = tool.path(SPEC + "lti-tool-configuration");
        JsonNode target = selecting
                ? configuration.path("messages").findValue("target_link_uri")
                : configuration.path("target_link_uri");
        return new HashMap<>(Map.of(
                "iss",
                login.url(""),
                "login_hint",
                person.id(),
                "lti_message_hint",
                hint,
                "target_link_uri",
                target.asText(),
                "client_id",
                clientId,
                "lti_deployment_id",
                "7"));
    }

    Listener.Said violation(int status, String what) {
        violations.add(what);
        return Listener.Said.json(status, Map.of("error", "invalid_request"));
    }

    private Listener.Said answer(Listener.Asked asked) {
        if (isCanvas() && asked.header("User-Agent").isEmpty()) {
            return violation(403, "no User-Agent");
        }
        return switch (asked.path()) {
            case "/configuration" -> configuration(asked);
            case "/registrations" -> register(asked);
            case "/keys" -> Listener.Said.json(200, signer.published());
            case "/token" -> token(asked);
            case "/frame" ->
                Listener.Said.html(
                        "<iframe width=800 height=400 src=\"" + asked.field("src") + "\"></iframe><output></output>"
                                + "<script>onmessage = (event) => document.querySelector('output').textContent = event.data.subject</script>");
            case "/start" -> posting(tool.path("initiate_login_uri").asText(), asked.fields());
            case "/authorize" -> posting(asked.field("redirect_uri"), authorize(asked.fields()));
            case "/selected" -> acceptSelection(asked.field("JWT"));
            default -> services.answer(asked);
        };
    }

    private static Listener.Said posting(String url, Map<String, String> fields) {
        return Listener.Said.html(fields.entrySet().stream()
                .map(field -> "<input type=hidden name=" + field.getKey() + " value=\""
                        + field.getValue().replace("&", "&amp;") + "\">")
                .collect(joining(
                        "",
                        "<form method=post action=\"" + url + "\">",
                        "</form><script>document.forms[0].submit()</script>")));
    }

    private Listener.Said configuration(Listener.Asked asked) {
        if (isCanvas() && !asked.header("Authorization").equals("Bearer registration")) {
            return violation(401, "no token for the configuration");
        }
        Map<String, Object> described = new HashMap<>(Map.of(
                "issuer",
                login.url(""),
                "authorization_endpoint",
                login.url("/authorize"),
                "token_endpoint",
                login.url("/token"),
                "jwks_uri",
                login.url("/keys"),
                "registration_endpoint",
                campus.url("/registrations"),
                "scopes_supported",
                SCOPES,
                SPEC + "lti-platform-configuration",
                Map.of(
                        "product_family_code",
                        family(),
                        "messages_supported",
                        List.of(Map.of("type", "LtiDeepLinkingRequest")))));
        if (isCanvas()) {
            described.put("authorization_server", "localhost");
        }
        return Listener.Said.json(200, described);
    }

    private String family() {
        return mode.name().toLowerCase(Locale.ROOT);
    }

    private Listener.Said register(Listener.Asked asked) {
        JsonNode offered = asked.json();
        JsonNode configuration = offered.path(SPEC + "lti-tool-configuration");
        if (!asked.header("Authorization").equals("Bearer registration")
                || !offered.path("token_endpoint_auth_method").asText().equals("private_key_jwt")
                || !Claims.texts(offered.path("grant_types")).containsAll(List.of("implicit", "client_credentials"))
                || !configuration
                        .path("target_link_uri")
                        .asText()
                        .contains("//" + configuration.path("domain").asText() + "/")) {
            return violation(400, "an incomplete registration");
        }
        tool = offered;
        permitted.addAll(List.of(offered.path("scope").asText().split(" ")));
        sharesNames = isCanvas()
                ? configuration
                        .path("https://canvas.instructure.com/lti/privacy_level")
                        .asText()
                        .equals("public")
                : Claims.texts(configuration.path("claims")).containsAll(List.of("name", "email"));
        return Listener.Said.json(
                200,
                Map.of(
                        "client_id",
                        clientId,
                        SPEC + "lti-tool-configuration",
                        isCanvas() ? Map.of() : Map.of("deployment_id", "7")));
    }

    /** The form that answers an authentication request. */
    Map<String, String> authorize(Map<String, String> request) {
        Pending launch = pending.remove(request.getOrDefault("lti_message_hint", ""));
        if (launch == null
                || !Claims.texts(tool.path("redirect_uris")).contains(request.get("redirect_uri"))
                || !request.entrySet()
                        .containsAll(Map.of(
                                        "scope",
                                        "openid",
                                        "response_type",
                                        "id_token",
                                        "response_mode",
                                        "form_post",
                                        "prompt",
                                        "none",
                                        "client_id",
                                        clientId,
                                        "login_hint",
                                        launch.person().id())
                                .entrySet())) {
            violations.add("a wrong authentication request: " + request);
            return Map.of("state", request.get("state"), "error", "invalid_request");
        }
        return Map.of(
                "state",
                request.get("state"),
                "id_token",
                tokenMaker.apply(signer, claims(launch, request.get("nonce"))));
    }

    private Map<String, Object> claims(Pending launch, String nonce) {
        long now = clock.instant().getEpochSecond();
        Person person = launch.person();
        Room room = launch.activity().room();
        JsonNode configuration = tool.path(SPEC + "lti-tool-configuration");
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                login.url(""),
                "aud",
                clientId,
                "sub",
                person.id(),
                "nonce",
                nonce,
                "iat",
                now,
                "exp",
                now + 60));
        Map<String, String> custom = new HashMap<>();
        configuration
                .path("custom_parameters")
                .forEachEntry((name, value) -> custom.put(
                        name,
                        value.asText().equals("$Context.id.history") && !room.history.isEmpty()
                                ? room.history
                                : value.asText()));
        Map.of(
                        "version",
                        "1.3.0",
                        "deployment_id",
                        "7",
                        "message_type",
                        launch.selecting() ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest",
                        "target_link_uri",
                        configuration.path("target_link_uri").asText(),
                        "roles",
                        person.roles(),
                        "custom",
                        custom,
                        "context",
                        Map.of("id", room.id, "title", "Scheduling <b>101</b>"),
                        "resource_link",
                        Map.of("id", launch.activity().id(), "title", "Lab 1"),
                        "tool_platform",
                        Map.of("product_family_code", family()))
                .forEach((name, value) -> claims.put(CLAIM + name, value));
        if (isCanvas()) {
            claims.put("azp", clientId);
        }
        if (sharesNames) {
            claims.putAll(Map.of(
                    "name",
                    person.name(),
                    "email",
                    person.number() + "@example.edu",
                    CLAIM + "lis",
                    Map.of("person_sourcedid", person.number())));
        }
        if (launch.selecting()) {
            claims.put(
                    SPEC + "lti-dl/claim/deep_linking_settings",
                    Map.of(
                            "deep_link_return_url",
                            campus.url("/selected"),
                            "accept_types",
                            List.of("ltiResourceLink"),
                            "data",
                            "{\"kept\": 1}"));
        }
        claims.putAll(services.claims(launch.activity()));
        return claims;
    }

    /** The claims of a token that the tool's published key has signed and that is current; else a missing node. */
    private JsonNode fromTool(String jwt) {
        try {
            SignedJWT token = SignedJWT.parse(jwt);
            toolKeyId = token.getHeader().getKeyID();
            JWK key = JWKSet.parse(new TestClient(tool.path("jwks_uri").asText())
                            .get("")
                            .text())
                    .getKeyByKeyId(toolKeyId);
            JsonNode claims = Json.read(token.getPayload().toString(), JsonNode.class);
            long age = clock.instant().getEpochSecond() - claims.path("iat").asLong();
            boolean valid = key != null
                    && !key.isPrivate()
                    && JWSAlgorithm.RS256.equals(key.getAlgorithm())
                    && KeyUse.SIGNATURE.equals(key.getKeyUse())
                    && token.verify(new RSASSAVerifier(key.toRSAKey()))
                    && claims.path("iss").asText().equals(clientId)
                    && age >= -30
                    && age <= 300
                    && claims.path("exp").asLong() > clock.instant().getEpochSecond();
            return valid ? claims : Json.MAPPER.missingNode();
        } catch (ParseException | JOSEException e) {
            return Json.MAPPER.missingNode();
        }
    }

    private Listener.Said acceptSelection(String jwt) {
        JsonNode claims = fromTool(jwt);
        if (!claims.path("aud").asText().equals(login.url(""))
                || !claims.path(CLAIM + "deployment_id").asText().equals("7")
                || !claims.path(SPEC + "lti-dl/claim/data").asText().equals("{\"kept\": 1}")
                || !claims.path(CLAIM + "message_type").asText().equals("LtiDeepLinkingResponse")) {
            return violation(400, "a wrong selection: " + claims);
        }
        selected = claims.path(SPEC + "lti-dl/claim/content_items").path(0);
        return Listener.Said.html("<p>Added</p>");
    }

    private Listener.Said token(Listener.Asked asked) {
        JsonNode claims = fromTool(asked.field("client_assertion"));
        if (!asked.field("grant_type").equals("client_credentials")
                || !asked.field("client_assertion_type").endsWith(":jwt-bearer")
                || !claims.path("sub").asText().equals(clientId)
                || !claims.path("aud").asText().equals(login.url("/token"))
                || !claims.has("jti")
                || !usedAssertions.add(claims.path("jti").asText())) {
            return violation(400, "a wrong assertion: " + claims);
        }
        List<String> wanted = List.of(asked.field("scope").split(" "));
        List<String> granted = wanted.stream().filter(permitted::contains).toList();
        if (isCanvas() && !granted.equals(wanted)) {
            return Listener.Said.json(400, Map.of("error", "invalid_scope"));
        }
        String token = Secrets.token();
        tokens.put(token, granted);
        return Listener.Said.json(
                200,
                Map.of(
                        "access_token",
                        token,
                        "token_type",
                        "Bearer",
                        "expires_in",
                        3600,
                        "scope",
                        String.join(" ", granted)));
    }

    @Override
    public void close() {
        login.close();
        campus.close();
        assertThat(violations).as("what the tool did wrong").isEmpty();
    }
}
