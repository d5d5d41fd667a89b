package lagshop.site.campus.platform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lagshop.site.text.Json;

/** The site as an LMS must know it. */
public record Tool(String baseUrl) {
    public static final String SPEC = "https://purl.imsglobal.org/spec/";
    public static final String LOGIN = "/lti/login";
    public static final String LAUNCH = "/lti/launch";
    /** The custom parameter that lists the courses from which one was copied. */
    public static final String HISTORY = "context_history";

    static final String KEYS = "/lti/keys";
    static final String CONFIGURATION = SPEC + "lti-tool-configuration";
    private static final Map<String, String> CUSTOM = Map.of(HISTORY, "$Context.id.history");
    private static final String DESCRIPTION = "Contests in two-machine flow shop scheduling";
    private static final List<String> CANVAS_PLACEMENTS = List.of("assignment_selection", "link_selection");

    public String loginUrl() {
        return baseUrl + LOGIN;
    }

    public String launchUrl() {
        return baseUrl + LAUNCH;
    }

    /** Tells the start of a content selection from that of a launch, which must leave its frame. */
    public String selectionUrl() {
        return launchUrl() + "?select=1";
    }

    public String keysUrl() {
        return baseUrl + KEYS;
    }

    public String customParameter() {
        return HISTORY + "=" + CUSTOM.get(HISTORY);
    }

    private String domain() {
        return baseUrl.replaceFirst("^https?://", "");
    }

    /** The request of dynamic registration, for a platform that offers those scopes and perhaps content selection. */
    Map<String, Object> registration(List<String> scopes, boolean selection, boolean canvas) {
        List<Map<String, Object>> messages = new ArrayList<>();
        if (!canvas) {
            messages.add(Map.of("type", "LtiResourceLinkRequest"));
        }
        if (selection) {
            Map<String, Object> message = new HashMap<>(
                    Map.of("type", "LtiDeepLinkingRequest", "target_link_uri", selectionUrl(), "label", "Lagshop"));
            if (canvas) {
                message.put("placements", CANVAS_PLACEMENTS);
            }
            messages.add(message);
        }
        return Map.of(
                "application_type",
                "web",
                "client_name",
                "Lagshop",
                "response_types",
                List.of("id_token"),
                "grant_types",
                List.of("client_credentials", "implicit"),
                "initiate_login_uri",
                loginUrl(),
                "redirect_uris",
                List.of(launchUrl()),
                "jwks_uri",
                keysUrl(),
                "token_endpoint_auth_method",
                "private_key_jwt",
                "scope",
                String.join(" ", scopes),
                CONFIGURATION,
                Map.of(
                        "domain",
                        domain(),
                        "description",
                        DESCRIPTION,
                        "target_link_uri",
                        launchUrl(),
                        "custom_parameters",
                        CUSTOM,
                        "claims",
                        List.of("iss", "sub", "name", "given_name", "family_name", "email"),
                        "messages",
                        messages,
                        "https://canvas.instructure.com/lti/privacy_level",
                        "public"));
    }

    /** What Canvas takes as a developer key's JSON. */
    public String canvasJson() {
        List<Map<String, String>> placements = CANVAS_PLACEMENTS.stream()
                .map(placement -> Map.of(
                        "placement",
                        placement,
                        "message_type",
                        "LtiDeepLinkingRequest",
                        "target_link_uri",
                        selectionUrl()))
                .toList();
        Map<String, Object> extension = Map.of(
                "platform",
                "canvas.instructure.com",
                "domain",
                domain(),
                "privacy_level",
                "public",
                "settings",
                Map.of("text", "Lagshop", "placements", placements));
        return Json.write(new TreeMap<>(Map.of(
                "title", "Lagshop",
                "description", DESCRIPTION,
                "oidc_initiation_url", loginUrl(),
                "target_link_uri", launchUrl(),
                "public_jwk_url", keysUrl(),
                "scopes", Stream.of(Scope.values()).map(Scope::uri).toList(),
                "custom_fields", CUSTOM,
                "extensions", List.of(extension))));
    }
}
