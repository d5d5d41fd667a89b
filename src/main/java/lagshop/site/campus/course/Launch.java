package lagshop.site.campus.course;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.CampusPerson;
import lagshop.site.campus.Claims;
import lagshop.site.campus.IdTokens;
import lagshop.site.campus.platform.Platform;
import lagshop.site.campus.platform.Product;
import lagshop.site.campus.platform.Tool;
import lagshop.site.contest.IdKind;
import lagshop.site.contest.roster.ListedPerson;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;

/**
 * What a checked launch says.
 *
 * @param course under an id that counts only if the course is new
 * @param lineItemUrl empty if the link has no column
 */
record Launch(
        CampusPerson person,
        ListedPerson listed,
        CourseRole role,
        LmsCourse course,
        String resourceId,
        String linkTitle,
        String lineItemUrl) {
    static final String CLAIM = Tool.SPEC + "lti/claim/";
    private static final int MAX_ANCESTORS = 20;

    /** Checks what every message must have, and returns its type. */
    static String messageType(JsonNode claims, Platform platform) {
        if (!Claims.text(claims.path(CLAIM + "version")).equals("1.3.0")) {
            throw IdTokens.refused("is no message of LTI 1.3.0");
        }
        String deployment = required(claims.path(CLAIM + "deployment_id"), "deployment");
        if (!platform.admits(deployment)) {
            throw IdTokens.refused("comes from the deployment " + deployment
                    + ", which Lagshop's admin has not listed in the registration");
        }
        return Claims.text(claims.path(CLAIM + "message_type"));
    }

    static Launch of(JsonNode claims, Platform platform, Tool tool) {
        if (!Addresses.origin(Claims.text(claims.path(CLAIM + "target_link_uri")))
                .equals(Addresses.origin(tool.baseUrl()))) {
            throw IdTokens.refused("is for a link to another address than " + tool.baseUrl());
        }
        String subject = required(claims.path("sub"), "user");
        JsonNode link = claims.path(CLAIM + "resource_link");
        JsonNode grades = claims.path(Tool.SPEC + "lti-ags/claim/endpoint");
        ListedPerson listed = NamesAndRoles.person(
                platform,
                subject,
                claims,
                claims.path(CLAIM + "lis").path("person_sourcedid"),
                claims.path(CLAIM + "ext").path("user_username"));
        return new Launch(
                new CampusPerson(
                        platform.provider(),
                        platform.name(),
                        subject,
                        listed.name(),
                        platform.trustsIdentifier() ? listed.ids().get(IdKind.IDENTIFIER) : ""),
                listed,
                CourseRole.of(claims.path(CLAIM + "roles")),
                course(claims, grades, platform),
                required(link.path("id"), "link"),
                title(link, "Lagshop"),
                url(grades.path("lineitem")));
    }

    private static LmsCourse course(JsonNode claims, JsonNode grades, Platform platform) {
        JsonNode context = claims.path(CLAIM + "context");
        return new LmsCourse(
                Secrets.id(),
                platform.id(),
                Claims.id(claims.path(CLAIM + "deployment_id")),
                required(context.path("id"), "course"),
                title(context, "Your course"),
                Product.named(Claims.text(claims.path(CLAIM + "tool_platform").path("product_family_code"))),
                contextIds(Claims.text(claims.path(CLAIM + "custom").path(Tool.HISTORY))),
                url(claims.path(Tool.SPEC + "lti-nrps/claim/namesroleservice").path("context_memberships_url")),
                url(grades.path("lineitems")),
                String.join(" ", Claims.texts(grades.path("scope"))));
    }

    /** A variable that the LMS does not know comes back as it was sent. */
    static List<String> contextIds(String list) {
        return Stream.of(list.split(","))
                .map(String::strip)
                .filter(id -> !id.isEmpty() && !id.startsWith("$"))
                .limit(MAX_ANCESTORS)
                .toList();
    }

    private static String required(JsonNode value, String what) {
        String id = Claims.id(value);
        if (id.isEmpty()) {
            throw IdTokens.refused("names no " + what);
        }
        return id;
    }

    private static String title(JsonNode titled, String otherwise) {
        String title = Texts.shortened(Claims.text(titled.path("title")), 100);
        return title.isEmpty() ? otherwise : title;
    }

    private static String url(JsonNode value) {
        String url = Claims.text(value);
        return url.length() > Addresses.MAX_LENGTH ? "" : url;
    }
}
