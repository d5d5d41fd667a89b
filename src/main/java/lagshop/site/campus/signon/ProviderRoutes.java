package lagshop.site.campus.signon;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lagshop.db.Database;
import lagshop.model.BadInputException;
import lagshop.site.admin.AuditStore;
import lagshop.site.campus.Addresses;
import lagshop.site.campus.IdentityStore;
import lagshop.site.http.Access;
import lagshop.site.http.Request;
import lagshop.site.http.Routes;
import lagshop.site.text.Texts;
import org.jspecify.annotations.Nullable;

/** The admin's page for setting sign-on up. */
public final class ProviderRoutes {
    public static final String SCOPES = "openid profile email";
    private static final String PATH = "/admin/sign-on";
    private static final Set<String> NAMES = Set.of("name", "given_name", "family_name", "middle_name", "nickname");

    /** All but the secret. The issuer is empty while sign-on is off. */
    public record View(
            String name, String issuer, String clientId, String scopes, String trustedClaim, String redirectUri) {}

    private final Database database;
    private final ProviderCheck check;

    public ProviderRoutes(Database database, ProviderCheck check) {
        this.database = database;
        this.check = check;
    }

    public void register(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::page);
        routes.post(PATH, Access.ADMIN, Routes.form(this::save, this::page));
        routes.post(PATH + "/off", Access.ADMIN, request -> store(request, null, "Switched sign-on off"));
    }

    private void page(Request request) {
        String redirectUri = request.baseUrl() + CodeFlow.CALLBACK;
        request.reply()
                .page(
                        "campus/provider",
                        Provider.stored(database)
                                .map(set -> new View(
                                        set.name(),
                                        set.issuer(),
                                        set.clientId(),
                                        set.scopes(),
                                        set.trustedClaim(),
                                        redirectUri))
                                .orElse(new View("", "", "", SCOPES, "", redirectUri)));
    }

    private void save(Request request) {
        String name = Texts.required("The name", request.field("name"), 60);
        String issuer = Addresses.checked("The issuer", request.field("issuer"));
        String clientId = Texts.required("The client id", request.field("clientId"), 255);
        String claim = Texts.oneLine(request.field("trustedClaim"));
        if (NAMES.contains(claim)) {
            throw new BadInputException("A name tells nobody apart, so " + claim + " cannot be the trusted claim.");
        }
        String scopes = Stream.of(("openid " + Texts.oneLine(request.field("scopes"))).split(" "))
                .distinct()
                .collect(joining(" "));
        String secret = secret(request, issuer);
        Provider provider = check.tried(
                new Provider(name, issuer, clientId, secret, scopes, claim, check.discover(issuer), false),
                request.baseUrl() + CodeFlow.CALLBACK);
        request.reply().notice("The provider answers, publishes its keys, and accepts the client id and secret.");
        store(
                request,
                provider,
                "Set up sign-on with " + provider + ", trusting "
                        + (claim.isEmpty() ? "no claim" : "the claim " + claim));
    }

    /** The stored secret never goes to another issuer. The field's name keeps it off a page that is shown again. */
    private String secret(Request request, String issuer) {
        String typed = request.field("clientPassword").strip();
        return !typed.isEmpty()
                ? typed
                : Provider.stored(database)
                        .filter(stored -> stored.issuer().equals(issuer))
                        .map(Provider::secret)
                        .orElseThrow(() -> new BadInputException("Enter the client secret that this issuer gave you."));
    }

    private void store(Request request, @Nullable Provider provider, String description) {
        Optional<Provider> distrusted = Provider.stored(database)
                .filter(before -> provider == null
                        || !before.issuer().equals(provider.issuer())
                        || !before.trustedClaim().equals(provider.trustedClaim()));
        AuditStore.act(database, request.user(), request.now(), description, handle -> {
            distrusted.ifPresent(before -> IdentityStore.forgetTrustedIds(handle, before.issuer()));
            Provider.store(handle, provider);
        });
        request.reply().notice(description + ".").redirect(PATH);
    }
}
