package lagshop.site.campus.course;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lagshop.db.Database;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.BrowserMark;
import lagshop.site.campus.IdTokens;
import lagshop.site.campus.TicketStore;
import lagshop.site.campus.platform.FramedPage;
import lagshop.site.campus.platform.Platform;
import lagshop.site.campus.platform.PlatformStore;
import lagshop.site.campus.platform.SigningKeys;
import lagshop.site.campus.platform.Tool;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Limit;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;

/**
 * The two halves of a launch, which come from the LMS's pages. Neither reads a cookie, as a browser sends none with
 * another site's form: a checked launch goes on by a redirect to {@link ArrivalRoutes}, where it does.
 */
public final class LaunchRoutes {
    private static final List<String> LOGIN_FIELDS =
            List.of("iss", "login_hint", "target_link_uri", "lti_message_hint", "client_id", "lti_deployment_id");
    private static final String IN_TAB = "in_tab";

    private record Begun(String platformId, String nonce, BrowserMark browser) {}

    private final Database database;
    private final Courses courses;
    private final TicketStore tickets;
    private final IdTokens tokens;
    private final SigningKeys keys;

    public LaunchRoutes(Database database, Courses courses, TicketStore tickets, IdTokens tokens, SigningKeys keys) {
        this.database = database;
        this.courses = courses;
        this.tickets = tickets;
        this.tokens = tokens;
        this.keys = keys;
    }

    public void register(Routes routes) {
        routes.get(Tool.LOGIN, Access.OTHER_SITES, FramedPage.route(this::begin));
        routes.post(Tool.LOGIN, Access.OTHER_SITES, FramedPage.route(this::begin));
        routes.post(Tool.LAUNCH, Access.OTHER_SITES, FramedPage.route(this::receive));
    }

    private void begin(Request request) {
        Platform platform = platform(request);
        Tool tool = new Tool(request.baseUrl());
        boolean selecting = request.parameter("target_link_uri").equals(tool.selectionUrl());
        if (!selecting && (isFramed(request) || mayBeFramed(request))) {
            Map<String, String> fields = new HashMap<>(Map.of(IN_TAB, "yes"));
            LOGIN_FIELDS.stream()
                    .filter(name -> !request.parameter(name).isEmpty())
                    .forEach(name -> fields.put(name, request.parameter(name)));
            offerTab(request, Tool.LOGIN, "post", fields);
            return;
        }
        request.countAgainst(Limit.SIGN_IN);
        Begun begun = new Begun(platform.id(), Secrets.token(), BrowserMark.leave(request));
        Map<String, String> query = new HashMap<>(Map.of(
                "scope", "openid",
                "response_type", "id_token",
                "response_mode", "form_post",
                "prompt", "none",
                "client_id", platform.clientId(),
                "redirect_uri", tool.launchUrl(),
                "login_hint", request.parameter("login_hint"),
                "nonce", begun.nonce(),
                "state", tickets.issue(TicketStore.Kind.LAUNCH, begun)));
        if (!request.parameter("lti_message_hint").isEmpty()) {
            query.put("lti_message_hint", request.parameter("lti_message_hint"));
        }
        request.context().status(302).header("Location", Addresses.withQuery(platform.authorizationUrl(), query));
    }

    private static boolean isFramed(Request request) {
        return Set.of("iframe", "frame", "embed", "object")
                .contains(requireNonNullElse(request.context().header("Sec-Fetch-Dest"), ""));
    }

    /** An older browser does not say where a page will stand. */
    private static boolean mayBeFramed(Request request) {
        return request.context().header("Sec-Fetch-Dest") == null
                && request.field(IN_TAB).isEmpty()
                && requireNonNullElse(request.context().header("Accept"), "").contains("application/xhtml+xml");
    }

    private static void offerTab(Request request, String action, String method, Map<String, String> fields) {
        new FramedPage(
                        "Lagshop",
                        "It opens in a tab of its own.",
                        new FramedPage.Button("Open Lagshop", action, method, fields, true),
                        false)
                .show(request);
    }

    /** The client id and the deployment are optional, and needed only where an issuer has several registrations. */
    private Platform platform(Request request) {
        String issuer = request.parameter("iss");
        String client = request.parameter("client_id");
        String deployment = request.parameter("lti_deployment_id");
        if (issuer.isEmpty() || request.parameter("login_hint").isEmpty()) {
            throw new Problem(
                    400, "This address begins a launch, and needs iss and login_hint. Open Lagshop from your course.");
        }
        List<Platform> named = database.read(PlatformStore::all).stream()
                .filter(platform -> platform.issuer().equals(issuer)
                        && (client.isEmpty() || platform.clientId().equals(client)))
                .toList();
        if (named.isEmpty()) {
            throw Refusal.forbidden(
                    "Lagshop's admin has registered no LMS with the issuer " + Texts.shortened(issuer, 200)
                            + (client.isEmpty() ? "." : " and the client id " + Texts.shortened(client, 200) + "."));
        }
        List<Platform> fitting = named.stream()
                .filter(platform -> named.size() == 1 || platform.deployments().contains(deployment))
                .toList();
        if (fitting.size() != 1) {
            throw new Problem(
                    400,
                    "This issuer has several registrations, and the launch does not say which it means: it needs a client_id.");
        }
        return fitting.get(0);
    }

    private void receive(Request request) {
        if (request.field("state").isEmpty()) {
            throw new Problem(400, "This is no launch of LTI 1.3: it has no state. Open Lagshop from your course.");
        }
        Begun begun = tickets.take(TicketStore.Kind.LAUNCH, request.field("state"), Begun.class)
                .orElseThrow(ArrivalRoutes::spent);
        Platform platform = database.read(handle -> PlatformStore.find(handle, begun.platformId()))
                .orElseThrow(ArrivalRoutes::spent);
        if (!request.field("error").isEmpty()) {
            throw Refusal.forbidden(platform.name() + " did not sign you in. It says: "
                    + Texts.shortened(request.field("error") + " " + request.field("error_description"), 200));
        }
        JsonNode claims = tokens.verify(
                request.field("id_token"),
                new IdTokens.Expected(
                        platform.reach(), platform.keysUrl(), platform.issuer(), platform.clientId(), begun.nonce()),
                request.now());
        Tool tool = new Tool(request.baseUrl());
        switch (Launch.messageType(claims, platform)) {
            case "LtiResourceLinkRequest" -> goOn(request, Launch.of(claims, platform, tool), begun.browser());
            case "LtiDeepLinkingRequest" ->
                ContentSelection.answer(claims, platform, tool, keys).show(request);
            default -> throw IdTokens.refused("is neither a link's launch nor a selection of content");
        }
    }

    /** Under a new secret, which whoever began the launch does not know unless it is this browser. */
    private void goOn(Request request, Launch launch, BrowserMark browser) {
        if (launch.role() == CourseRole.NONE) {
            courses.dismiss(launch);
            throw Refusal.forbidden("You are neither a student nor a teacher of this course, so nobody was signed in.");
        }
        if (launch.role() == CourseRole.TEST_STUDENT) {
            throw Refusal.forbidden(
                    "The link works. A test student cannot join, since their work would move the class's grades: open it as yourself, and choose \"See it as a student\".");
        }
        String ticket = tickets.issue(TicketStore.Kind.ARRIVAL, new ArrivalRoutes.Arrival(launch, browser));
        if (isFramed(request)) {
            offerTab(request, ArrivalRoutes.PATH, "get", Map.of("ticket", ticket));
        } else {
            request.reply().redirect(ArrivalRoutes.PATH + "?ticket=" + ticket);
        }
    }
}
