package lagshop.site.campus.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.account.AccountStore;
import lagshop.site.admin.AuditStore;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.Call;
import lagshop.site.campus.Claims;
import lagshop.site.campus.Outbound;
import lagshop.site.campus.Reach;
import lagshop.site.campus.TicketStore;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.http.limit.Limit;
import lagshop.site.text.Texts;
import lagshop.site.user.Role;
import lagshop.site.user.Secrets;
import lagshop.site.user.User;

/** LTI's dynamic registration. The link that the admin made stands for the admin, who is not signed in within the LMS's frame. */
public final class RegistrationRoutes {
    static final String PATH = "/lti/register/";

    private final Database database;
    private final AccountStore accounts;
    private final TicketStore tickets;
    private final Outbound outbound;

    public RegistrationRoutes(Database database, AccountStore accounts, TicketStore tickets, Outbound outbound) {
        this.database = database;
        this.accounts = accounts;
        this.tickets = tickets;
        this.outbound = outbound;
    }

    public void register(Routes routes) {
        routes.get(PATH + "{secret}", Access.OTHER_SITES, FramedPage.route(this::answer));
    }

    private static Problem spent() {
        return new Problem(
                404, "This registration link was used already or has expired. Lagshop's admin can make another.");
    }

    private void answer(Request request) {
        String secret = request.path("secret");
        User admin = tickets.find(TicketStore.Kind.REGISTRATION, secret, Long.class)
                .map(id -> accounts.get(id).user())
                .filter(user -> user.is(Role.ADMIN))
                .orElseThrow(RegistrationRoutes::spent);
        if (request.query("openid_configuration").isEmpty()) {
            throw new BadInputException(
                    "Paste this link into your LMS, where it adds an LTI tool. It does nothing when opened by itself.");
        }
        request.countAgainst(Limit.SIGN_IN);
        Platform platform = registerWith(
                Addresses.checked("The LMS's configuration", request.query("openid_configuration")),
                request.query("registration_token"),
                new Tool(request.baseUrl()));
        database.change(handle -> {
            if (!tickets.useUp(handle, secret)) {
                throw spent();
            }
            PlatformStore.put(handle, platform);
            AuditStore.add(
                    handle,
                    admin,
                    request.now(),
                    "Registered " + platform.name() + " (" + platform.issuer() + ") by a link");
        });
        new FramedPage(
                        "Lagshop is registered",
                        "Switch it on in " + platform.name() + ", and teachers can add it to their courses.",
                        null,
                        true)
                .show(request);
    }

    private Platform registerWith(String configurationUrl, String token, Tool tool) {
        Reach reach = Reach.of(configurationUrl);
        JsonNode described =
                outbound.send(reach, Call.get(configurationUrl).bearing(token)).require("its configuration");
        JsonNode lti = described.path(Tool.SPEC + "lti-platform-configuration");
        Product product = Product.named(Claims.text(lti.path("product_family_code")));
        String issuer = Texts.required("The LMS's issuer", Claims.text(described.path("issuer")), 2000);
        // Canvas serves one issuer from every campus's own host.
        if (product != Product.CANVAS && !Addresses.origin(issuer).equals(Addresses.origin(configurationUrl))) {
            throw new BadInputException("The configuration speaks for " + Texts.shortened(issuer, 80)
                    + " but stands on another server, so nothing was registered.");
        }
        String authorizationUrl = endpoint(described, "authorization_endpoint", reach);
        String tokenUrl = endpoint(described, "token_endpoint", reach);
        String keysUrl = endpoint(described, "jwks_uri", reach);
        String registrationUrl = endpoint(described, "registration_endpoint", reach);
        Map<String, Object> asked = tool.registration(
                scopes(described),
                lti.path("messages_supported").toString().contains("LtiDeepLinkingRequest"),
                product == Product.CANVAS);
        JsonNode made = outbound.send(
                        reach.with(registrationUrl),
                        Call.post(registrationUrl, Call.JSON, asked).bearing(token))
                .require("a registration");
        String deployment = Claims.id(made.path(Tool.CONFIGURATION).path("deployment_id"));
        return new Platform(
                Secrets.id(),
                Texts.shortened(
                        product.title() + " at " + URI.create(configurationUrl).getHost(), 100),
                issuer,
                Texts.required("The client id that the LMS gave", Claims.id(made.path("client_id")), 255),
                authorizationUrl,
                tokenUrl,
                keysUrl,
                // Canvas names a host there, and yet accepts only its token URL.
                product == Product.CANVAS ? "" : Claims.text(described.path("authorization_server")),
                deployment.isEmpty() ? List.of() : List.of(deployment),
                false,
                Platform.realm(issuer, keysUrl));
    }

    private static String endpoint(JsonNode described, String name, Reach reach) {
        String address = Addresses.checked("The LMS's " + name, Claims.text(described.path(name)));
        return reach.with(address).require(address).toString();
    }

    private static List<String> scopes(JsonNode described) {
        List<String> offered = Claims.texts(described.path("scopes_supported"));
        return Stream.of(Scope.values())
                .map(Scope::uri)
                .filter(scope -> offered.isEmpty() || offered.contains(scope))
                .toList();
    }
}
