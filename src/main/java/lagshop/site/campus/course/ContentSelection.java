package lagshop.site.campus.course;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lagshop.model.BadInputException;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.Claims;
import lagshop.site.campus.platform.FramedPage;
import lagshop.site.campus.platform.Platform;
import lagshop.site.campus.platform.SigningKeys;
import lagshop.site.campus.platform.Tool;
import lagshop.site.text.Json;
import lagshop.site.user.Secrets;

/** Answers LTI's deep linking with one link and its column. It signs nobody in: the link's first launch asks for the contest. */
final class ContentSelection {
    private static final String CLAIM = Tool.SPEC + "lti-dl/claim/";

    private ContentSelection() {}

    static FramedPage answer(JsonNode claims, Platform platform, Tool tool, SigningKeys keys) {
        JsonNode settings = claims.path(CLAIM + "deep_linking_settings");
        String returnUrl =
                Addresses.checked("The LMS's return address", Claims.text(settings.path("deep_link_return_url")));
        if (!Claims.texts(settings.path("accept_types")).contains("ltiResourceLink")) {
            throw new BadInputException(
                    "This place in the LMS takes no link to a tool. Add Lagshop as an activity or an assignment.");
        }
        Map<String, Object> link = new HashMap<>(
                Map.of("type", "ltiResourceLink", "url", tool.launchUrl(), "window", Map.of("targetName", "_blank")));
        String title = Claims.text(settings.path("title"));
        link.put("title", title.isEmpty() ? "Lagshop contest" : title);
        if (settings.path("accept_lineitem").asBoolean(true)) {
            link.put("lineItem", Map.of("scoreMaximum", 100));
        }
        Map<String, Object> response = new HashMap<>(Map.of(
                "nonce",
                Secrets.token(),
                Launch.CLAIM + "message_type",
                "LtiDeepLinkingResponse",
                Launch.CLAIM + "version",
                "1.3.0",
                Launch.CLAIM + "deployment_id",
                Claims.id(claims.path(Launch.CLAIM + "deployment_id")),
                CLAIM + "content_items",
                List.of(link)));
        if (settings.hasNonNull("data")) {
            response.put(CLAIM + "data", Json.MAPPER.convertValue(settings.get("data"), Object.class));
        }
        return new FramedPage(
                "Lagshop",
                "You choose or make the contest when you first open the link.",
                new FramedPage.Button(
                        "Add a Lagshop link",
                        returnUrl,
                        "post",
                        Map.of("JWT", keys.sign(platform, platform.issuer(), response)),
                        false),
                false);
    }
}
