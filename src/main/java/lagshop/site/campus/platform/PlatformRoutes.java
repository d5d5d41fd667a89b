package lagshop.site.campus.platform;

import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.site.admin.AuditStore;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.IdTokens;
import lagshop.site.campus.IdentityStore;
import lagshop.site.campus.TicketStore;
import lagshop.site.error.Refusal;
import lagshop.site.http.Access;
import lagshop.site.http.Problem;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.text.Texts;
import lagshop.site.user.Secrets;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The admin's pages for registrations and keys, and the public keys themselves. */
public final class PlatformRoutes {
    private static final String PATH = "/admin/lti";

    /**
     * What the page shows.
     *
     * @param link a new registration link, or empty
     */
    public record View(
            Tool tool,
            List<Platform> platforms,
            String link,
            @Nullable Instant keysChanged) {}

    private final Database database;
    private final TicketStore tickets;
    private final IdTokens tokens;
    private final SigningKeys keys;
    private final BiConsumer<Handle, Platform> releaseContests;

    public PlatformRoutes(
            Database database,
            TicketStore tickets,
            IdTokens tokens,
            SigningKeys keys,
            BiConsumer<Handle, Platform> releaseContests) {
        this.database = database;
        this.tickets = tickets;
        this.tokens = tokens;
        this.keys = keys;
        this.releaseContests = releaseContests;
    }

    public void register(Routes routes) {
        routes.get(Tool.KEYS, Access.ANYONE, request -> request.reply().json(keys.published()));
        routes.get(PATH, Access.ADMIN, request -> page(request, ""));
        routes.post(PATH, Access.ADMIN, Routes.form(request -> save(request, null), request -> page(request, "")));
        routes.post(PATH + "/link", Access.ADMIN, this::makeLink);
        routes.post(PATH + "/keys", Access.ADMIN, this::rotate);
        routes.get(PATH + "/platforms/{platform}", Access.ADMIN, this::editPage);
        routes.post(
                PATH + "/platforms/{platform}",
                Access.ADMIN,
                Routes.form(request -> save(request, platform(request)), this::editPage));
        routes.post(PATH + "/platforms/{platform}/delete", Access.ADMIN, this::delete);
    }

    private Platform platform(Request request) {
        return database.read(handle -> PlatformStore.find(handle, request.path("platform")))
                .orElseThrow(() -> Refusal.notFound("registration"));
    }

    private void page(Request request, String link) {
        request.reply()
                .page(
                        "campus/platforms",
                        new View(
                                new Tool(request.baseUrl()),
                                database.read(PlatformStore::all),
                                link,
                                database.read(SigningKeyStore::lastChange).orElse(null)));
    }

    private void editPage(Request request) {
        request.reply().page("campus/platform", platform(request));
    }

    private void makeLink(Request request) {
        page(
                request,
                request.baseUrl()
                        + RegistrationRoutes.PATH
                        + tickets.issue(
                                TicketStore.Kind.REGISTRATION, request.user().id()));
    }

    /** A new issuer means other people, while keys may move without that. */
    private void save(Request request, @Nullable Platform before) {
        String issuer = Texts.required("The issuer", request.field("issuer"), 2000);
        String keysUrl = Addresses.checked("The key set's URL", request.field("keysUrl"));
        Platform platform = new Platform(
                before == null ? Secrets.id() : before.id(),
                Texts.required("The name", request.field("name"), 100),
                issuer,
                Texts.required("The client id", request.field("clientId"), 255),
                Addresses.checked("The authorization URL", request.field("authorizationUrl")),
                Addresses.checked("The access token URL", request.field("tokenUrl")),
                keysUrl,
                Texts.oneLine(request.field("audience")),
                Stream.of(Texts.oneLine(request.field("deployments")).split("[ ,]+"))
                        .filter(id -> !id.isEmpty())
                        .toList(),
                !request.field("trustsIdentifier").isEmpty(),
                before != null && before.issuer().equals(issuer) ? before.realm() : Platform.realm(issuer, keysUrl));
        act(request, "Saved the registration with " + platform.name() + " (" + issuer + ")", handle -> {
            if (before != null
                    && before.trustsIdentifier()
                    && !(platform.trustsIdentifier() && before.provider().equals(platform.provider()))) {
                IdentityStore.forgetTrustedIds(handle, before.provider());
            }
            PlatformStore.put(handle, platform);
        });
        try {
            tokens.fetchKeys(platform.reach(), keysUrl);
            request.reply().notice("Its public keys can be read.");
        } catch (Problem unreadable) {
            request.reply().notice("No launch will work until its keys can be read. " + unreadable.detail());
        }
        request.reply().redirect(PATH);
    }

    private void delete(Request request) {
        Platform platform = platform(request);
        act(request, "Removed the registration with " + platform.name(), handle -> {
            releaseContests.accept(handle, platform);
            IdentityStore.forgetTrustedIds(handle, platform.provider());
            PlatformStore.delete(handle, platform.id());
        });
        request.reply().redirect(PATH);
    }

    private void rotate(Request request) {
        boolean all = !request.field("all").isEmpty();
        act(request, all ? "Replaced all LTI keys" : "Rotated the LTI keys", keys.rotation(all));
        request.reply().redirect(PATH);
    }

    private void act(Request request, String description, Consumer<Handle> change) {
        AuditStore.act(database, request.user(), request.now(), description, change);
        request.reply().notice(description + ".");
    }
}
